import { SourceBinding } from '../../bindings/source-binding.js'
import { playTransition } from '../../bindings/structure/animation.js'
import { removeNode } from '../../dom/nodes.js'
import { HostEffect, Touched } from '../../element/host/host-effect.js'
import { RESET, UNSET } from '../../element/host/types.js'
import { watchFocus } from '../../element/selection/focus-memory.js'
import { ChangedBy, flushStructure } from '../../element/selection/observer.js'
import { Display, KeyNode, owningKeyOf } from '../../element/state/key-node.js'
import { originOf, recordOrigin, setAside } from '../../element/state/origin.js'
import { requireFunction } from '../../signals/common/validate.js'
import { CollectionNode } from '../../signals/composites/collection.js'
import { asOneChange } from '../../signals/graph/change.js'
import { Flag } from '../../signals/graph/flags.js'
import { invalidate, track } from '../../signals/graph/graph.js'
import type { Reader } from '../../signals/graph/nodes.js'
import { isLoading } from '../../signals/primitives/task.js'
import { isMade, keyOfRow, rowsIn, type ServedRows, servedRows, servedRowsOf } from '../server/server-rows.js'
import { childrenVersionOf, trackChildren } from '../server/watch.js'
import { ArrayItems, type KeyedItem } from './array-items.js'
import { LeavingRows, nodeBehind } from './leaving.js'
import { newRows, noteNewRows, warnOfChangedItems, warnOfRemovedRow } from './mistakes.js'
import { moveRow, placeRows } from './placement.js'
import { differenceOf, isCurrent } from './plan.js'
import type { RepeatArrayOptions } from './repeat.js'
import { RowNode, requireKeys, rowMaker } from './row.js'

/** Keeps the children of a container in step with a list or an array. */
export class RepeatBinding extends SourceBinding {
  _options: RepeatArrayOptions<never>
  _list: CollectionNode | ArrayItems | undefined = undefined
  _rows = new Map<string, RowNode>()
  _order: RowNode[] = []
  _leaving: LeavingRows | undefined
  _runs = 0
  /** The node behind the last row. It marks the place of the rows while there are none. */
  _end: Node | null = null
  /** Whether the container's children may differ from `_order`, so that the next run must look at them. */
  _isDisturbed = true
  _isMorphed = false
  _isOwnChange = false
  /** How often the container's children had changed when this binding last changed or looked at them. */
  _knownVersion: number | undefined = undefined

  constructor(
    owner: Reader,
    host: HTMLElement,
    container: Element,
    source: unknown,
    options: RepeatArrayOptions<never>,
  ) {
    for (const name of ['bind', 'key'] as const) if (options[name] !== undefined) requireFunction(options[name], name)
    const leaving = options.transition === undefined ? undefined : new LeavingRows(options.transition)
    super(owner, host, container, 0, source)
    this._name = 'repeat'
    this._options = options
    this._leaving = leaving
    this._cleanup = () => leaving?._finish()
    watchFocus()
    new HostEffect(this, host, container, () => this._watchChildren())._start()
  }

  override _compute(): unknown {
    const source = this._source instanceof KeyNode ? track(this._source) : this._source
    const value = source instanceof CollectionNode ? source : super._compute()
    // Keys and order only. The values are the business of each row's own bindings.
    if (value instanceof CollectionNode) value._keyed._readShape(Object)
    return value
  }

  _apply(value: unknown): void {
    const isReset = this._source instanceof KeyNode && owningKeyOf(this._source)._display === Display.Reset
    if (value instanceof CollectionNode) {
      this._list = value
      this._show(value._keyed._ordered())
    } else if (Array.isArray(value) && !isReset) {
      const items = this._list instanceof ArrayItems ? this._list : (this._list = new ArrayItems())
      if (DEVELOPMENT) warnOfChangedItems(this._host, items, value)
      this._show(items._update(value, this._options.key as (item: unknown) => unknown))
    } else if (value != null && value !== UNSET && value !== RESET && !isReset)
      throw new TypeError('repeat needs an array, a list or a collection')
    else if (servedRows.has(this._target) && !isLoading(this)) {
      this._list = undefined
      this._show()
    }
  }

  /** Shows the rows of `items`, or without any the server's own. */
  _show(items?: KeyedItem[]): void {
    const container = this._target
    const served = servedRowsOf(container)
    // A binding that ran earlier in this round may have changed the container.
    flushStructure(ChangedBy.Binding, true)
    const dropped =
      this._isDisturbed || childrenVersionOf(this._target) !== this._knownVersion
        ? this._readChildren(served)
        : undefined
    const entries = items ?? [...served._rows.keys()].map((key) => ({ _key: key, _value: undefined }))
    const old = this._order
    const leaving = this._runs && !this._isMorphed ? this._leaving : undefined
    const { _start: start, _oldEnd: oldEnd, _end: end, _isSwap: isSwap } = differenceOf(old, entries, this._list)
    if (isSwap && !dropped) {
      this._swap(start, end - 1)
      return
    }
    const former = old.slice(start, oldEnd)
    const changed = entries.slice(start, end)
    // If that fails, the rows that it made so far are in no order, and the next run must drop them.
    this._isDisturbed = true
    const rows = this._rowsFor(changed, former, (key) => served._rows.get(key) ?? dropped?.get(key))
    this._isDisturbed = this._isMorphed = false
    if (DEVELOPMENT) for (const row of rows) newRows.delete(row._target)

    if (old.length || this._end?.parentNode !== container) this._end = nodeBehind(old.at(-1)?._target)
    served._shown = this._order = old.slice(0, start).concat(rows, old.slice(oldEnd))
    if (this._rows.size > entries.length) this._removeUnwanted(former, leaving)
    const added = rows.filter((row) => row._position < 0)
    const count = container.childElementCount + added.filter((row) => row._target.parentNode !== container).length
    placeRows(container, rows, old[oldEnd]?._target ?? this._end)
    if (leaving) for (const row of added) playTransition(row._target, leaving._name, true)
    this._finishChange(count)
    // A group of controls across the rows is read once, when all of them are bound.
    asOneChange(() => {
      for (let index = 0; index < rows.length && !(this._flags & Flag.Disposed); index++)
        if (!isCurrent(rows[index], changed[index], this._list)) this._bind(changed[index] as KeyedItem, start + index)
    })
  }

