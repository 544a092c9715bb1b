import { UnsetSignalValueError } from '../signals/graph/errors.js'
import type { Signal } from '../signals/graph/types.js'
import { callUntracked } from '../signals/graph/values.js'
import type { Slot } from './state/key-node.js'

/** The value of `signal`, or `undefined` if there is no signal or no value. */
export function readSignal(signal: Signal<unknown> | null | undefined): unknown {
  try {
    return signal?.get()
  } catch (error) {
    if (!(error instanceof UnsetSignalValueError)) throw error
  }
}

/** The value of a key, untracked. */
export const peek = (slot: Slot): unknown => (slot._value ? callUntracked(readSignal, slot._value) : undefined)
