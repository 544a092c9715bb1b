// Real input, sent by the browser's driver.
import { executeServerCommand } from '@web/test-runner-commands'

/** Types text into the focused element. */
export const typeText = (text) => executeServerCommand('input', { text })

/** Presses named keys, such as `Shift+Tab`, one after the other. */
export async function press(...keys) {
  for (const key of keys) await executeServerCommand('input', { key })
}

function middleOf(element) {
  element.scrollIntoView({ block: 'nearest' })
  const { x, y, width, height } = element.getBoundingClientRect()
  return [Math.round(x + width / 2), Math.round(y + height / 2)]
}

/** Presses the pointer in the middle of one element, and lets go in the middle of another. */
export const drag = (from, to) => executeServerCommand('input', { from: middleOf(from), to: middleOf(to) })

/** Clicks the middle of an element. */
export const click = (element) => drag(element, element)

/** Clicks twice in the middle of an element. */
export const doubleClick = (element) => executeServerCommand('input', { twiceAt: middleOf(element) })
