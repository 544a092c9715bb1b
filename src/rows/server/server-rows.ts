// The rows that the server has put into a container, as opposed to those that `repeat` made.

import { isEntering } from '../../bindings/structure/animation.js'
import { setAside } from '../../element/state/origin.js'
import { cached } from '../../signals/common/cached.js'
import { sameItems } from '../../signals/graph/values.js'

/** Under this, a row from a template has the key that it was made for. A morph may give it another, and it is the server's then. */
export const MADE_FOR = /* @__PURE__ */ Symbol()

/** A row that `repeat` may have made. */
export type MaybeMade = Element & { [MADE_FOR]?: string }

/** The key of a row, or `null` for another child. */
export const keyOfRow = (row: Element): string | null => row.getAttribute('data-key')

/** Whether `repeat` made the row, and so can make it again. */
export const isMade = (row: MaybeMade): boolean => row[MADE_FOR] === keyOfRow(row)

/** The children of `container` that have a key, but for those that are leaving. Throws for a repeated key. */
export function rowsIn(container: Element): Map<string, Element> {
  const rows = new Map<string, Element>()
  for (let child = container.firstElementChild; child; child = child.nextElementSibling) {
    const key = keyOfRow(child)
    if (key === null || isEntering(child) === false) continue
    if (rows.has(key)) throw new Error(`repeat found the data-key "${key}" twice`)
    rows.set(key, child)
  }
  return rows
}

/**
 * Merges the order of some keys into that of all. Keys that are new go where they stand: before all known ones,
 * behind them, or else behind their neighbour. If `reorders`, the known ones take each other's places.
 */
export function mergeOrder(all: string[], some: string[], reorders: boolean): string[] {
  const [known, given] = [new Set(all), new Set(some)]
  const old = some.filter((key) => known.has(key))
  const [front, back]: [string[], string[]] = [[], []]
  const behind = new Map<string, string[]>()
  let place = old.length ? front : back
  for (const key of some)
    if (!known.has(key)) place.push(key)
    else if (key === old.at(-1)) place = back
    else behind.set(key, (place = []))
  let next = 0
  const middle = reorders ? all.map((key) => (given.has(key) ? (old[next++] as string) : key)) : all
  return [...front, ...middle.flatMap((key) => [key, ...(behind.get(key) ?? [])]), ...back]
}

/** The server's rows of one container. This outlasts connections. */
export class ServedRows {
  /** In the server's order, with those that are set aside. */
  _rows = new Map<string, Element>()
  /** The order in which the rows were last seen or put. Any other is the work of the server. */
  _shown: readonly { _key: string }[] = []
  /** Development only: set if `fromRows` reads them. */
  declare _isRead?: boolean

  /** Takes in what the server has added, replaced, moved and removed. */
  _update(present: Map<string, Element>): void {
    const rows = this._rows
    const served = [...present].filter(([, row]) => !isMade(row))
    for (const [key, row] of rows)
      if (!present.has(key) && !(setAside.has(row) && keyOfRow(row) === key)) rows.delete(key)
    const keys = served.map(([key]) => key)
    const shown = this._shown.flatMap(({ _key: key }) => (rows.has(key) && present.has(key) ? key : []))
    const isReordered = !sameItems(
      shown,
      keys.filter((key) => rows.has(key)),
    )
    const order = mergeOrder([...rows.keys()], keys, isReordered)
    for (const [key, row] of served) {
      rows.set(key, row)
      setAside.delete(row)
    }
    this._rows = new Map(order.map((key) => [key, rows.get(key) as Element]))
    this._shown = keys.map((key) => ({ _key: key }))
  }
}

/** The record of each container that has had rows read or repeated. */
export const servedRows = /* @__PURE__ */ new WeakMap<Element, ServedRows>()

/** The record of `container`. */
export const servedRowsOf = (container: Element): ServedRows => cached(servedRows, container, () => new ServedRows())
