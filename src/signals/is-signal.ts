import { Composite, Source } from './nodes.js'
import type { Signal } from './types.js'

/** Whether `value` is a signal of any kind, made by this copy of the library. */
export const isSignal = (value: unknown): value is Signal<unknown> =>
  value instanceof Source || value instanceof Composite
