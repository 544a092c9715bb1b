import { createEffect } from 'uielement/signals'

/** Runs `read` in an effect. Returns the array of its results, with a hidden `stop`. */
export function collect(read) {
  const seen = []
  return Object.defineProperty(seen, 'stop', { value: createEffect(() => void seen.push(read())) })
}

/** A `watched` callback that logs its starts and stops. */
export function watchLog() {
  const log = []
  const watched = () => {
    log.push('start')
    return () => log.push('stop')
  }
  return { log, watched }
}

/** Resolves when pending promises have settled. */
export const drain = () => new Promise((resolve) => setTimeout(resolve))
