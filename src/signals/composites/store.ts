import { DuplicateKeyError, InvalidSignalValueError } from '../common/errors.js'
import type { Signal, SignalOptions, State } from '../common/types.js'
import { requireOptions, requireValue } from '../common/validate.js'
import { asOneChange } from '../graph/change.js'
import { track } from '../graph/graph.js'
import { Composite } from '../graph/nodes.js'
import { MemoNode } from '../primitives/memo.js'
import { applyGuard, nodeOptions } from '../primitives/options.js'
import { StateNode } from '../primitives/state.js'
import { type Fields, isPlainObject, keysOf, requireData, sameData } from './data.js'
import { runUpdater } from './in-place.js'
import { type DataOptions, dataOptions, type Item, writeData } from './items.js'
import { Keyed } from './keyed.js'
import { createList, type List, ListNode } from './list.js'

/** Objects that a store keeps as they are, in one state. */
type Leaf = Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | ((...inputs: never[]) => unknown)

/** The signal that a store makes for a value of type `T`. */
export type Nested<T> = [T] extends [Leaf]
  ? State<T>
  : [T] extends [readonly (infer Element)[]]
    ? List<Element, Nested<Element> & Signal<Element>>
    : [T] extends [object]
      ? Store<T>
      : State<T>

/** The signal for a store's property, which an optional one may lack. */
type Property<T, K extends keyof T> = Nested<Exclude<T[K], undefined>> | (undefined extends T[K] ? undefined : never)

/** The methods of a store. A property with one of these names is reached through `byKey`. */
export interface StoreMethods<T> extends Signal<T> {
  /** Replaces the data. Only what differs in content wakes its readers. */
  set(value: T): void
  /** Sets the data to what `updater` makes of the current data. */
  update(updater: (value: T) => T): void
  /** Sets the given properties and keeps the others. */
  patch(partial: Partial<T>): void
  /** Adds a property that does not exist yet, and returns its key. */
  add<K extends keyof T & string>(key: K, value: T[K] & {}): K
  /** Removes a property. Returns whether it existed. */
  remove(key: keyof T & string): boolean
  /** The names of the properties. */
  keys(): string[]
  /** The signal of a property. The reader wakes when that property comes or goes. */
  byKey<K extends keyof T & string>(key: K): Property<T, K> | (string extends keyof T ? undefined : never)
  /** Gives each property as `[key, signal]`. The reader wakes when one comes or goes. */
  [Symbol.iterator](): Iterator<[string, Signal<unknown>]>
}

/**
 * An object whose properties are signals.
 * @example
 * const user: Store<{ name: string }> = createStore({ name: 'Ada' })
 * user.name.set('Grace')
 */
export type Store<T> = StoreMethods<T> & {
  readonly [K in keyof T as K extends keyof StoreMethods<T> ? never : K]: Property<T, K>
}

const METHODS: readonly PropertyKey[] = ['get', 'set', 'update', 'patch', 'add', 'remove', 'keys', 'byKey']

/** The key under which a store's proxy gives up the node behind it. No data can collide with it. */
export const STORE_NODE = /* @__PURE__ */ Symbol()

function requireFields(value: unknown): Fields {
  if (!isPlainObject(requireValue(value))) throw new InvalidSignalValueError('value is not a plain object')
  requireData(value, 'store')
  return value as Fields
}

/** Makes the signal for data that is known to be valid. */
function nest(value: unknown, options: DataOptions): Item {
  const { watched } = options
  const equals = options.equals === sameData ? undefined : options.equals
  if (isPlainObject(value)) return new StoreNode(value, { equals, watched })._proxy
  if (!Array.isArray(value)) return new StateNode(value, options._state)
  // An item watches its list, and through it the store.
  const list: List<unknown> = createList([] as unknown[], {
    equals,
    watched,
    createItem: (item) => nest(item, itemOptions),
  })
  const itemOptions: DataOptions = (list as unknown as ListNode)._keyed._itemOptions
  list.set(value)
  return list as Item
}

function fits(signal: Item, value: unknown): boolean {
  if (signal instanceof StoreNode) return isPlainObject(value)
  return signal instanceof ListNode ? Array.isArray(value) : !isPlainObject(value) && !Array.isArray(value)
}

/** The class behind `createStore`. Users hold its proxy. */
export class StoreNode extends Composite {
  _keyed: Keyed
  _config: SignalOptions<unknown> | undefined
  _leafOptions: DataOptions
  _whole: MemoNode<Fields> | undefined
  _proxy = new Proxy(this, handler) as unknown as Item

