// What an element keeps for one key.

import { nameOf } from '../../diagnostics/report.js'
import { trace } from '../../diagnostics/warnings.js'
import { Flag } from '../../signals/graph/flags.js'
import { invalidate, publish } from '../../signals/graph/graph.js'
import { Source } from '../../signals/graph/nodes.js'
import type { Signal, State } from '../../signals/graph/types.js'
import { requireValue } from '../../signals/graph/validate.js'
import { isIdentical } from '../../signals/graph/values.js'
import { StateNode } from '../../signals/primitives/state.js'
import type { Key } from '../host/types.js'

/** Where a key's value came from, weakest first. */
export const enum Origin {
  None,
  Default,
  Content,
  Init,
  Attribute,
  Context,
  Set,
  Derived,
  Passed,
}

/** A binding, as the key that it shows sees it. */
export interface ContentHolder {
  _flags: number
  /** What the server rendered in the binding's place. */
  _serverContent(): unknown
}

/** One key. Its value is the key's signal: `undefined` for a missing key, and `null` after `UNSET`. */
export class Slot extends Source<Signal<unknown> | null | undefined> {
  _host: HTMLElement
  _key: Key
  _origin = Origin.None
  /** The key's first binding, whose server content `RESET` returns to. */
  _holder: ContentHolder | undefined = undefined
  /** True while a binding writes this key to the DOM, so that a reflected attribute is not read back. */
  _writing = false
  _previousSlot: Slot | undefined

  constructor(host: HTMLElement, key: Key, previous: Slot | undefined) {
    super()
    this._host = host
    this._key = key
    this._previousSlot = previous
  }
}

/**
 * What bindings show in place of a state's value, until the state is next set:
 * - `RESET`: the server's content, even where the client has written.
 * - `true`: any server content that is still there. The value is only a fallback for bad input.
 * - a string: that very content. The value was read from it, and writing it back would lose its format.
 */
export type Override = symbol | true | string | undefined

/** The state that an element makes for a plain value. */
export class KeyState extends StateNode<unknown> {
  _override: Override = undefined

  override set(value: {}): void {
    this._put(requireValue(value))
  }

  _put(value: unknown, override?: Override): void {
    if (override !== this._override) {
      this._override = override
      // Only bindings care. For other readers an equal value is no change.
      for (let link = this._nextReader; link; link = link._nextReader)
        if (link._reader._flags & Flag.Frame) invalidate(link._reader)
    }
    if (!isIdentical(this._value, value)) publish(this, value)
  }
}

/** Gives a key another signal, or none. */
export function replaceSignal(slot: Slot, signal: Slot['_value'], origin: Origin): void {
  slot._origin = origin
  if (slot._value === signal) return
  if (DEVELOPMENT && !(signal instanceof KeyState))
    trace(slot._host, signal ? 'gets a signal for' : 'deletes', nameOf(slot._key))
  publish(slot, signal)
}

/** Whether a key takes plain values. */
export const isWritable = (slot: Slot): boolean => !slot._value || !!(slot._value as Partial<State<unknown>>).set

/** Gives a writable key a plain value. */
export function storeValue(slot: Slot, value: unknown, origin: Origin, override?: Override): void {
  const signal = slot._value
  if (DEVELOPMENT) trace(slot._host, 'sets', nameOf(slot._key), value)
  // A passed state stays shared when the child writes to it.
  if (slot._origin !== Origin.Passed) slot._origin = origin
  if (signal instanceof KeyState) signal._put(value, override)
  else if (signal) (signal as State<unknown>).set(value as {})
  else {
    const state = new KeyState(value)
    state._override = override
    replaceSignal(slot, state, origin)
  }
}
