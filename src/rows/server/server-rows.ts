// The one record of a container's rows as the server has them. `repeat` and `fromRows` both go by it.

import { removeNode } from '../../dom/nodes.js'
import { setAside } from '../../element/state/origin.js'
import { Source } from '../../signals/graph/nodes.js'
import { childrenOf, hasPlainOptions, isMadeFor, keyOfRow, setMadeFor } from './keys.js'
import { isReordered, mergePageOrder, type PageOrder } from './merge-order.js'

/** A row where it was last seen or put. */
export interface SeenRow {
  _key: string
  _target: Element
}

/** How much of the list the server is known to have sent. A later one tells more. */
export const enum Extent {
  Rows,
  /** `resync` was called for it. */
  Resync,
  /** It was morphed, or all its children were replaced. */
  Whole,
}

/** What the server has done to the children of the container. */
export interface RowsChange {
  _pageOrder: PageOrder
  /** Keys whose row has come anew, at a place of its own. */
  _arrivedAgain: Set<string>
  /** Those of them whose older row was still in the page. */
  _repeated: Set<string>
  _isReordered: boolean
  /** If the server has sent the whole list, its keys. */
  _wholeKeys: Set<string> | undefined
}

/** Makes items of the rows, as `fromRows` does. */
export interface RowReader {
  /** Something has changed inside `touched`, or among the children. */
  _follow(touched: Set<Element>, change: RowsChange | undefined): void
  /** The keys of the array, each with its item if that is not what the server's row says. */
  _items(): [key: string, own: { _item: unknown } | undefined][]
}

/** The server's rows of one container. This outlasts connections. */
export class ServerRows {
  _container: Element
  /** In the server's order, with those that are filtered out. */
  _rows = new Map<string, Element>()
  /** All rows in the page, the client's too, as they were last seen or put. Any difference is the work of others. */
  _seen: readonly SeenRow[] = []
  /** The rows as `repeat` last put them. */
  _placed: readonly SeenRow[] = []
  /** Counts the readings of the children. The first is that of the page as it was served. */
  _readings = 0
  _useValues = false
  _readers = new Set<RowReader>()
  /** Keys that a reader could make no item of. `repeat` leaves their rows alone. */
  _unreadable = new Set<string>()
  /** An empty text node that stands for the rows which are filtered out. No morph leaves it as it is. */
  _marker: Text | undefined = undefined

  /** Changes when `_update` has work, which the next four describe. */
  _pending = new Source()
  _isStale = true
  _extent = Extent.Rows
  /** Rows with a swap or a morph inside, and whether the row itself was morphed. */
  _touched = new Map<Element, boolean>()
  /** Set from when others have taken one of the client's rows until `repeat` has put it back. */
  _hasLostOwnRow = false
  /** Set while the observer delivers what `repeat` itself has done. */
  _isPlacing = false
  /** Development only: the keys of the whole list, from when it was sent until `repeat` has run. */
  declare _wholeKeys?: Set<string>

  constructor(container: Element) {
    this._container = container
  }

  _keyOf(child: Element): string | null {
    return keyOfRow(child, this._useValues)
  }

  /** Takes in what others have done. Throws for a key that the first page has twice. */
  _update(): void {
    const touched = this._touched
    if (touched.size) this._touched = new Map()
    else if (!this._isStale) return
    for (const [row, isMorphed] of touched) {
      // A morph reaches only what the server has sent.
      if (isMorphed) setMadeFor(row, undefined)
      const key = this._keyOf(row)
      this._isStale ||= key !== null && !isMadeFor(row, key) && this._rows.get(key) !== row
    }
    const change = this._isStale ? this._readChildren() : undefined
    for (const reader of this._readers) reader._follow(new Set(touched.keys()), change)
  }