  constructor(fields: Fields, options?: SignalOptions<unknown>) {
    super()
    this._keyed = new Keyed(options?.watched)
    this._config = options
    this._leafOptions = dataOptions(this._keyed, { equals: options?.equals })
    this._assign(fields)
  }

  _assign(fields: Fields): void {
    for (const key of keysOf(fields)) {
      const signal = this._keyed._entries.get(key)?._value as Item | undefined
      if (signal && fits(signal, fields[key])) writeData(signal, fields[key])
      else this._keyed._put(key, nest(fields[key], this._leafOptions))
    }
  }

  /** Shows the guard what the data would become. Without a guard, the whole is not read. */
  _guard(change: Fields): void {
    if (!this._config?.guard) return
    const next = { ...this.get(), ...change }
    applyGuard(this._config, Object.fromEntries(keysOf(next).map((key) => [key, next[key]])))
  }

  get(): Fields {
    // `fromEntries` defines properties, so `__proto__` stays an ordinary key.
    this._whole ??= new MemoNode<Fields>(
      () => Object.fromEntries(this._keyed._all().map((entry) => [entry._key, track(entry)?.get()])),
      nodeOptions({ equals: this._config?.equals ? undefined : sameData }),
    )
    return this._whole.get()
  }

  set(value: unknown): void {
    asOneChange(() => {
      const fields = requireFields(value)
      applyGuard(this._config, fields)
      const kept = new Set(keysOf(fields))
      for (const key of this._keyed._entries.keys()) if (!kept.has(key)) this._keyed._remove(key)
      this._assign(fields)
    })
  }

  update(updater: (value: Fields) => unknown): void {
    asOneChange(() => this.set(runUpdater(updater, { ...this.get() }, 'store')))
  }

  patch(partial: unknown): void {
    asOneChange(() => {
      const fields = requireFields(partial)
      this._guard(fields)
      this._assign(fields)
    })
  }

  add(key: string, value: unknown): string {
    if (this._keyed._entries.has(key)) throw new DuplicateKeyError(`duplicate key "${key}"`)
    this.patch({ [key]: requireValue(value, `property "${key}"`) })
    return key
  }

  remove(key: string): boolean {
    return asOneChange(() => {
      this._guard({ [key]: undefined })
      return this._keyed._remove(key)
    })
  }

  keys(): string[] {
    return this._keyed._all().map((entry) => entry._key)
  }

  byKey(key: string): Signal<unknown> | undefined {
    return this._keyed._lookUp(key)
  }
}

const handler: ProxyHandler<StoreNode> = {
  get(store, name) {
    if (name === STORE_NODE) return store
    if (METHODS.includes(name)) return store[name as 'get'].bind(store)
    if (name === Symbol.iterator)
      return () =>
        store._keyed
          ._all()
          .map((entry) => [entry._key, track(entry)])
          .values()
    if (name === Symbol.toPrimitive) return () => '[object Store]'
    return typeof name === 'string' ? store.byKey(name) : undefined
  },
  // Plain assignment and `delete` go through the signals, so that they cannot hide a change.
  set(store, name, value) {
    store.patch({ [name]: requireValue(value, `property "${String(name)}"`) })
    return typeof name === 'string'
  },
  deleteProperty(store, name) {
    if (typeof name === 'string') store.remove(name)
    return true
  },
  defineProperty: () => false,
  has: (store, name) =>
    METHODS.includes(name) || name === Symbol.iterator || (typeof name === 'string' && !!store.byKey(name)),
  ownKeys: (store) => store.keys(),
  getOwnPropertyDescriptor(store, name) {
    const value = typeof name === 'string' && store.byKey(name)
    return value ? { value, enumerable: true, configurable: true } : undefined
  },
}

/**
 * Makes a store: each property is a signal, objects nest as stores and arrays as lists.
 * `equals` compares leaves, and `guard` sees the whole data on each call of the store's own methods.
 * @throws `InvalidSignalValueError` for data that is cyclic, too deep or refused.
 * @example
 * const user = createStore({ name: 'Ada', prefs: { theme: 'dark' } })
 * user.prefs.theme.set('light')
 */
export function createStore<T extends object>(
  value: T,
  options?: Omit<SignalOptions<NoInfer<T>>, 'equals'> & Pick<SignalOptions<unknown>, 'equals'>,
): Store<T> {
  applyGuard(requireOptions(options), requireFields(value) as T)
  return asOneChange(() => new StoreNode(value as Fields, options)._proxy as unknown as Store<T>)
}
