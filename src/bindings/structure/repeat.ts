import { HostEffect } from '../../element/host/host-effect.js'
import type { AnyHostBinding, Key } from '../../element/host/types.js'
import { CHILDREN, flushStructure, trackStructure, type Watchable } from '../../element/selection/observer.js'
import { slotOf } from '../../element/state/keys.js'
import { type Collection, CollectionNode } from '../../signals/composites/collection.js'
import type { Entry } from '../../signals/composites/keyed.js'
import { Flag } from '../../signals/graph/flags.js'
import { invalidate, runTracked, track } from '../../signals/graph/graph.js'
import { isSignal, type Reader } from '../../signals/graph/nodes.js'
import type { Signal } from '../../signals/graph/types.js'
import { requireFunction } from '../../signals/graph/validate.js'
import { bindNode } from '../source-binding.js'
import { placeRows } from './placement.js'
import { type Row, RowNode } from './row.js'
import { findTemplate, type TemplateReference } from './template.js'

/** Options of `repeat`. */
export interface RepeatOptions<Item> {
  /** Holds the one element that is cloned for each new key. */
  template: TemplateReference
  /** Binds one row. What it makes ends when the row is removed, and a function that it returns runs then. */
  bind(row: Row, item: Item, key: string): unknown
}

class RepeatBinding extends HostEffect {
  declare _target: Element
  _source: unknown
  _options: RepeatOptions<never>
  _rows = new Map<string, RowNode>()
  /** Whether the container's children may differ from `_order`, so that the next run must look at them. */
  _isDisturbed = true
  /** The node behind the last row. It marks the place of the rows while there are none. */
  _end: Node | null = null
  _order: RowNode[] = []
  _runs = 0
  /** How many children of the container are no rows. */
  _otherChildren = 0
  /** How often the container's children had changed when this binding last changed or looked at them. */
  _knownVersion: number | undefined = undefined
  _list: CollectionNode | undefined

  constructor(owner: Reader, host: HTMLElement, container: Element, source: unknown, options: RepeatOptions<never>) {
    requireFunction(options?.bind, 'bind')
    super(owner, host, container)
    this._source = source
    this._options = options
    new HostEffect(this, host, container, () => this._watchChildren())._start()
  }

  override _compute(): Entry[] | undefined {
    const list = isSignal(this._source) ? this._source : track(slotOf(this._host, this._source as Key))
    if (!list) return
    if (!(list instanceof CollectionNode)) throw new TypeError('repeat needs a list or a collection')
    this._list = list
    // Keys and order only. The values are the business of each row's own bindings.
    return list._keyed._readShape(() => list._keyed._ordered())
  }

  override _execute(): void {
    const entries = runTracked(this) as Entry[] | undefined
    if (!entries) return
    // A binding that ran earlier in this round may have changed the container.
    flushStructure()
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
    const rows = this._rowsFor(changed, leaving)

    const last = old.at(-1)?._target
    if (last || this._end?.parentNode !== this._target) this._end = last?.nextSibling ?? null
    this._order = old.slice(0, start).concat(rows, old.slice(oldEnd))
    if (this._rows.size > entries.length) this._removeUnwanted(leaving)
    placeRows(this._target, rows, old[oldEnd]?._target ?? this._end)
    flushStructure()
    // Unless an element reacted by changing the container, there is nothing new in it to look for.
    if (this._target.childElementCount === entries.length + this._otherChildren)
      this._knownVersion = this._childrenVersion()
    for (let index = 0; index < rows.length && !(this._flags & Flag.Disposed); index++)
      if (!this._isCurrent(rows[index], changed[index])) this._bind(changed[index] as Entry, start + index)
  }

  _isCurrent(row: RowNode | undefined, entry: Entry | undefined): boolean {
    return !!row && !!entry && row._signal === entry._value && row._key === entry._key && row._list === this._list
  }

  _childrenVersion(): number | undefined {
    return (this._target as Watchable)[CHILDREN]?._version
  }

  /** Finds or makes the row of each entry. All that can fail happens here, before the first change to the page. */
  _rowsFor(entries: Entry[], candidates: RowNode[]): RowNode[] {
    const run = ++this._runs
    let model: Element | undefined
    for (let index = 0; index < candidates.length; index++) (candidates[index] as RowNode)._position = index
    return entries.map(({ _key: key }, index) => {
      let row = candidates[index]?._key === key ? candidates[index] : this._rows.get(key)
      if (!row) {
        model ??= this._model()
        const element = this._target.ownerDocument.importNode(model, true)
        element.setAttribute('data-key', key)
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
        if (child.localName !== 'template' && child.localName === this._model().localName)
          throw new Error(`repeat found a <${child.localName}> without data-key`)
      } else if (elements.has(key)) throw new Error(`repeat found the data-key "${key}" twice`)
      else elements.set(key, child)
    }
    const rows = this._rows
    for (const [key, row] of rows) if (elements.get(key) !== row._target && rows.delete(key)) row._dispose()
    this._order = [...elements].map(([key, element]) => rows.get(key) ?? this._addRow(key, element))
    this._otherChildren = this._target.childElementCount - elements.size
    this._isDisturbed = false
  }

  _model(): Element {
    const { content } = findTemplate(this._host, this._options.template)
    if (content.childElementCount !== 1) throw new Error('repeat needs a template with exactly one element')
    return content.firstElementChild as Element
  }

  _removeUnwanted(candidates: RowNode[]): void {
    const container = this._target
    const isEmptied = !this._order.length && container.childNodes.length === candidates.length
    for (const row of candidates)
      if (row._wantedIn !== this._runs) {
        row._dispose()
        if (isEmptied) continue
        this._rows.delete(row._key)
        row._target.remove()
      }
    if (!isEmptied) return
    this._rows.clear()
    container.replaceChildren()
  }

  _bind(entry: Entry, position: number): void {
    let row = this._order[position] as RowNode
    if (!entry._value) return
    if (row._signal) {
      // The key has another signal now, so the same element is bound anew.
      row._dispose()
      row = this._order[position] = this._addRow(row._key, row._target)
    }
    row._bind(this._options, this._list as CollectionNode, entry._value)
  }

  override _resync(): void {
    this._isDisturbed = true
  }
}

/**
 * Keeps one child of the target for each item of a list or collection. The server's children with a
 * `data-key` are adopted, and `template` is cloned for new keys.
 * @example
 * this.first('ul').sync(
 *   repeat(todos, { template: 'template', bind: (row, todo) => row.first('span').sync(setText(() => todo.get().title)) }),
 * )
 */
export const repeat = <T, Item extends Signal<T> = Signal<T>>(
  list: Collection<T, Item> | string | symbol,
  options: RepeatOptions<Item>,
): AnyHostBinding => bindNode((owner, host, container) => new RepeatBinding(owner, host, container, list, options))
