import { UnsetSignalValueError } from '../common/errors.js'
import type { Signal } from '../common/types.js'
import { activeOwner, publish, within } from './graph.js'
import type { Source } from './nodes.js'

/**
 * An `equals` option under which every write notifies, for objects that are changed in place.
 * @example
 * const canvas = createState(context, { equals: SKIP_EQUALITY })
 */
export const SKIP_EQUALITY = (): boolean => false

/** `Object.is`, which engines do not inline. Only zero and `NaN` need more than `===`. */
export const isIdentical = (previous: unknown, next: unknown): boolean =>
  // biome-ignore lint/suspicious/noSelfCompare: only NaN differs from itself
  previous === next ? next !== 0 || Object.is(previous, next) : next !== next && previous !== previous

/** Whether `source` counts two values as the same. */
export const isSame = (source: Source, previous: unknown, next: unknown): boolean =>
  (source._options?._isSame ?? isIdentical)(previous, next)

/** Calls user code without tracking. */
export const callUntracked = <T, Inputs extends unknown[]>(callback: (...inputs: Inputs) => T, ...inputs: Inputs): T =>
  within(activeOwner(), callback, undefined, ...inputs)

/** Sets the value of `source`, subject to its guard and its equality. */
export function write<T>(source: Source<T>, value: T): void {
  source._options?._guard?.(value)
  if (!isSame(source, source._value, value)) publish(source, value)
}

/** What a read ends in when there is no value. */
export function throwUnset(): never {
  throw new UnsetSignalValueError('signal has no value')
}

/** The value of `signal`, or `undefined` if it has none. */
export function readSignal(signal: Signal<unknown>): unknown {
  try {
    return signal.get()
  } catch (error) {
    if (!(error instanceof UnsetSignalValueError)) throw error
  }
}

/** Whether two arrays hold the same items in the same order. */
export const sameItems = (previous: readonly unknown[], next: readonly unknown[]): boolean =>
  previous.length === next.length && previous.every((item, index) => isIdentical(item, next[index]))
