import type { Cleanup, Signal } from '../common/types.js'
import { requireFunction } from '../common/validate.js'
import { isSignal } from '../graph/nodes.js'
import { callUntracked, readSignal } from '../graph/values.js'
import { createEffect } from './effect.js'
import { MemoNode } from './memo.js'

/**
 * Calls `listener` each time a signal or the result of a function changes, and not at the start. It tracks nothing
 * that the listener reads. It ends as an effect does, and the listener may return a cleanup.
 * @param listener Gets the value and the one before. Either is `undefined` where a function gave none or a task was pending.
 * @returns A function that stops it.
 * @example
 * const stop = watch(count, (value, old) => console.log(`${old} became ${value}`))
 */
export function watch<T>(source: Signal<T> | (() => T), listener: (value: T, old: T) => unknown): Cleanup {
  requireFunction(listener, 'listener')
  const signal = isSignal(source) ? source : new MemoNode(() => (source as () => T)())
  if (!isSignal(source)) requireFunction(source, 'source')
  let known: [T] | undefined
  return createEffect(() => {
    const before = known
    known = [readSignal(signal) as T]
    return before && callUntracked(listener, known[0], before[0])
  })
}
