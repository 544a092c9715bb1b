export { batch } from './batch.js'
export type { Collection } from './collection.js'
export { createEffect, createScope, type EffectCallback } from './effect.js'
export {
  CircularDependencyError,
  DuplicateKeyError,
  InvalidCallbackError,
  InvalidSignalValueError,
  NullishSignalValueError,
  UnsetSignalValueError,
} from './errors.js'
export { type CollectionChanges, type CollectionOptions, createCollection } from './fed-collection.js'
export { untrack } from './graph.js'
export { isSignal } from './is-signal.js'
export type { ListOptions } from './items.js'
export { isCollection, isList, isMemo, isSensor, isState, isStore, isTask, toSignal } from './kinds.js'
export { createList, type List } from './list.js'
export { type MatchHandlers, match, type Resolved, resolve } from './match.js'
export { createMemo } from './memo.js'
export { type Changes, observeChanges } from './observe-changes.js'
export { createSensor } from './sensor.js'
export { createState } from './state.js'
export { createStore, type Store } from './store.js'
export { createTask } from './task.js'
export type {
  Cleanup,
  DerivedOptions,
  Memo,
  Sensor,
  SensorOptions,
  Signal,
  SignalOptions,
  State,
  Task,
} from './types.js'
export { SKIP_EQUALITY } from './values.js'