  _swap(first: number, last: number): void {
    const { _target: container, _order: order } = this
    const [early, late] = [order[first], order[last]] as [RowNode, RowNode]
    const [count, behind] = [container.childElementCount, late._target.nextSibling]
    moveRow(container, late._target, early._target)
    moveRow(container, early._target, behind)
    order[first] = late
    order[last] = early
    this._finishChange(count)
  }

  /** Unless an element has reacted by changing the container's `count`, there is nothing new in it to look for. */
  _finishChange(count: number): void {
    this._isOwnChange = this._target.childElementCount === count
    flushStructure(ChangedBy.Binding, true)
    if (this._isOwnChange) this._knownVersion = childrenVersionOf(this._target)
    this._isOwnChange = false
  }

  /** Finds or makes the row of each entry. All that can fail happens here, before the first change to the page. */
  _rowsFor(entries: KeyedItem[], candidates: RowNode[], absentRow: (key: string) => Element | undefined): RowNode[] {
    const run = ++this._runs
    const make = rowMaker(this._host, this._target, this._options.template)
    for (let index = 0; index < candidates.length; index++) (candidates[index] as RowNode)._position = index
    return entries.map(({ _key: key }, index) => {
      const row =
        (candidates[index]?._key === key ? candidates[index] : this._rows.get(key)) ??
        this._addRow(key, this._leaving?._recall(key) ?? absentRow(key) ?? make(key))
      row._wantedIn = run
      return row
    })
  }

  _addRow(key: string, element: Element): RowNode {
    const row = new RowNode(this, this._host, element, key)
    this._rows.set(key, row)
    setAside.delete(element)
    return row
  }

  /**
   * Notices what other code does to the rows. A row that was swapped for another of its key is bound
   * in the next frame. The rest waits for the list's next change, so that dragging a row is not undone.
   */
  _watchChildren(): void {
    trackChildren(this._target)
    if (!this._runs || this._isOwnChange || childrenVersionOf(this._target) === this._knownVersion) return
    this._knownVersion = childrenVersionOf(this._target)
    this._isDisturbed = true
    for (let child = this._target.firstElementChild; child; child = child.nextElementSibling) {
      const row = this._rows.get(keyOfRow(child) as string)
      if (row && row._target.parentNode !== this._target) invalidate(this)
    }
  }

  /** Takes the keyed children as they stand. Returns the rows from the template that a morph has taken out. */
  _readChildren(served: ServedRows): Map<string, Element> {
    requireKeys(this._host, this._target, this._options.template)
    const elements = rowsIn(this._target)
    const [rows, dropped] = [this._rows, new Map<string, Element>()]
    if (DEVELOPMENT && this._runs) noteNewRows(served, elements)
    served._update(elements)
    // A row that is moved must not count as made.
    for (const element of elements.values()) recordOrigin(element, originOf(element, this._host))
    for (const [key, row] of rows)
      if (elements.get(key) !== row._target && rows.delete(key)) {
        if (this._isMorphed && isMade(row._target) && !row._target.isConnected) dropped.set(key, row._target)
        row._dispose()
      }
    this._order = [...elements].map(([key, element]) => rows.get(key) ?? this._addRow(key, element))
    return dropped
  }

  _removeUnwanted(candidates: RowNode[], leaving: LeavingRows | undefined): void {
    const container = this._target
    const isEmptied = !leaving && !this._order.length && container.childNodes.length === candidates.length
    for (const row of candidates)
      if (row._wantedIn !== this._runs) {
        row._dispose()
        if (DEVELOPMENT) warnOfRemovedRow(this._host, row._target)
        if (!isMade(row._target)) setAside.add(row._target)
        if (isEmptied) continue
        this._rows.delete(row._key)
        if (leaving) leaving._add(row._key, row._target)
        else removeNode(row._target)
      }
    if (!isEmptied) return
    this._rows.clear()
    container.replaceChildren()
  }

  _bind({ _value: signal }: KeyedItem, position: number): void {
    const list = this._list
    let row = this._order[position] as RowNode
    if (row._signal) {
      // The key has another signal now, or none, so the same element is bound anew.
      if (!signal) row._restore()
      row._dispose()
      row = this._order[position] = this._addRow(row._key, row._target)
    }
    if (signal && list)
      row._bind(this._options, list, signal, list instanceof CollectionNode ? list._present(signal) : signal)
  }

  override _resync(touch: Touched): void {
    this._isDisturbed = true
    if (touch < Touched.Resync) return
    this._isMorphed = true
    // The morph may have made a leaving row into any other.
    for (const key of [...(this._leaving?._rows.keys() ?? [])]) this._leaving?._recall(key)
  }
}
