export {
  CircularDependencyError,
  DuplicateKeyError,
  InvalidCallbackError,
  InvalidSignalValueError,
  NullishSignalValueError,
  UnsetSignalValueError,
} from './common/errors.js'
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
} from './common/types.js'
export type { Collection } from './composites/collection.js'
export { type CollectionChanges, type CollectionOptions, createCollection } from './composites/fed-collection.js'
export type { ListOptions } from './composites/items.js'
export { isCollection, isList, isMemo, isSensor, isState, isStore, isTask, toSignal } from './composites/kinds.js'
export { createList, type List } from './composites/list.js'
export { type Changes, observeChanges } from './composites/observe-changes.js'
export { createStore, type Store } from './composites/store.js'
export { batch } from './graph/batch.js'
export { untrack } from './graph/graph.js'
export { isSignal } from './graph/nodes.js'
export { SKIP_EQUALITY } from './graph/values.js'
export { createEffect, createScope, type EffectCallback } from './primitives/effect.js'
export { type MatchHandlers, match, type Resolved, resolve } from './primitives/match.js'
export { createMemo } from './primitives/memo.js'
export { createSensor } from './primitives/sensor.js'
export { createState } from './primitives/state.js'
export { createTask } from './primitives/task.js'
export { watch } from './primitives/watch.js'
