// What an element keeps for one key.

import { nameOf } from '../../diagnostics/report.js'
import { trace } from '../../diagnostics/warnings.js'
import type { Formatting, Parser } from '../../parsers/reading.js'
import type { Signal, State } from '../../signals/common/types.js'
import { requireValue } from '../../signals/common/validate.js'
import { asOneChange } from '../../signals/graph/change.js'
import { Flag } from '../../signals/graph/flags.js'
import { publish, track } from '../../signals/graph/graph.js'
import { invalidateReaders } from '../../signals/graph/links.js'
import { checkReceiver, Source } from '../../signals/graph/nodes.js'
import { callUntracked, isIdentical, readSignal } from '../../signals/graph/values.js'
import { StateNode } from '../../signals/primitives/state.js'
import { coreOf } from '../host/core.js'
import { parserOf } from '../host/plan.js'
import type { Key } from '../host/types.js'
import { Author, type Authored, authorOf, recordAuthor } from './authorship.js'
import { warnOfValue } from './key-mistakes.js'
import { wakeBindings } from './sleeping.js'

/** What a key's bindings show, until the key is next written. */
export const enum Display {
  Value,
  /** The value, but not in place of the content that it was read from, which keeps its format that way. */
  ReadFrom,
  /** As `ReadFrom`, for a control. The texts that came with that keep their spelling too. */
  Beside,
  /** The value only where the server rendered nothing. It stands in for a text that gave none. */
  Fallback,
  /** The server's content, even where the client has written. */
  Reset,
}

/** A binding, as the key that it shows sees it. */
export interface ContentSource {
  _flags: number
  _host: HTMLElement
  _target: Element | undefined
  _isControl?: boolean
  /** Gives the key what the server rendered in the binding's place. Returns whether that could serve. */
  _offer(key: KeyNode, isReset?: boolean): boolean
}

/** Whether a key's place with the server's content is free. */
export const isGone = (contentSource: ContentSource | undefined): boolean =>
  !contentSource || !!(contentSource._flags & Flag.Disposed)

/** A state that may stand back for the server's content, as a blank `init` value does. */
export interface Yielding {
  /** Called when `key` starts from it. */
  _yieldTo?(key: KeyNode): void
  /** Has the server's `value` stand in for the blank one. Returns whether it does. */
  _standIn?(value: unknown): boolean
}

/** One key. Its value is a plain one, a signal, `undefined` for a missing key, or `null` after `UNSET`. */
export class KeyNode extends Source implements Authored {
  _host: HTMLElement
  _name: Key
  _author = Author.None
  _writtenAt = 0
  _display = Display.Value
  /** The content that the value was read from. */
  _readFrom: unknown = undefined
  /** The binding whose server content `RESET` returns to. */
  _contentSource: ContentSource | undefined = undefined
  /** Its parser, or `false` for none, once that is certain. */
  _parser: (Parser<unknown> & Formatting) | false | undefined = undefined
  _previousKey: KeyNode | undefined
  declare _sentToken?: object
  /** Under `Display.Beside`, the origin of that control. */
  declare _controlOrigin?: number
  /** Holds the key's signal, once somebody has asked for that. */
  declare _exposed?: Source<Signal<unknown> | undefined>

  constructor(host: HTMLElement, name: Key, previous: KeyNode | undefined) {
    super()
    this._host = host
    this._name = name
    this._previousKey = previous
  }
}

/** The state that stands for a plain value of a key. When the key gets another signal or none, it lives on alone. */
class KeyState extends StateNode<unknown> {
  _key: KeyNode | undefined

  constructor(key: KeyNode) {
    super()
    this._key = key
  }

  override get(): unknown {
    if (DEVELOPMENT) checkReceiver(this, 'get')
    return track(this._key ?? this)
  }

  override set(value: {}): void {
    if (DEVELOPMENT) checkReceiver(this, 'set')
    if (this._key) storeValue(this._key, requireValue(value), Author.Set)
    else super.set(value)
  }
}

