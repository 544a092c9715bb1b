import type { Cleanup } from '../common/types.js'
import { isFunction, isThenable } from '../common/validate.js'

/**
 * What a callback returned, as a cleanup. One that a promise brings after the end runs at once.
 * A rejection after the end is dropped. Without `fail`, an earlier one is left unhandled, which the platform reports.
 */
export function toCleanup(result: unknown, fail?: (error: unknown) => void): Cleanup | undefined {
  if (isFunction(result)) return result
  if (!isThenable(result)) return
  let cleanup: Cleanup | undefined
  let isOver = false
  Promise.resolve(result)
    .then(
      (late) => {
        cleanup = toCleanup(late)
        if (isOver) cleanup?.()
      },
      (error) => {
        if (!isOver) throw error
      },
    )
    .catch(fail)
  return () => {
    isOver = true
    cleanup?.()
  }
}
