// The array of `fromRows`: the server's rows, and what the client has made of them.

import { report } from '../diagnostics/report.js'
import { freshWriterAt, Writer } from '../element/state/authorship.js'
import type { ContentSource } from '../element/state/key-node.js'
import { offerAgainIfAnswer } from '../forms/submissions/early-answers.js'
import { sameData } from '../signals/composites/data.js'
import { sameItems, throwUnset } from '../signals/graph/values.js'
import { StateNode } from '../signals/primitives/state.js'
import { isReordered, mergeOrder, mergePageOrder } from './server/merge-order.js'
import type { RowReader, RowsChange, ServerRows } from './server/server-rows.js'

/** How rows become items. */
export interface RowReading<T> {
  read(row: Element): T
  key?(item: T): string | number
}

/** The array as its form has sent it. */
export interface SentArray<T> {
  _items: Map<string, T>
  /** The keys whose rows were in the page. */
  _shownKeys: Set<string>
  /** The keys that the server had. */
  _servedKeys: Set<string>
  _isAnswered?: boolean
}

/** The array. It has no value until the rows are read, so that `repeat` leaves them alone if that fails. */
export class RowArray<T> extends StateNode<T[] | undefined> implements ContentSource, RowReader {
  _host: HTMLElement
  _target: Element | undefined = undefined
  _config: RowReading<T>
  declare _server: ServerRows
  /** What each of the server's rows was last read as, in the server's order. */
  _served = new Map<string, { _row: Element; _item: T }>()
  /** Keys that the client has removed, and that a refused answer lacked. The server still has them. */
  _removedKeys = new Set<string>()
  /** Keys whose row could not be read. */
  _reportedKeys = new Set<string>()
  /** Set while the server's next whole list answers a submission. */
  _awaiting: SentArray<T> | undefined = undefined

  constructor(host: HTMLElement, config: RowReading<T>) {
    super(undefined)
    this._host = host
    this._config = config
  }

  override get(): T[] {
    return super.get() ?? throwUnset()
  }

  _keyOf(item: T): string {
    return `${this._config.key ? this._config.key(item) : item}`
  }

  _byKey(): Map<string, T> {
    return new Map(this._value?.map((item) => [this._keyOf(item), item]))
  }

  _store(items: T[]): void {
    if (!this._value || !sameItems(this._value, items)) this.set(items)
  }

  /** Starts anew from the rows of another container. */
  _start(server: ServerRows): void {
    this._server?._readers.delete(this)
    this._server = server
    this._target = server._container
    this._served = new Map()
    server._readers.add(this)
    this._served = this._readRows(new Set())
    const sent = this._awaiting
    if (sent) sent._isAnswered = true
    this._awaiting = undefined
    this._offer()
  }

  /** The item of a row, or none if that cannot be read. Such a row is reported once, and stays in the page. */
  _readRow(key: string, row: Element): { _item: T } | undefined {
    const { _unreadable: unreadable } = this._server
    const known = this._served.get(key)
    try {
      const item = this._config.read(row)
      if (this._keyOf(item) !== key)
        throw new Error(`fromRows read the row with data-key "${key}" as an item whose key is "${this._keyOf(item)}"`)
      // `repeat` has to take the row in.
      if (unreadable.delete(key)) this._server._readings++
      this._reportedKeys.delete(key)
      return known && sameData(known._item, item) ? known : { _item: item }
    } catch (error) {
      if (!this._reportedKeys.has(key)) report(this._host, error, row)
      this._reportedKeys.add(key)
      if (!known) unreadable.add(key)
      return known
    }
  }

  _readRows(touched: Set<Element>): RowArray<T>['_served'] {
    const { _rows: rows, _unreadable: unreadable } = this._server
    const served: RowArray<T>['_served'] = new Map()
    for (const [key, row] of rows) {
      const known = this._served.get(key)
      const read = known?._row === row && !touched.has(row) ? known : this._readRow(key, row)
      if (read) served.set(key, { _row: row, _item: read._item })
    }
    for (const key of unreadable) if (!rows.has(key)) unreadable.delete(key)
    return served
  }