  _readChildren(): RowsChange {
    if (!this._rows.size) this._useValues ||= hasPlainOptions(this._container)
    const seen = new Map(this._seen.map((row) => [row._key, row._target]))
    const repeated = new Set<string>()
    const present = this._rowsInPage(seen, repeated)
    const served = new Map([...present].filter(([key, row]) => !isMadeFor(row, key)))
    const isWhole = this._extent === Extent.Whole && !this._hasMarker()
    this._hasLostOwnRow ||= [...seen].some(([key, row]) => isMadeFor(row, key) && present.get(key) !== row)
    // An unannounced morph shows in that it has taken the client's row.
    const hasAllKeys = isWhole || (this._extent === Extent.Resync && this._hasLostOwnRow)
    // A morph takes the marker, and brings filtered-out rows back. In the known order, they have not moved.
    const isInKnownOrder = !this._hasMarker() && !isReordered(this._rows.keys(), served.keys())
    const arrivedAgain = new Set([...repeated, ...(isInKnownOrder ? [] : this._displacedKeys(seen, present))])
    const inPlace = [...served.keys()].filter((key) => this._rows.has(key) && !arrivedAgain.has(key))
    const change: RowsChange = {
      _pageOrder: this._pageOrderOf(present),
      _arrivedAgain: arrivedAgain,
      _repeated: repeated,
      _isReordered: isWhole || isReordered(seen.keys(), inPlace),
      _wholeKeys: hasAllKeys ? new Set(served.keys()) : undefined,
    }
    // Only `fromRows` can do without a row. To a list of the client's own, it may be the only one for its key.
    this._merge(served, change, isWhole && this._readers.size > 0)
    if (DEVELOPMENT) this._wholeKeys = change._wholeKeys ?? this._wholeKeys
    this._seen = [...present].map(([key, row]) => ({ _key: key, _target: row }))
    this._readings++
    this._isStale = false
    this._extent = Extent.Rows
    return change
  }

  /** The rows by key, in their order. Of two with one key, the older is removed, and the key is added to `repeated`. */
  _rowsInPage(seen: Map<string, Element>, repeated: Set<string>): Map<string, Element> {
    const present = new Map<string, Element>()
    for (const child of childrenOf(this._container)) {
      const key = this._keyOf(child)
      if (key === null) continue
      const other = present.get(key)
      if (other) {
        if (!this._readings) throw new Error(`repeat found the data-key "${key}" twice`)
        const older = child === seen.get(key) ? child : other
        removeNode(older)
        repeated.add(key)
        if (older === child) continue
        present.delete(key)
      }
      present.set(key, child)
    }
    return present
  }

  /** Known keys that have a new row, and not in the place of their old one. That may have been filtered out. */
  _displacedKeys(seen: Map<string, Element>, present: Map<string, Element>): string[] {
    const isKept = (key: string) => seen.get(key) === present.get(key)
    const placesIn = (rows: Map<string, Element>) => {
      let lastKept: string | null = null
      return new Map([...rows.keys()].map((key) => [key, (lastKept = isKept(key) ? key : lastKept)]))
    }
    const [before, after] = [placesIn(seen), placesIn(present)]
    const hasNewRow = (key: string) => this._rows.has(key) && this._rows.get(key) !== present.get(key)
    return [...present.keys()].filter((key) => hasNewRow(key) && before.get(key) !== after.get(key))
  }

  _merge(served: Map<string, Element>, change: RowsChange, dropsFiltered: boolean): void {
    const known = this._rows
    const isFiltered = (key: string) => setAside.has(known.get(key) as Element) && !dropsFiltered
    const kept = [...known.keys()].filter((key) => (served.has(key) ? !change._arrivedAgain.has(key) : isFiltered(key)))
    const pageOrder = change._pageOrder.filter((key) => key === null || served.has(key))
    const order = mergePageOrder(kept, pageOrder, change._isReordered)
    for (const [key, row] of served) {
      setAside.delete(row)
      if (DEVELOPMENT && this._readings && !this._readers.size && !known.has(key)) newRows.add(row)
    }
    this._rows = new Map(order.map((key) => [key, (served.get(key) ?? known.get(key)) as Element]))
  }

  _pageOrderOf(present: Map<string, Element>): PageOrder {
    const order: (string | null)[] = [...present.keys()]
    if (!this._hasMarker()) return order
    let rowsBefore = 0
    for (let node = this._marker?.previousElementSibling; node; node = node.previousElementSibling)
      if (this._keyOf(node) !== null) rowsBefore++
    order.splice(rowsBefore, 0, null)
    return order
  }

  _hasMarker(): boolean {
    return this._marker?.parentNode === this._container && this._marker.data === ''
  }

  /** For `repeat`, which has just put `rows` into the page, in front of `end`. */
  _notePlaced(rows: readonly SeenRow[], end: Node | null): void {
    this._seen = this._placed = rows
    this._hasLostOwnRow = false
    if (!this._readers.size) return
    const shown = rows.filter((row) => this._rows.get(row._key) === row._target).length
    const hasFiltered = shown + this._unreadable.size < this._rows.size
    if (hasFiltered === this._hasMarker()) return
    if (hasFiltered) this._marker = this._container.insertBefore(new Text(), end)
    else this._marker?.remove()
  }

  /** Makes the row of `key` the client's own, which is not gone when the server lacks it. */
  _release(key: string): void {
    const row = this._rows.get(key)
    if (row) setMadeFor(row, key)
    this._rows.delete(key)
  }
}

/** Development only: the rows that a swap has added, until their key is in the source. */
export const newRows = /* @__PURE__ */ new WeakSet<Element>()
