// An array that starts from the server's rows, and follows what the server does to them.

import { onEachConnection, startEffect } from '../element/host/core.js'
import { Touched } from '../element/host/host-effect.js'
import { producer } from '../element/host/producer.js'
import type { Producer } from '../element/host/types.js'
import { LiveSelection } from '../element/selection.js'
import type { ContentSource } from '../element/state/key-node.js'
import { keyOf } from '../element/state/keys.js'
import { setAside } from '../element/state/origin.js'
import type { Signal } from '../signals/common/types.js'
import { requireFunction } from '../signals/common/validate.js'
import { sameData } from '../signals/composites/data.js'
import { untrack } from '../signals/graph/graph.js'
import { sameItems, throwUnset } from '../signals/graph/values.js'
import { StateNode } from '../signals/primitives/state.js'
import { mergeOrder, rowsIn, servedRowsOf } from './server/server-rows.js'
import { trackChildren } from './server/watch.js'

/**
 * Options of `fromRows`.
 * @example
 * const options: RowsOptions<number> = { read: (row) => Number(row.dataset.key) }
 */
export interface RowsOptions<T, Target extends Element = HTMLElement> {
  /** Makes the item of a row. */
  read(row: Target): T
  /** Names an item, as the `data-key` of its row does. Strings and numbers name themselves. */
  key?(item: T): string | number
}

/** The array. It has no value until the rows are read, so that `repeat` leaves them alone if that fails. */
class RowItems<T> extends StateNode<T[] | undefined> implements ContentSource {
  _host: HTMLElement
  _target: Element | undefined = undefined
  _config: RowsOptions<T, Element>
  /** What each of the server's rows was last read as, in the server's order. */
  _read = new Map<string, { _row: Element; _item: T }>()

  constructor(host: HTMLElement, options: RowsOptions<T, Element>) {
    super(undefined)
    this._host = host
    this._config = options
  }

  override get(): T[] {
    return super.get() ?? throwUnset()
  }

  _keyOf(item: T): string {
    return `${this._config.key ? this._config.key(item) : item}`
  }

  _readRow(key: string, row: Element): T {
    const item = this._config.read(row)
    if (this._keyOf(item) !== key)
      throw new Error(`fromRows read the row with data-key "${key}" as an item whose key is "${this._keyOf(item)}"`)
    return item
  }

  /** Takes in what the server has changed. What it has sent again as it was leaves the client's work alone. */
  _follow(container: Element, isMorphed?: boolean): void {
    const served = servedRowsOf(container)
    const before = container === this._target ? this._read : undefined
    const items = new Map((before && this._value?.map((item) => [this._keyOf(item), item])) ?? [])
    if (DEVELOPMENT) served._isRead = true
    served._update(rowsIn(container))
    const read: typeof this._read = new Map()
    for (const [key, row] of served._rows) {
      const known = before?.get(key)
      const isKnown = known?._row === row && (!isMorphed || setAside.has(row))
      const item = isKnown ? known._item : this._readRow(key, row)
      read.set(key, { _row: row, _item: known && sameData(known._item, item) ? known._item : item })
    }
    for (const key of before?.keys() ?? []) if (!read.has(key)) items.delete(key)
    const order = [...items.keys()]
    for (const [key, { _item: item }] of read) if (before?.get(key)?._item !== item) items.set(key, item)
    const common = (keys: Iterable<string> = []) => [...keys].filter((key) => before?.has(key) && read.has(key))
    const isReordered = !sameItems(common(before?.keys()), common(read.keys()))
    const keys = mergeOrder(
      order,
      [...read.keys()].filter((key) => items.has(key)),
      isReordered,
    )
    const next = keys.map((key) => items.get(key) as T)
    this._target = container
    this._read = read
    if (!this._value || !sameItems(this._value, next)) this.set(next)
  }

  /** For `RESET`. */
  _offer(): boolean {
    this.set([...this._read.values()].map(({ _item: item }) => item))
    return true
  }
}

/**
 * An `init` entry: an array with an item for each child of a container that has a `data-key`. It follows the rows that
 * the server appends, prepends, replaces, removes or morphs. It keeps the items that you add, and the rows that `repeat`
 * has filtered out. A new container replaces all.
 * @throws Reports an error, and leaves the array as it is, if `read` throws or an item's key is not its row's.
 * @example
 * init = { beans: fromRows('ul', { read: (row) => ({ id: row.dataset.key, name: row.textContent }), key: (bean) => bean.id }) }
 */
export function fromRows<T, Target extends Element = HTMLElement>(
  selector: string,
  options: RowsOptions<T, Target>,
): Producer<T[]> {
  requireFunction(options?.read, 'read')
  if (options.key !== undefined) requireFunction(options.key, 'key')
  return producer((host, name) => {
    const items = new RowItems<T>(host, options as RowsOptions<T, Element>)
    const follow = (_: unknown, container: Element) => {
      const watchRows = () => {
        trackChildren(container)
        untrack(() => items._follow(container))
      }
      const effect = startEffect(host, watchRows, container)
      if (effect) effect._resync = (touch) => touch >= Touched.Resync && items._follow(container, true)
    }
    onEachConnection(host, () => {
      keyOf(host, name)._contentSource = items
      new LiveSelection(host, host, `${selector}`).sync(follow)
      // With no container there are no rows, and one may come with a swap.
      if (!items._value && !new LiveSelection(host, host, `${selector}`).targets.length) items.set([])
    })
    return items as Signal<T[]>
  })
}
