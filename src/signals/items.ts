// How values become keyed items, for lists and externally fed collections alike.
import { createFingerprinter, requireData, sameData } from './data.js'
import { DuplicateKeyError, InvalidCallbackError, InvalidSignalValueError } from './errors.js'
import { type Entry, Keyed } from './keyed.js'
import { StateNode } from './state.js'
import type { SignalOptions, State } from './types.js'
import { isFunction, requireFunction, requireOptions, requireValue } from './validate.js'
import { applyGuard, write } from './values.js'

/** Options of a list or collection. `equals` and `guard` apply to each item. */
export interface ListOptions<T, Item = State<T>> extends SignalOptions<T> {
  /** A function that gives an item's key, or a prefix for counted keys. Default: counted keys. */
  keyConfig?: string | ((item: T) => string | number)
  /** Makes the writable signal of an item, such as `createStore`. Default: a state that compares content. */
  createItem?(value: T): Item
}

/** The signal of one item. */
export type Item = State<unknown>

/** A value with its key, and its new signal if the key has none yet. */
export interface Planned {
  _key: string
  _value: unknown
  _signal: Item | undefined
}

/** Makes the options of states that hold plain data: they compare content and refuse cycles. */
export const dataOptions = (keyed: Keyed, options?: SignalOptions<unknown>): SignalOptions<unknown> => ({
  equals: options?.equals ?? sameData,
  guard(value) {
    requireData(value, 'value')
    return options?.guard?.(value) ?? true
  },
  watched: keyed._watchWhole,
})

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
  _stateOptions: SignalOptions<unknown>
  _counter = 0

  constructor(options: ListOptions<unknown> = {}) {
    super(requireOptions(options)?.watched)
    const { keyConfig = '', createItem } = options
    if (createItem) requireFunction(createItem, 'createItem')
    if (isFunction(keyConfig)) this._keyOf = keyConfig
    else if (typeof keyConfig !== 'string') throw new InvalidCallbackError('keyConfig is not a function or a string')
    this._config = options
    this._stateOptions = dataOptions(this, options)
  }

  /** Throws unless `values` is an array of acceptable items. */
  _validate(values: readonly unknown[]): void {
    requireArray(values, 'items')
    for (let index = 0; index < values.length; index++) {
      requireData(values[index], index)
      if (this._config.guard) applyGuard(this._config, values[index], `item "${index}"`)
    }
  }

  /** The key that the key function gives `value`, if there is such a function. */
  _ownKey(value: unknown, index: number): string | undefined {
    if (!this._keyOf) return
    const key = this._keyOf(value ?? requireValue(value, `item "${index}"`))
    return String(key ?? requireValue(key, `the key of item "${index}"`))
  }

  /**
   * Makes a function that finds the existing key for a value: by the key function, or else by
   * content among `candidates`. A counted key never passes to other content.
   */
  _matcher(candidates: () => readonly Entry[]): (value: unknown, index: number) => string | undefined {
    if (this._keyOf) return (value, index) => this._ownKey(value, index)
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

  /** Does all that can fail about placing `values`. An existing key must be one that `mayReuse`. */
  _plan(
    values: readonly unknown[],
    mayReuse: (key: string) => boolean,
    match = (value: unknown, index: number) => this._ownKey(value, index),
  ): Planned[] {
    this._validate(values)
    const { keyConfig = '', createItem } = this._config
    const taken = this._keyOf && new Set<string>()
    let counter = this._counter
    const plan = values.map((value, index) => {
      const key = match(value, index) ?? `${keyConfig}${counter++}`
      const exists = this._entries.has(key)
      if ((taken && taken.add(key).size === index) || (exists && !mayReuse(key)))
        throw new DuplicateKeyError(`duplicate key "${key}"`)
      let signal: Item | undefined
      if (!exists) signal = createItem ? createItem(value) : new StateNode(value, this._stateOptions)
      return { _key: key, _value: value, _signal: signal }
    })
    this._counter = counter
    return plan
  }

  /** Writes planned values into their keys, and appends the keys that are new. */
  _apply(plan: readonly Planned[]): Entry[] {
    return plan.map(({ _key: key, _value: value, _signal: signal }) => {
      if (signal) return this._put(key, signal)
      const entry = this._entries.get(key) as Entry
      writeData(entry._value as Item, value)
      return entry
    })
  }

  /** Puts `values` in the place of `count` items from `start`. Items that stay keep their signals. */
  _replace(start: number, count: number, values: readonly unknown[]): void {
    const order = this._ordered().slice()
    const replaced = order.slice(start, start + count)
    const leaving = new Set(replaced.map((entry) => entry._key))
    const plan = this._plan(
      values,
      (key) => leaving.delete(key),
      this._matcher(() => replaced),
    )
    for (const key of leaving) this._remove(key)
    this._reorder(order.slice(0, start).concat(this._apply(plan), order.slice(start + count)))
  }
}
