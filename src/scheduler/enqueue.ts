import { requireFunction } from '../signals/common/validate.js'
import { flushUpdates, isFlushRequested, jobs, requestFlush } from './frame.js'

/**
 * Runs `job` in the next animation frame. Under one `key` the last job wins, and only its promise settles.
 * @returns A promise of the job's result or error.
 * @example
 * const MEASURE = Symbol()
 * const height = await enqueue(() => panel.offsetHeight, MEASURE)
 */
export function enqueue<T>(job: () => T, key: symbol = Symbol()): Promise<Awaited<T>> {
  return new Promise((resolve, reject) => {
    requireFunction(job, 'job')
    jobs.set(key, () => {
      try {
        resolve(job() as Awaited<T>)
      } catch (error) {
        reject(error)
      }
    })
    requestFlush()
  })
}

/**
 * Resolves when the frame queue is empty. It does not wait for tasks.
 * @example
 * document.startViewTransition(() => {
 *   element.set('open', true)
 *   return whenUpdated()
 * })
 */
export async function whenUpdated(): Promise<void> {
  // Lets mutation observers report first, as what they find adds to the queue.
  await undefined
  while (isFlushRequested()) {
    // A view transition holds frames back until its callback is done. `:is` forgives an unknown selector.
    if (globalThis.document?.querySelector(':root:is(:active-view-transition)')) setTimeout(flushUpdates)
    await enqueue(() => undefined)
  }
}
