// How values become keyed items, for lists and externally fed collections alike.

import { DuplicateKeyError, InvalidCallbackError, InvalidSignalValueError } from '../common/errors.js'
import type { SignalOptions, State } from '../common/types.js'
import { isFunction, requireFunction, requireOptions, requireValue } from '../common/validate.js'
import type { NodeOptions } from '../graph/nodes.js'
import { write } from '../graph/values.js'
import { applyGuard, nodeOptions } from '../primitives/options.js'
import { StateNode } from '../primitives/state.js'
import { createFingerprinter, requireData, sameData } from './data.js'
import { Entry, Keyed } from './keyed.js'

/**
 * Options of a list or collection. `equals` and `guard` apply to each item.
 * @example
 * const options: ListOptions<{ id: string }> = { keyConfig: (item) => item.id }
 */
export interface ListOptions<T, Item = State<T>> extends SignalOptions<T> {
  /** A function that gives an item's key, or a prefix for counted keys. Default: counted keys. */
  keyConfig?: string | ((item: T) => string | number)
  /** Makes the writable signal of an item, such as `createStore`. Default: a state that compares content. */
  createItem?(value: T): Item
}

/** The signal of one item. */
export type Item = State<unknown>

/** What the signals in a composite are made with. `_state` is shared by all that are plain states. */
export interface DataOptions extends SignalOptions<unknown> {
  _state: NodeOptions
}

/** Makes the options of signals that hold plain data: states compare content and refuse cycles. */
export function dataOptions(keyed: Keyed, options?: SignalOptions<unknown>): DataOptions {
  const shared = { equals: options?.equals ?? sameData, watched: keyed._watchWhole }
  const guard = (value: unknown) => {
    requireData(value, 'value')
    return options?.guard?.(value) ?? true
  }
  return { ...shared, _state: nodeOptions({ ...shared, guard }) }
}

/** Throws unless `values`, which the error calls `name`, is an array. */
export function requireArray(values: unknown, name: string): void {
  if (!Array.isArray(requireValue(values, name))) throw new InvalidSignalValueError(`${name} is not an array`)
}

/** Writes data into a signal of a composite, where `null` is a value like any other. */
export function writeData(signal: Item, value: unknown): void {
  if (signal instanceof StateNode) write(signal, value)
  else signal.set(value as {})
}

/** A keyed core whose keys come from a counter or from the items. A change is planned, then applied. */
export class Items extends Keyed {
  _config: ListOptions<unknown>
  _keyOf: ((item: unknown) => string | number) | undefined
  _itemOptions: DataOptions
  _counter = 0
  _plans = 0

  constructor(options: ListOptions<unknown> = {}) {
    super(requireOptions(options)?.watched)
    const { keyConfig = '', createItem } = options
    if (createItem) requireFunction(createItem, 'createItem')
    if (isFunction(keyConfig)) this._keyOf = keyConfig
    else if (typeof keyConfig !== 'string') throw new InvalidCallbackError('keyConfig is not a function or a string')
    this._config = options
    this._itemOptions = dataOptions(this, options)
  }

  /** Throws unless `value` is an acceptable item. */
  _validate(value: unknown, index: number): void {
    requireData(value, index)
    if (this._config.guard) applyGuard(this._config, value, `item "${index}"`)
  }

  /** The key that the key function gives `value`, if there is such a function. */
  _ownKey(value: unknown, index: number): string | undefined {
    if (!this._keyOf) return
    const key = this._keyOf(value ?? requireValue(value, `item "${index}"`))
    return typeof key === 'string' ? key : String(key ?? requireValue(key, `the key of item "${index}"`))
  }

  /**
   * Makes a function that finds the existing key for a value: by the key function, or else by
   * content among `candidates`. A counted key never passes to other content.
   */
  _matcher(candidates: () => readonly Entry[]): (value: unknown, index: number) => string | undefined {
    if (this._keyOf) return this._ownKey.bind(this)
    let keysByContent: Map<string, string[]> | undefined
    const fingerprint = createFingerprinter()
    return (value) => {
      if (!keysByContent) {
        keysByContent = new Map()
        // Backwards, so that popping hands out the keys of equal items in their order.
        for (const entry of candidates().slice().reverse()) {
          const content = fingerprint(entry._value?.get())
          if (!keysByContent.get(content)?.push(entry._key)) keysByContent.set(content, [entry._key])
        }
      }
      return keysByContent.size ? keysByContent.get(fingerprint(value))?.pop() : undefined
    }
  }

  /**
   * Does all that can fail about placing `values`, and returns an entry for each: one of `offered`,
   * or a new one that is not in the list yet. Any other existing key is a duplicate.
   */
  _plan(values: readonly unknown[], offered: readonly Entry[]): Entry[] {
    requireArray(values, 'items')
    const { keyConfig = '', createItem } = this._config
    const match = this._matcher(() => offered)
    const plan = ++this._plans
    const entries: Entry[] = []
    let newKeys: Set<string> | undefined
    let counter = this._counter
    for (let index = 0; index < offered.length; index++) (offered[index] as Entry)._offeredIn = plan
    for (let index = 0; index < values.length; index++) {
      const value = values[index]
      // Most items stand where they stood.
      let entry = offered[index]
      const signal = entry?._value
      // What an item holds already was validated when it came.
      if (!(signal instanceof StateNode && signal._value === value)) this._validate(value, index)
      const key = match(value, index) ?? `${keyConfig}${counter++}`
      if (entry?._key !== key) entry = this._entries.get(key)
      if (entry ? entry._offeredIn !== plan : newKeys?.has(key)) throw new DuplicateKeyError(`duplicate key "${key}"`)
      if (entry) entry._offeredIn = 0
      else {
        if (this._keyOf) (newKeys ??= new Set()).add(key)
        entry = new Entry(key, createItem ? createItem(value) : new StateNode(value, this._itemOptions._state))
        entry._index = -1
      }
      entries.push(entry)
    }
    this._counter = counter
    return entries
  }

  /** Appends the planned entries that are new, and writes their values into the others. */
  _apply(entries: readonly Entry[], values: readonly unknown[]): void {
    // Under the user's own equality, writing the same value again may be a change.
    const writesAll = this._config.equals || this._config.createItem
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as Entry
      if (entry._index < 0) this._append(entry)
      else if (writesAll || !Object.is((entry._value as StateNode<unknown>)._value, values[index]))
        writeData(entry._value as Item, values[index])
    }
  }

  /** Puts `values` in the place of `count` items from `start`. Items that stay keep their signals. */
  _replace(start: number, count: number, values: readonly unknown[]): void {
    const order = this._ordered()
    const before = order.slice(0, start)
    const replaced = order.slice(start, start + count)
    const after = order.slice(start + count)
    const entries = this._plan(values, replaced)
    for (let index = 0; index < replaced.length; index++) {
      const entry = replaced[index] as Entry
      if (entry._offeredIn) this._remove(entry._key)
    }
    this._apply(entries, values)
    this._reorder(before.concat(entries, after))
  }
}
