import { requireFunction } from '../common/validate.js'
import { Flag } from './flags.js'

/** An effect as a queue sees it. */
export interface Queued {
  _flags: number
  /** Runs the effect if it is due. Never throws. A turn counts if it `isRepeat`: the flush itself queued it. */
  _settle(isRepeat: boolean): void
}

/** Effects that run when the outermost batch ends. */
export const effectQueue: Queued[] = []

/** Errors held back until the outermost batch ends, so that they strand no other effect. */
export const heldErrors: unknown[] = []

/** The number of open batches. */
export let batchDepth = 0
/** An effect may ask for a flush, which must not begin inside the one that runs it. */
let running = false

/** What has to follow a write at once, even inside a batch. Forms need that, as anybody may read them at any time. */
let urgentWork: (() => void) | undefined
/** The number of open changes. As with batches, the writes inside come from user code, which cannot pass it on. */
let urgentHolds = 0

/** Has `work` run as soon as the write under way has marked its readers. */
export function setUrgentWork(work: () => void): void {
  urgentWork = work
}

/** Holds urgent work back. For `asOneChange` alone. */
export function startChange(): void {
  urgentHolds++
}

/** Ends what `startChange` began. */
export function endChange(): void {
  urgentHolds--
  flushEffects()
}

/** Empties a queue whose effects have run, and forgets their turns. Popping keeps its storage for the next flush. */
export function clearQueue(queue: Queued[]): void {
  while (queue.length) (queue.pop() as Queued)._flags &= Flag.Turn - 1
}

/** Holds effects back until the matching `endBatch`. */
export function startBatch(): void {
  batchDepth++
}

/** Ends a batch. The outermost one runs the queued effects, then throws what they threw. */
export function endBatch(): void {
  if (!--batchDepth) flushEffects()
}

/** Runs the queued effects even inside a batch, unless they are running already. */
export function runEffects(): void {
  if (running) return
  running = true
  batchDepth++
  try {
    const firstRepeat = effectQueue.length
    for (let index = 0; index < effectQueue.length; index++)
      (effectQueue[index] as Queued)._settle(index >= firstRepeat)
    clearQueue(effectQueue)
  } finally {
    // Only a stack overflow gets past `_settle`.
    running = false
    batchDepth--
  }
}

/** Does the urgent work. Then, unless a batch is open, runs the queued effects and throws what they threw. */
export function flushEffects(): void {
  if (urgentWork !== undefined && !urgentHolds) {
    const work = urgentWork
    urgentWork = undefined
    work()
  }
  if (batchDepth) return
  if (effectQueue.length) runEffects()
  if (heldErrors.length) {
    const errors = heldErrors.splice(0)
    throw errors.length > 1 ? new AggregateError(errors, (errors[0] as Error | undefined)?.message) : errors[0]
  }
}

/**
 * Runs `callback` and wakes effects once, when it ends.
 * @example
 * batch(() => { first.set('Ada'); last.set('Lovelace') })
 */
export function batch<T>(callback: () => T): T {
  requireFunction(callback)
  batchDepth++
  try {
    return callback()
  } catch (error) {
    // Held as well, or an error from the flush below would replace it.
    if (batchDepth === 1) heldErrors.unshift(error)
    throw error
  } finally {
    // Not `endBatch`: after a stack overflow the call might fail before it lowers the depth.
    if (!--batchDepth) flushEffects()
  }
}
