import type { Abort, Memo, Sensor, Signal, State, Task } from '../common/types.js'
import { isFunction } from '../common/validate.js'
import { Flag } from '../graph/flags.js'
import { isSignal } from '../graph/nodes.js'
import { MemoNode } from '../primitives/memo.js'
import { SensorNode } from '../primitives/sensor.js'
import { createState, StateNode } from '../primitives/state.js'
import { derive } from '../primitives/task.js'
import { type Collection, CollectionNode } from './collection.js'
import { isPlainObject } from './data.js'
import { createList, type List, ListNode } from './list.js'
import { createStore, type Nested, type Store, StoreNode } from './store.js'

/**
 * Whether `value` is a state.
 * @example
 * if (isState(signal)) signal.set(0)
 */
export const isState = (value: unknown): value is State<unknown> => value instanceof StateNode

/**
 * Whether `value` is a memo. A `computed` is one until it returns a promise.
 * @example
 * isMemo(createMemo(() => 1)) // true
 */
export const isMemo = (value: unknown): value is Memo<unknown> =>
  value instanceof MemoNode && !(value._flags & Flag.Async)

/**
 * Whether `value` is a task.
 * @example
 * const isBusy = isTask(signal) && signal.isPending()
 */
export const isTask = (value: unknown): value is Task<unknown> =>
  value instanceof MemoNode && !!(value._flags & Flag.Async)

/**
 * Whether `value` is a sensor.
 * @example
 * isSensor(createSensor((set) => set(1))) // true
 */
export const isSensor = (value: unknown): value is Sensor<unknown> => value instanceof SensorNode

/**
 * Whether `value` is a store.
 * @example
 * isStore(createStore({ name: 'Ada' })) // true
 */
export const isStore = (value: unknown): value is Store<Record<string, unknown>> => value instanceof StoreNode

/**
 * Whether `value` is a list.
 * @example
 * isList(createList([])) // true
 */
export const isList = (value: unknown): value is List<unknown> => value instanceof ListNode

/**
 * Whether `value` is a fed or derived collection. A list is not.
 * @example
 * isCollection(list.deriveCollection((item) => item.title)) // true
 */
export const isCollection = (value: unknown): value is Collection<unknown> =>
  value instanceof CollectionNode && !isList(value)

/**
 * Returns a signal as it is, and makes the fitting one for anything else: a task or memo for a
 * function, a list for an array, a store for a plain object and a state for the rest.
 * @example
 * const settings = toSignal({ theme: 'light' })
 */
export function toSignal<S extends Signal<unknown>>(value: S): S
export function toSignal<T extends {}>(value: (abort: Abort) => PromiseLike<T>): Task<T>
export function toSignal<T extends {}>(value: () => T): Memo<T>
export function toSignal<T>(value: readonly T[]): List<T>
export function toSignal<T extends {}>(value: T): Nested<T>
export function toSignal(value: {}): unknown {
  if (isSignal(value)) return value
  if (isFunction(value)) return derive(value as () => unknown)
  if (Array.isArray(value)) return createList(value)
  return isPlainObject(value) ? createStore(value) : createState(value)
}
