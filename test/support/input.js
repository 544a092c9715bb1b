// Real input, sent by the browser's driver.
import { executeServerCommand } from '@web/test-runner-commands'

/** Types text into the focused element. */
export const typeText = (text) => executeServerCommand('input', { text })

/** Presses named keys, one after the other. */
export async function press(...keys) {
  for (const key of keys) await executeServerCommand('input', { key })
}

/** Clicks the middle of an element. */
export function click(element) {
  element.scrollIntoView({ block: 'nearest' })
  const { x, y, width, height } = element.getBoundingClientRect()
  return executeServerCommand('input', { x: Math.round(x + width / 2), y: Math.round(y + height / 2) })
}
