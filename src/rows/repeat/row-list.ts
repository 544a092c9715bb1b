// The rows that one `repeat` shows. A change runs in three steps: plan, place and bind.

import { playTransition } from '../../bindings/structure/animation.js'
import { removeNode } from '../../dom/nodes.js'
import type { HostEffect } from '../../element/host/host-effect.js'
import { ChangedBy, flushStructure } from '../../element/selection/observer.js'
import { originOf, recordOrigin, setAside } from '../../element/state/origin.js'
import { isWriting } from '../../scheduler/frame.js'
import { CollectionNode } from '../../signals/composites/collection.js'
import { asOneChange } from '../../signals/graph/change.js'
import { Flag } from '../../signals/graph/flags.js'
import { isMadeFor } from '../server/keys.js'
import { newRows, type ServerRows } from '../server/server-rows.js'
import type { ArrayItems, KeyedItem } from './array-items.js'
import { LeavingRows } from './leaving.js'
import { warnOfRemovedRow } from './mistakes.js'
import { moveRow, placeRows } from './placement.js'
import { planRows, type RowPlan, swapIn, withLeaving } from './plan.js'
import type { RepeatArrayOptions } from './repeat.js'
import { RowNode } from './row.js'
import { checkKeys, rowMaker } from './row-maker.js'

/** What gives the rows their signals. */
export type ItemSource = CollectionNode | ArrayItems

/** The rows in one container. */
export class RowList {
  /** Owns the rows. */
  _binding: HostEffect
  _server: ServerRows
  _options: RepeatArrayOptions<never>
  /** The rows in the page, also those that are leaving. */
  _order: RowNode[] = []
  _leaving: LeavingRows | undefined
  _source: ItemSource | undefined = undefined
  /** The node behind the last row. It marks the place of the rows while there are none. */
  _end: Node | null = null
  /** The server's reading of the children that `_order` goes by. */
  _reading = -1
  /** The client's own rows that a morph has taken out, to be used again. */
  _dropped = new Map<string, Element>()

  constructor(binding: HostEffect, server: ServerRows, options: RepeatArrayOptions<never>) {
    this._binding = binding
    this._server = server
    this._options = options
    if (options.transition !== undefined)
      this._leaving = new LeavingRows(options.transition, (faded) => this._removeFaded(faded))
  }

  /** Shows the rows of `items`. If that `isAnimated`, rows enter and leave with their transition. */
  _show(items: readonly KeyedItem[], source: ItemSource | undefined, isAnimated: boolean): void {
    const old = this._order
    // A shortcut past the plan, which would go through all rows between the two several times.
    const swap = source === this._source && swapIn(old, items)
    if (swap) {
      this._swap(...swap)
      return
    }
    const leaving = isAnimated ? this._leaving : undefined
    const shown = leaving ? withLeaving(old, items, standInFor) : items
    const plan = planRows(old, shown)
    const rows = this._rowsFor(plan, shown)
    this._place(plan, rows)
    // Rows that took no part in the plan are bound anew only for another source.
    const [start, end] = source === this._source ? [plan._start, plan._start + rows.length] : [0, shown.length]
    // A copy, since binding a row may change a list's own array.
    const toBind = shown.slice(start, end)
    this._source = source
    // A group of controls across the rows is read once, when all of them are bound.
    asOneChange(() => {
      for (let index = start; index < end && !(this._binding._flags & Flag.Disposed); index++) {
        const row = this._order[index] as RowNode
        const item = toBind[index - start] as KeyedItem
        const isNew = plan._from[index - plan._start] === -1
        if (isNew || row._item !== item || row._list !== source) this._bind(index, item, leaving, isNew)
      }
    })
  }

  /** Takes the rows as others have left them. `isMorphed` says that the client's own were not meant to go. */
  _catchUp(isMorphed: boolean): void {
    const server = this._server
    const host = this._binding._host
    // A binding that ran earlier in this round may have changed the container.
    flushStructure(ChangedBy.Binding, true)
    server._update()
    if (this._reading === server._readings) return
    checkKeys(host, server, this._options.template)
    this._reading = server._readings
    const present = server._seen.filter((row) => !server._unreadable.has(row._key))
    const elements = new Map(present.map((row) => [row._key, row._target]))
    const kept = new Map<string, RowNode>()
    for (const row of this._order) {
      const { _key: key, _target: element } = row
      if (elements.get(key) === element) kept.set(key, row)
      else {
        if (isMorphed && isMadeFor(element, key) && !element.isConnected) this._dropped.set(key, element)
        this._leaving?._revive(element)
        row._dispose()
      }
    }
    // A row that is moved later must not count as the library's.
    for (const element of elements.values()) recordOrigin(element, originOf(element, host))
    this._order = present.map(
      ({ _key, _target }) => kept.get(_key) ?? this._newRow(_target, { _key, _value: undefined }),
    )
  }

