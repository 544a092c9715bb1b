import { warn } from '../../diagnostics/warnings.js'
import { InvalidSignalValueError } from '../common/errors.js'
import type { Signal, State } from '../common/types.js'
import { requireFunction, requireValue } from '../common/validate.js'
import { asOneChange } from '../graph/change.js'
import { checkReceiver } from '../graph/nodes.js'
import { type Collection, CollectionNode } from './collection.js'
import { sameData } from './data.js'
import { runUpdater } from './in-place.js'
import { type Item, Items, type ListOptions } from './items.js'
import type { Entry } from './keyed.js'
import type { Store } from './store.js'

/**
 * An array whose items are signals with stable string keys.
 * @example
 * const tags: List<string> = createList(['tea'])
 */
export interface List<T, Item extends Signal<T> = State<T>> extends Collection<T, Item> {
  /** Replaces the items. They are matched by the key function, or else by content. */
  set(values: readonly T[]): void
  /** Sets the items to what `updater` makes of the current ones. */
  update(updater: (values: T[]) => readonly T[]): void
  /** Appends an item and returns its key. */
  add(value: T & {}): string
  /** Removes the item with that key (a string) or at that index (a number). Returns whether there was one. */
  remove(keyOrIndex: string | number): boolean
  /** Works as on an array, and returns the removed values. */
  splice(start: number, deleteCount?: number, ...values: (T & {})[]): T[]
  /** Moves the item with that key or at that index to `index`. It keeps its signal. Returns whether there was one. */
  move(keyOrIndex: string | number, index: number): boolean
  /** Sorts in place, as an array does. Items keep their keys. */
  sort(compare?: (first: T, second: T) => number): void
}

const valueIn = (entry: Entry): unknown => (entry._value as Item).get()

function compareAsText(first: unknown, second: unknown): number {
  const [left, right] = [String(first), String(second)]
  return left < right ? -1 : Number(left > right)
}

/** The class behind `createList`. */
export class ListNode extends CollectionNode {
  declare _keyed: Items

  override _sameValues(previous: unknown[], next: unknown[]): boolean {
    // Under the user's own equality only the items can tell, and they have just reported a change.
    return !this._keyed._config.equals && sameData(previous, next)
  }

  set(values: readonly unknown[]): void {
    if (DEVELOPMENT) checkReceiver(this, 'set')
    asOneChange(() => this._keyed._replace(0, Infinity, values))
  }

  update(updater: (values: unknown[]) => readonly unknown[]): void {
    if (DEVELOPMENT) checkReceiver(this, 'update')
    asOneChange(() => this.set(runUpdater(updater, this.get().slice(), 'items') as unknown[]))
  }

  add(value: unknown): string {
    if (DEVELOPMENT) checkReceiver(this, 'add')
    return asOneChange(() => {
      const entry = this._keyed._plan([requireValue(value, 'item')], [])[0] as Entry
      this._keyed._append(entry)
      return entry._key
    })
  }

  remove(keyOrIndex: string | number): boolean {
    if (DEVELOPMENT) checkReceiver(this, 'remove')
    return asOneChange(() => {
      if (typeof keyOrIndex !== 'number') return this._keyed._remove(keyOrIndex)
      const order = this._keyed._ordered()
      const entry = order.at(keyOrIndex)
      if (DEVELOPMENT && this._keyed._keyOf && /^\d+$/.test(order[0]?._key ?? '') && entry?._key !== `${keyOrIndex}`)
        warn(undefined, 'index-as-key', 'remove() takes a number for an index, though this list has numeric ids')
      if (!entry) return false
      // The position is known, so the next removal by index need not compact the order first.
      order.splice(keyOrIndex, 1)
      return this._keyed._remove(entry._key)
    })
  }

  splice(start: number, deleteCount = Infinity, ...values: unknown[]): unknown[] {
    if (DEVELOPMENT) checkReceiver(this, 'splice')
    return asOneChange(() => {
      for (const [index, value] of values.entries()) requireValue(value, `item "${index}"`)
      const order = this._keyed._ordered()
      const from = order.length - order.slice(start).length
      const removed = order.slice(from, from + Math.max(0, deleteCount)).map(valueIn)
      this._keyed._replace(from, removed.length, values)
      return removed
    })
  }

  move(keyOrIndex: string | number, index: number): boolean {
    if (DEVELOPMENT) checkReceiver(this, 'move')
    if (!Number.isInteger(index)) throw new InvalidSignalValueError('index is not an integer')
    return asOneChange(() => {
      const order = this._keyed._ordered()
      const entry = typeof keyOrIndex === 'number' ? order.at(keyOrIndex) : this._keyed._entries.get(keyOrIndex)
      if (!entry) return false
      const moved = order.filter((other) => other !== entry)
      // As with `at`, -1 is the last place.
      moved.splice(index < 0 ? Math.max(0, order.length + index) : index, 0, entry)
      this._keyed._reorder(moved)
      return true
    })
  }

  sort(compare = compareAsText): void {
    if (DEVELOPMENT) checkReceiver(this, 'sort')
    requireFunction(compare, 'compare')
    asOneChange(() => {
      const pairs = this._keyed._ordered().map((entry) => ({ _entry: entry, _value: valueIn(entry) }))
      pairs.sort((first, second) => compare(first._value, second._value))
      this._keyed._reorder(pairs.map((pair) => pair._entry))
    })
  }
}

/** `createStore`, and no function that is written for one type of item. A parameter without a type gets that of the items. */
type StoreFactory<T> = (value: T & { probe?: 1 }) => Store<T & { probe?: 1 }>

/** The same for items of a generic type, of which TypeScript cannot tell that they make a store. */
type AnyStoreFactory = (value: { probe: 1 }) => Store<{ probe: 1 }>

/**
 * Makes a list. Changing one item wakes only the readers of that item and of the whole.
 * @throws `DuplicateKeyError` for a repeated key, and `InvalidSignalValueError` for cyclic or refused data.
 * @example
 * const todos = createList([{ id: 'a', title: 'Shop' }], { keyConfig: (todo) => todo.id })
 * todos.byKey('a')?.update((todo) => ({ ...todo, title: 'Cook' }))
 */
export function createList<T>(
  values: readonly T[],
  options: Omit<ListOptions<T>, 'createItem'> & { createItem: StoreFactory<T> },
): List<T, Store<T>>
export function createList<T>(
  values: readonly T[],
  options: Omit<ListOptions<T>, 'createItem'> & { createItem: AnyStoreFactory },
): List<T, Store<T>>
export function createList<T, Item extends State<T> = State<T>>(
  values: readonly T[],
  options?: ListOptions<T, Item>,
): List<T, Item>
export function createList<T, Item extends State<T>>(values: readonly T[], options?: object): List<T, Item> {
  const list = new ListNode(new Items(options as ListOptions<unknown>))
  list.set(values)
  return list as unknown as List<T, Item>
}