  /** A shortcut for a swap inside rows, which should not cost the whole list: whether their items are as they were. */
  _readsAsBefore(touched: Set<Element>): boolean {
    return [...touched].every((row) => {
      const key = this._server._keyOf(row)
      return key === null || this._server._rows.get(key) !== row || this._readRow(key, row) === this._served.get(key)
    })
  }

  /** Takes in what the server has changed. What it has sent again as it was leaves the client's work alone. */
  _follow(touched: Set<Element>, change: RowsChange | undefined): void {
    if (!change && this._readsAsBefore(touched)) return
    const before = this._served
    const served = (this._served = this._readRows(touched))
    const items = this._byKey()
    for (const key of before.keys()) if (!served.has(key)) items.delete(key)
    const known = [...items.keys()]
    const sent = this._awaiting?._items
    for (const [key, { _item: item }] of served) {
      const isChangedSinceSending = sent && sent.get(key) !== items.get(key)
      if (before.get(key)?._item === item || this._removedKeys.delete(key) || isChangedSinceSending) continue
      items.set(key, item)
      sent?.set(key, item)
    }
    this._store(this._mergeOrder(known, items, before, change).map((key) => items.get(key) as T))
    const wholeKeys = change?._wholeKeys
    if (!wholeKeys) return
    if (!this._takeWhole(wholeKeys)) offerAgainIfAnswer(() => this._takeWhole(wholeKeys))
  }

  /** The client's order stands until the server changes its own. New rows go where the server has put them. */
  _mergeOrder(known: string[], items: Map<string, T>, before: Map<string, unknown>, change?: RowsChange): string[] {
    const servedKeys = [...this._served.keys()].filter((key) => items.has(key))
    const hasNewOrder = isReordered(before.keys(), servedKeys)
    const moved = hasNewOrder ? change?._arrivedAgain : change?._repeated
    const kept = known.filter((key) => !moved?.has(key))
    const inPage = change?._pageOrder.filter((key) => key === null || items.has(key)) ?? []
    return mergeOrder(mergePageOrder(kept, inPage, false), servedKeys, hasNewOrder && !!change?._isReordered)
  }

  /** Has a whole list with `keys` replace the client's rows, if it is an answer or wins. Returns whether it does. */
  _takeWhole(keys: Set<string>): boolean {
    const wins = freshWriterAt(this._server._container) === Writer.WinningContent
    const sent = this._awaiting ?? (wins ? this._asSent() : undefined)
    if (!sent) return false
    sent._isAnswered = true
    const current = this._byKey()
    const items = new Map<string, T>()
    for (const [key, item] of current) if (keys.has(key) || !sent._shownKeys.has(key)) items.set(key, item)
    for (const key of keys) {
      const served = this._served.get(key)
      // What the client has changed or removed since the form was read stays so.
      if (served && current.get(key) === sent._items.get(key)) items.set(key, served._item)
    }
    const servedKeys = [...this._served.keys()].filter((key) => items.has(key))
    const known = [...current.keys()].filter((key) => items.has(key))
    this._awaiting = undefined
    this._removedKeys.clear()
    this._store(mergeOrder(known, servedKeys, true).map((key) => items.get(key) as T))
    return true
  }

  _asSent(): SentArray<T> {
    const shownKeys = new Set(this._server._placed.map((row) => row._key))
    return { _items: this._byKey(), _shownKeys: shownKeys, _servedKeys: new Set(this._served.keys()) }
  }

  /** The server has only repeated what was sent, and has saved nothing. So its other content must not undo that. */
  _keepAnswer(sent: SentArray<T>): void {
    for (const key of sent._servedKeys) if (!sent._items.has(key) && !this._served.has(key)) this._removedKeys.add(key)
    for (const key of [...this._served.keys()])
      if (!sent._servedKeys.has(key)) {
        this._served.delete(key)
        this._server._release(key)
      }
  }

  _items(): ReturnType<RowReader['_items']> {
    return [...this._byKey()].map(([key, item]) => [
      key,
      this._served.get(key)?._item === item ? undefined : { _item: item },
    ])
  }

  /** For `RESET`. */
  _offer(): boolean {
    this._removedKeys.clear()
    this._store([...this._served.values()].map(({ _item: item }) => item))
    return true
  }
}