  _newRow(element: Element, item: KeyedItem): RowNode {
    return new RowNode(this._binding, this._binding._host, element, item)
  }

  /** Finds or makes the row of each item in the plan. All that can fail happens here, before the page is changed. */
  _rowsFor({ _start: start, _from: from }: RowPlan, items: readonly KeyedItem[]): RowNode[] {
    const make = rowMaker(this._binding._host, this._server, this._options)
    const rows: RowNode[] = []
    try {
      for (let index = 0; index < from.length; index++) {
        const oldIndex = from[index] as number
        if (oldIndex >= 0) rows.push(this._order[oldIndex] as RowNode)
        else {
          const item = items[start + index] as KeyedItem
          const element = this._server._rows.get(item._key) ?? this._dropped.get(item._key) ?? make(item._key)
          rows.push(this._newRow(element, item))
        }
      }
    } catch (error) {
      for (const [index, row] of rows.entries()) if (from[index] === -1) row._dispose()
      throw error
    }
    if (this._dropped.size) this._dropped.clear()
    return rows
  }

  _place(plan: RowPlan, rows: RowNode[]): void {
    const container = this._server._container
    const old = this._order
    this._findEnd()
    this._order = old.slice(0, plan._start).concat(rows, old.slice(plan._oldEnd))
    const count = container.childElementCount + this._order.length - old.length
    this._remove(plan._gone.map((index) => old[index] as RowNode))
    placeRows(container, rows, plan, old[plan._oldEnd]?._target ?? this._end)
    this._finishChange(count)
  }

  _findEnd(): void {
    const last = this._order.at(-1)
    if (last || this._end?.parentNode !== this._server._container) this._end = last?._target.nextSibling ?? null
  }

  _swap(first: number, last: number): void {
    const { _order: order } = this
    const container = this._server._container
    const [early, late] = [order[first], order[last]] as [RowNode, RowNode]
    const [count, behind] = [container.childElementCount, late._target.nextSibling]
    this._findEnd()
    moveRow(container, late._target, early._target)
    moveRow(container, early._target, behind)
    order[first] = late
    order[last] = early
    this._finishChange(count)
  }

  _remove(rows: RowNode[]): void {
    const container = this._server._container
    // A shortcut, since one call removes all children much faster.
    const isEmptied = rows.length > 1 && container.childNodes.length === rows.length
    for (const row of rows) {
      row._dispose()
      this._leaving?._revive(row._target)
      if (DEVELOPMENT) warnOfRemovedRow(this._binding._host, row._target)
      if (!isMadeFor(row._target, row._key)) setAside.add(row._target)
      if (!isEmptied) removeNode(row._target)
    }
    if (isEmptied) container.replaceChildren()
  }

  _removeFaded(faded: Set<Element>): void {
    flushStructure(isWriting ? ChangedBy.Binding : ChangedBy.Swap, isWriting)
    this._binding._run(() => {
      this._catchUp(false)
      const items = this._order.flatMap((row) => (faded.has(row._target) ? [] : row._item))
      const plan = planRows(this._order, items)
      this._place(plan, this._rowsFor(plan, items))
    })
    if (!isWriting) flushStructure(ChangedBy.Binding)
  }

  /** Has the observer deliver the change as this list's own, so that nobody reads the children for it. */
  _finishChange(count: number): void {
    const server = this._server
    server._notePlaced(this._order, this._end)
    // Unless an element has reacted by adding or removing a child.
    server._isPlacing = server._container.childElementCount === count
    try {
      flushStructure(ChangedBy.Binding, true)
    } finally {
      server._isPlacing = false
    }
  }

  _bind(index: number, item: KeyedItem, leaving: LeavingRows | undefined, isNew: boolean): void {
    const source = this._source
    let row = this._order[index] as RowNode
    const wasLeaving = row._item._isLeaving
    if (wasLeaving && item._isLeaving) return
    if (row._list) {
      // The key has another signal now, or none, so the same element is bound anew.
      if (!item._value && !item._isLeaving) row._restore()
      row._dispose()
      row = this._order[index] = this._newRow(row._target, item)
    }
    row._item = item
    if (item._isLeaving) {
      leaving?._add(row._target)
      return
    }
    if (DEVELOPMENT) newRows.delete(row._target)
    if (isNew) setAside.delete(row._target)
    if (wasLeaving) this._leaving?._revive(row._target)
    if (leaving && (isNew || wasLeaving)) playTransition(row._target, leaving._name, true)
    if (source && item._value)
      row._bind(this._options, source, source instanceof CollectionNode ? source._present(item._value) : item._value)
  }
}

/** The item of a row that leaves. */
const standInFor = ({ _item: item }: RowNode): KeyedItem =>
  item._isLeaving ? item : { _key: item._key, _value: undefined, _isLeaving: true }
