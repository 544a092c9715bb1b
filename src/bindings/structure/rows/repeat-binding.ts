import { removeNode } from '../../../dom/nodes.js'
import { HostEffect, Touched } from '../../../element/host/host-effect.js'
import { RESET, UNSET } from '../../../element/host/types.js'
import { watchFocus } from '../../../element/selection/focus-memory.js'
import {
  CHILDREN,
  Change,
  flushStructure,
  trackStructure,
  type Watchable,
} from '../../../element/selection/observer.js'
import { KeyNode } from '../../../element/state/key-node.js'
import { originOf, recordOrigin, setAside } from '../../../element/state/origin.js'
import { CollectionNode } from '../../../signals/composites/collection.js'
import { endChange, startChange } from '../../../signals/graph/batch.js'
import { cached } from '../../../signals/graph/cached.js'
import { Flag } from '../../../signals/graph/flags.js'
import { invalidate, track } from '../../../signals/graph/graph.js'
import type { Reader } from '../../../signals/graph/nodes.js'
import { requireFunction } from '../../../signals/graph/validate.js'
import { SourceBinding } from '../../source-binding.js'
import { placeRows } from '../placement.js'
import { copierFor, findTemplate, type TemplateReference } from '../template.js'
import { ArrayItems, type KeyedItem } from './array-items.js'
import type { RepeatArrayOptions } from './repeat.js'
import { isMade, madeRows, RowNode } from './row.js'

/** For each container, the server's rows that have left it, by key. They outlast a connection. */
const absentRows = /* @__PURE__ */ new WeakMap<Element, Map<string, Element>>()

/** Keeps the children of a container in step with a list or an array. */
export class RepeatBinding extends SourceBinding {
  _options: RepeatArrayOptions<never>
  _rows = new Map<string, RowNode>()
  /** Whether the container's children may differ from `_order`, so that the next run must look at them. */
  _isDisturbed = true
  /** The node behind the last row. It marks the place of the rows while there are none. */
  _end: Node | null = null
  _isMorphed = false
  /** The rows from the template that a morph has just taken out. */
  _dropped = new Map<string, Element>()
  _order: RowNode[] = []
  _runs = 0
  /** How many children of the container are no rows. */
  _otherChildren = 0
  /** How often the container's children had changed when this binding last changed or looked at them. */
  _knownVersion: number | undefined = undefined
  _list: CollectionNode | ArrayItems | undefined

  constructor(
    owner: Reader,
    host: HTMLElement,
    container: Element,
    source: unknown,
    options: RepeatArrayOptions<never>,
  ) {
    for (const name of ['bind', 'key'] as const) if (options[name] !== undefined) requireFunction(options[name], name)
    super(owner, host, container, 0, source)
    this._name = 'repeat'
    this._options = options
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
    if (value instanceof CollectionNode) {
      this._list = value
      this._show(value._keyed._ordered())
    } else if (Array.isArray(value)) {
      const items = this._list instanceof ArrayItems ? this._list : (this._list = new ArrayItems())
      this._show(items._update(value, this._options.key as (item: unknown) => unknown))
    } else if (value != null && value !== UNSET && value !== RESET)
      throw new TypeError('repeat needs an array, a list or a collection')
  }

  _show(entries: KeyedItem[]): void {
    // A binding that ran earlier in this round may have changed the container.
    flushStructure(Change.Binding)
    if (this._isDisturbed || this._childrenVersion() !== this._knownVersion) this._adopt()
    const old = this._order
    // Rows that stand unchanged at either end take no part.
    let start = 0
    let oldEnd = old.length
    let end = entries.length
    for (; start < end && start < oldEnd && this._isCurrent(old[start], entries[start]); ) start++
    for (; start < end && start < oldEnd && this._isCurrent(old[oldEnd - 1], entries[end - 1]); oldEnd--) end--
    const leaving = old.slice(start, oldEnd)
    const changed = entries.slice(start, end)
    // If that fails, the rows that it made so far are in no order, and the next run must drop them.
    this._isDisturbed = true
    const rows = this._rowsFor(changed, leaving)
    this._isDisturbed = this._isMorphed = false
    this._dropped.clear()

    const last = old.at(-1)?._target
    if (last || this._end?.parentNode !== this._target) this._end = last?.nextSibling ?? null
    this._order = old.slice(0, start).concat(rows, old.slice(oldEnd))
    if (this._rows.size > entries.length) this._removeUnwanted(leaving)
    placeRows(this._target, rows, old[oldEnd]?._target ?? this._end)
    flushStructure(Change.Binding)
    // Unless an element reacted by changing the container, there is nothing new in it to look for.
    if (this._target.childElementCount === entries.length + this._otherChildren)
      this._knownVersion = this._childrenVersion()
    // A group of controls across the rows is read once, when all of them are bound.
    startChange()
    for (let index = 0; index < rows.length && !(this._flags & Flag.Disposed); index++)
      if (!this._isCurrent(rows[index], changed[index])) this._bind(changed[index] as KeyedItem, start + index)
    endChange()
  }

