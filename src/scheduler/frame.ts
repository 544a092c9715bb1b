// The frame queue: bindings and jobs wait here for the next animation frame.

import { report } from '../diagnostics/report.js'
import { batch, clearQueue, effectQueue, type Queued, runEffects } from '../signals/graph/batch.js'
import { within } from '../signals/graph/graph.js'

/** Bindings that were marked since the last flush. Marking is what keeps each in here once. */
export const bindingQueue: Queued[] = []

/** Jobs by key, so that a later one replaces an earlier one. A job must not throw. */
export const jobs = /* @__PURE__ */ new Map<unknown, () => void>()

/** Bindings that keep adding targets for each other get this many rounds, and go on in the next frame. */
const ROUND_LIMIT = 100

/** The page has one request for a flush at a time. */
let cancelRequest: (() => void) | undefined
/** Set by the observer of selections, which this layer cannot import. */
let beforeRound: ((isFirst: boolean) => void) | undefined

/** Each runs when no binding is left to write, and returns whether it did anything. */
export const afterRounds = /* @__PURE__ */ new Set<() => boolean>()

/**
 * Whether bindings are being written. What enters the page meanwhile is the client's work.
 * It is no parameter, since the browser connects such elements, and passes nothing on.
 */
export let isWriting = false

/** Has `callback` run before each round of bindings, to bring selections up to date. */
export function setBeforeRound(callback: (isFirst: boolean) => void): void {
  beforeRound = callback
}

/** Whether a flush is due. */
export const isFlushRequested = (): boolean => !!cancelRequest

/** Asks for a flush: in the next frame, or from a timer where no frames come. */
export function requestFlush(): void {
  cancelRequest ??= request()
}

function request(): () => void {
  // No frame comes before printing, and inside `print()` no microtask either.
  if (globalThis.event?.type === 'beforeprint') effectQueue.push({ _flags: 0, _settle: flushUpdates })
  if (globalThis.document?.hidden !== false) {
    const timer = setTimeout(flushUpdates)
    return () => clearTimeout(timer)
  }
  const frame = requestAnimationFrame(flushUpdates)
  // A tab that hides now never gets that frame.
  document.addEventListener('visibilitychange', flushUpdates)
  return () => cancelAnimationFrame(frame)
}

/** How far a flush has come in the queue. */
interface Progress {
  /** The first binding that has not had its turn. */
  _next: number
  /** The first that the flush itself has queued. */
  _firstRepeat: number
}

function writeRound(progress: Progress): boolean {
  // A caller's open batch would hold back the effects that feed bindings, such as a context's.
  runEffects()
  const start = progress._next
  while (progress._next < bindingQueue.length)
    (bindingQueue[progress._next++] as Queued)._settle(progress._next > progress._firstRepeat)
  return progress._next > start || [...afterRounds].some((work) => work())
}

/** Writes the marked bindings, and those that they mark in turn. */
export function flushBindings(): void {
  if (isWriting) return
  isWriting = true
  const progress: Progress = { _next: 0, _firstRepeat: bindingQueue.length }
  for (let round = 0; round < ROUND_LIMIT; round++)
    try {
      beforeRound?.(!round)
      if (!within(undefined, batch, undefined, () => writeRound(progress))) break
    } catch (error) {
      // A free-standing effect threw, and there is no writer to hand the error to.
      report(undefined, error)
    }
  const later = bindingQueue.splice(progress._next)
  clearQueue(bindingQueue)
  for (const binding of later) bindingQueue.push(binding)
  isWriting = false
}

/**
 * Writes all pending bindings and runs all pending jobs now.
 * @example
 * this.set('editing', true)
 * flushUpdates()
 * input.focus()
 */
export function flushUpdates(): void {
  if (isWriting) return
  flushBindings()
  if (jobs.size) {
    // A copy, so that a job enqueued by a job waits for the following frame.
    for (const [key, job] of [...jobs]) if (jobs.get(key) === job && jobs.delete(key)) within(undefined, job)
    flushBindings()
  }
  cancelRequest?.()
  cancelRequest = undefined
  if (jobs.size || bindingQueue.length) requestFlush()
}