const signalFor = (key: KeyNode, value: unknown) =>
  key._flags & Flag.HoldsSignal ? (value as Signal<unknown>) : value == null ? undefined : new KeyState(key)

/** The signal behind a key. The reader wakes when that is replaced, and not when its value changes. */
export const signalOf = (key: KeyNode): Signal<unknown> | undefined =>
  track((key._exposed ??= new Source(signalFor(key, key._value))))

/** The key that `signal` stands for, if it is that of a plain value. */
export const keyBehind = (signal: unknown): KeyNode | undefined =>
  signal instanceof KeyState ? signal._key : undefined

/** The key that holds the value: a parent's, for one that was passed. */
export const owningKeyOf = (key: KeyNode): KeyNode =>
  (key._flags & Flag.HoldsSignal && (key._value as KeyState)._key) || key

/** The parser of a key. Before the first connection, an upgrade or an instance field may yet bring one. */
export const parserFor = (key: KeyNode): KeyNode['_parser'] =>
  key._parser ??
  (coreOf(key._host)._phase ? (key._parser = parserOf(key._host, key._name) ?? false) : parserOf(key._host, key._name))

/** The value of a key, tracked. */
export function readKey(key: KeyNode): unknown {
  const value = track(key)
  return key._flags & Flag.HoldsSignal ? readSignal(value as Signal<unknown>) : (value ?? undefined)
}

/** The value of a key, untracked. */
export const peekKey = (key: KeyNode): unknown =>
  key._flags & Flag.HoldsSignal ? callUntracked(readKey, key) : (key._value ?? undefined)

/** Whether a key takes plain values. */
export const isWritable = (key: KeyNode): boolean =>
  !(key._flags & Flag.HoldsSignal) || !!(key._value as Partial<State<unknown>>).set

/** Makes a key another one: with a signal, with a first plain value, or missing. */
export function replaceKey(key: KeyNode, value: unknown, author: Author, isSignalValue?: boolean): void {
  const exposed = key._exposed
  recordAuthor(key, author)
  if (key._value === value) return
  wakeBindings(key)
  if (DEVELOPMENT && (isSignalValue || value == null))
    trace(key._host, isSignalValue ? 'gets a signal for' : 'deletes', nameOf(key._name))
  const state = exposed?._value as KeyState | undefined
  if (state && !(key._flags & Flag.HoldsSignal)) {
    state._key = undefined
    state._value = key._value
  }
  key._flags = isSignalValue ? key._flags | Flag.HoldsSignal : key._flags & ~Flag.HoldsSignal
  if (isSignalValue || value == null) key._display = Display.Value
  if (!exposed) publish(key, value)
  else
    asOneChange(() => {
      publish(key, value)
      publish(exposed, signalFor(key, value))
    })
}

/** Gives a writable key a plain value. */
export function storeValue(
  key: KeyNode,
  value: unknown,
  author: Author,
  display = Display.Value,
  readFrom?: unknown,
): void {
  if (DEVELOPMENT) {
    trace(key._host, 'sets', nameOf(key._name), value)
    warnOfValue(key, value, author)
  }
  // A passed state stays shared when the child writes to it.
  if (authorOf(key) !== Author.Passed) recordAuthor(key, author, value)
  if (key._flags & Flag.HoldsSignal) {
    const owningKey = owningKeyOf(key)
    const state = key._value as State<unknown> & Yielding
    if (owningKey !== key) storeValue(owningKey, value, author, display, readFrom)
    else if (author > Author.Content || !state._standIn?.(value)) state.set(value as {})
    return
  }
  const isShownAnew = display !== key._display || readFrom !== key._readFrom
  wakeBindings(key)
  key._display = display
  key._readFrom = readFrom
  // A signal that was asked for comes into being with the key's first value.
  if (key._exposed && key._value == null) replaceKey(key, value, author)
  else if (!isIdentical(key._value, value)) publish(key, value)
  // For most readers an equal value is no change. A control may hold another script's value, which a `set` ends.
  else invalidateReaders(key, isShownAnew ? Flag.Frame : Flag.RunsOnEqual)
}
