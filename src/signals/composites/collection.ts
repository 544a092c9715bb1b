import { UnsetSignalValueError } from '../common/errors.js'
import type { Abort, Memo, Signal, Task } from '../common/types.js'
import { isAsync, requireFunction } from '../common/validate.js'
import { Flag } from '../graph/flags.js'
import { track } from '../graph/graph.js'
import { Composite, checkReceiver } from '../graph/nodes.js'
import { sameItems } from '../graph/values.js'
import { MemoNode } from '../primitives/memo.js'
import { nodeOptions } from '../primitives/options.js'
import { derive, type TaskNode } from '../primitives/task.js'
import type { Entry, Keyed } from './keyed.js'

/**
 * The read side of a list: keyed items in order, each a signal. Iterating gives those signals.
 * @example
 * const lengths: Collection<number> = createList(['tea']).deriveCollection((word) => word.length)
 */
export interface Collection<T, Item extends Signal<T> = Signal<T>> extends Signal<T[]>, Iterable<Item> {
  /** The values in order, without items that have none yet. */
  get(): T[]
  /** The number of items. */
  readonly length: number
  /** The signal at `index`. A negative one counts from the end. */
  at(index: number): Item | undefined
  /** The signal under `key`. The reader wakes when that key comes or goes. */
  byKey(key: string): Item | undefined
  /** The key at `index`. */
  keyAt(index: number): string | undefined
  /** The position of `key`, or -1. */
  indexOfKey(key: string): number
  /** The keys in order. */
  keys(): string[]
  /** Maps each item lazily, under the same keys: one task per item if `callback` is async, else one memo. */
  deriveCollection<U extends {}>(callback: (item: T, abort: Abort) => PromiseLike<U>): Collection<U, Task<U>>
  deriveCollection<U extends {}>(callback: (item: T) => U): Collection<U, Memo<U>>
}

type Item = Signal<unknown>

/**
 * A view of a keyed core. A derived collection shares its source's core, and so its keys and order,
 * and differs only in the signal that it presents for each item.
 */
export class CollectionNode extends Composite {
  _keyed: Keyed
  _present: (item: Item, entry?: Entry) => Item
  _whole: MemoNode<unknown[]> | undefined

  constructor(keyed: Keyed, present: CollectionNode['_present'] = (item) => item) {
    super()
    this._keyed = keyed
    this._present = present
  }

  get(): unknown[] {
    if (DEVELOPMENT) checkReceiver(this, 'get')
    this._whole ??= new MemoNode(
      () => {
        const values: unknown[] = []
        const errors: unknown[] = []
        // Every item is read even after one has thrown, so that all tasks start and stay watched.
        for (const item of this)
          try {
            values.push(item.get())
          } catch (error) {
            if (!(error instanceof UnsetSignalValueError)) errors.push(error)
          }
        if (errors.length) throw errors[0]
        return values
      },
      nodeOptions<unknown[]>({ equals: (previous, next) => this._sameValues(previous, next) }),
    )
    return this._whole.get()
  }

  _sameValues(previous: unknown[], next: unknown[]): boolean {
    return sameItems(previous, next)
  }

  get length(): number {
    return this._keyed._count()
  }

  at(index: number): Item | undefined {
    const key = this.keyAt(index)
    return key === undefined ? key : this.byKey(key)
  }

  byKey(key: string): Item | undefined {
    const item = this._keyed._lookUp(key)
    return item && this._present(item, this._keyed._entries.get(key))
  }

  keyAt(index: number): string | undefined {
    return this._keyed._select(() => this._keyed._ordered().at(index)?._key)
  }

  indexOfKey(key: string): number {
    return this._keyed._select(() => this._keyed._indexOf(key)) as number
  }

  keys(): string[] {
    return this._keyed._all().map((entry) => entry._key)
  }

  [Symbol.iterator](): Iterator<Item> {
    return this._keyed
      ._all()
      .map((entry) => this._present(track(entry) as Item, entry))
      .values()
  }

  deriveCollection(callback: (item: unknown, abort?: Abort) => unknown): CollectionNode {
    const declaredAsync = isAsync(requireFunction(callback))
    // Weak, so that a removed item takes what was derived from it along.
    const derived = new WeakMap<Item, TaskNode<unknown>>()
    return new CollectionNode(this._keyed, (original, entry) => {
      let item = derived.get(original)
      if (!item) {
        const source = this._present(original, entry)
        const compute =
          declaredAsync || callback.length > 1
            ? (abort: Abort) => callback(source.get(), abort)
            : () => callback(source.get())
        item = derive(compute, declaredAsync)
        derived.set(original, item)
      }
      if (entry && item._flags & Flag.Abortable) item._entry = entry
      return item
    })
  }
}