  _isCurrent(row: RowNode | undefined, entry: KeyedItem | undefined): boolean {
    return !!row && !!entry && row._signal === entry._value && row._key === entry._key && row._list === this._list
  }

  _childrenVersion(): number | undefined {
    return (this._target as Watchable)[CHILDREN]?._version
  }

  /** Finds or makes the row of each entry. All that can fail happens here, before the first change to the page. */
  _rowsFor(entries: KeyedItem[], candidates: RowNode[]): RowNode[] {
    const run = ++this._runs
    const absent = absentRows.get(this._target)
    let copy: (() => Element) | undefined
    for (let index = 0; index < candidates.length; index++) (candidates[index] as RowNode)._position = index
    return entries.map(({ _key: key }, index) => {
      let row = candidates[index]?._key === key ? candidates[index] : this._rows.get(key)
      if (!row) {
        const returning = absent?.get(key) ?? this._dropped.get(key)
        if (!returning && !this._options.template)
          throw new Error(`repeat has no row and no template for the key "${key}"`)
        const element = returning ?? (copy ??= copierFor(this._target, this._model()))()
        if (!returning) {
          element.setAttribute('data-key', key)
          madeRows.set(element, key)
        }
        setAside.delete(element)
        row = this._addRow(key, element)
      }
      row._wantedIn = run
      return row
    })
  }

  _addRow(key: string, element: Element): RowNode {
    const row = new RowNode(this, this._host, element, key)
    this._rows.set(key, row)
    return row
  }

  /**
   * Notices what other code does to the rows. A row that was swapped for another of its key is bound
   * in the next frame. The rest waits for the list's next change, so that dragging a row is not undone.
   */
  _watchChildren(): void {
    trackStructure(this._target, CHILDREN)
    if (!this._runs || this._childrenVersion() === this._knownVersion) return
    this._knownVersion = this._childrenVersion()
    let index = 0
    for (let child = this._target.firstElementChild; child; child = child.nextElementSibling) {
      if (child === this._order[index]?._target) index++
      else if (child.hasAttribute('data-key')) {
        const row = this._rows.get(child.getAttribute('data-key') as string)
        this._isDisturbed = true
        if (row && row._target.parentNode !== this._target) invalidate(this)
      }
    }
    this._isDisturbed ||= index < this._order.length
  }

  /** Takes the keyed children as they stand. */
  _adopt(): void {
    const elements = new Map<string, Element>()
    for (let child = this._target.firstElementChild; child; child = child.nextElementSibling) {
      const key = child.getAttribute('data-key')
      if (key === null) {
        // Other children, such as a heading, may stand beside the rows. One that looks like a row is a mistake.
        if (this._options.template && child.localName !== 'template' && child.localName === this._model().localName)
          throw new Error(`repeat found a <${child.localName}> without data-key`)
      } else if (elements.has(key)) throw new Error(`repeat found the data-key "${key}" twice`)
      else elements.set(key, child)
    }
    // A row that is moved must not count as made.
    for (const element of elements.values()) recordOrigin(element, originOf(element, this._host))
    const rows = this._rows
    for (const [key, row] of rows)
      if (elements.get(key) !== row._target && rows.delete(key)) {
        if (this._isMorphed && isMade(row._target) && !row._target.isConnected) this._dropped.set(key, row._target)
        row._dispose()
      }
    this._order = [...elements].map(([key, element]) => rows.get(key) ?? this._addRow(key, element))
    this._otherChildren = this._target.childElementCount - elements.size
    this._isDisturbed = false
  }

  _model(): Element {
    const content = findTemplate(this._host, this._options.template as TemplateReference)
    if (content.childElementCount !== 1) throw new Error('repeat needs a template with exactly one element')
    return content.firstElementChild as Element
  }

  _removeUnwanted(candidates: RowNode[]): void {
    const container = this._target
    const isEmptied = !this._order.length && container.childNodes.length === candidates.length
    for (const row of candidates)
      if (row._wantedIn !== this._runs) {
        row._dispose()
        if (!isMade(row._target)) {
          cached(absentRows, container, () => new Map()).set(row._key, row._target)
          setAside.add(row._target)
        }
        if (isEmptied) continue
        this._rows.delete(row._key)
        removeNode(row._target)
      }
    if (!isEmptied) return
    this._rows.clear()
    container.replaceChildren()
  }

  _bind(entry: KeyedItem, position: number): void {
    let row = this._order[position] as RowNode
    if (!entry._value) return
    if (row._signal) {
      // The key has another signal now, so the same element is bound anew.
      row._dispose()
      row = this._order[position] = this._addRow(row._key, row._target)
    }
    const list = this._list as object
    row._bind(
      this._options,
      list,
      entry._value,
      list instanceof CollectionNode ? list._present(entry._value) : entry._value,
    )
  }

  override _resync(touch: Touched): void {
    this._isMorphed ||= touch >= Touched.Resync
    this._isDisturbed = true
  }
}
