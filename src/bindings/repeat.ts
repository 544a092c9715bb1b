import { HostEffect } from '../element/host-effect.js'
import { select } from '../element/selection.js'
import type { ElementOf } from '../element/selector-types.js'
import { slotOf } from '../element/state.js'
import type { AnyHostBinding, Key } from '../element/types.js'
import type { Selection } from '../element/ui-element.js'
import { type Collection, CollectionNode } from '../signals/collection.js'
import { Flag } from '../signals/flags.js'
import { runTracked, track } from '../signals/graph.js'
import { isSignal } from '../signals/is-signal.js'
import type { Entry } from '../signals/keyed.js'
import type { Reader } from '../signals/nodes.js'
import type { Cleanup, Signal } from '../signals/types.js'
import { isFunction, requireFunction } from '../signals/validate.js'
import { longestRisingRun, moveRow } from './placement.js'
import { bindNode } from './source-binding.js'
import { findTemplate, type TemplateReference } from './template.js'

/** Selections within one row. Their host is the element that called `repeat`. */
export interface Row {
  /** The row's own element. */
  readonly self: Selection
  /** Selects the first match in the row. */
  first<Selector extends string>(selector: Selector): Selection<ElementOf<Selector>>
  /** Selects every match in the row. */
  all<Selector extends string>(selector: Selector): Selection<ElementOf<Selector>>
}

/** Options of `repeat`. */
export interface RepeatOptions<Item> {
  /** Holds the one element that is cloned for each new key. */
  template: TemplateReference
  /** Binds one row. What it makes ends when the row is removed, and a function that it returns runs then. */
  bind(row: Row, item: Item, key: string): unknown
}

/** Owns the bindings of one row. */
class RowNode extends HostEffect {
  declare _target: Element
  _item: unknown = undefined
  /** The row's place at the last run, or -1 before it has one. */
  _position = -1
  /** The last run that wanted the row. */
  _wantedIn = 0
}

class RepeatBinding extends HostEffect {
  declare _target: Element
  _source: unknown
  _options: RepeatOptions<never>
  /** The rows by key, once the server's are adopted. */
  _rows: Map<string, RowNode> | undefined
  _order: RowNode[] = []
  _runs = 0
  _list: CollectionNode | undefined

  constructor(owner: Reader, host: HTMLElement, container: Element, source: unknown, options: RepeatOptions<never>) {
    requireFunction(options?.bind, 'bind')
    super(owner, host, container)
    this._source = source
    this._options = options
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
    const entries = (runTracked(this) as Entry[] | undefined)?.slice()
    if (!entries) return
    const rows = (this._rows ??= this._adopt())
    const run = ++this._runs
    // All that can fail comes before the first change to the page.
    const model = entries.some((entry) => !rows.has(entry._key)) ? this._model() : undefined
    const order = entries.map(({ _key: key }) => {
      let row = rows.get(key)
      if (!row) {
        const element = this._target.ownerDocument.importNode(model as Element, true)
        element.setAttribute('data-key', key)
        row = new RowNode(this, this._host, element)
        rows.set(key, row)
      }
      row._wantedIn = run
      return row
    })
    const end = this._findEnd()
    if (rows.size > order.length) this._removeUnwanted(order.length)
    this._place(order, end)
    this._order = order
    for (let index = 0; index < order.length && !(this._flags & Flag.Disposed); index++)
      this._bind(entries[index] as Entry, index)
  }

  /** Takes the keyed children as they stand. */
  _adopt(): Map<string, RowNode> {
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
    const rows = new Map<string, RowNode>()
    this._order = [...elements].map(([key, element], position) => {
      const row = new RowNode(this, this._host, element)
      row._position = position
      rows.set(key, row)
      return row
    })
    return rows
  }

  _model(): Element {
    const { content } = findTemplate(this._host, this._options.template)
    if (content.childElementCount !== 1) throw new Error('repeat needs a template with exactly one element')
    return content.firstElementChild as Element
  }

  /** The node behind the last row, before which rows at the end go. */
  _findEnd(): Node | null {
    return this._order.at(-1)?._target.nextSibling ?? null
  }

  _removeUnwanted(wanted: number): void {
    const container = this._target
    const rows = this._rows as Map<string, RowNode>
    const isEmptied = !wanted && container.childNodes.length === rows.size
    for (const [key, row] of rows)
      if (row._wantedIn !== this._runs) {
        rows.delete(key)
        row._dispose()
        if (!isEmptied) row._target.remove()
      }
    if (isEmptied) container.replaceChildren()
  }

  _place(order: RowNode[], end: Node | null): void {
    const container = this._target
    const positions = new Int32Array(order.length)
    let highest = -1
    let isSorted = true
    for (let index = 0; index < order.length; index++) {
      const position = (order[index] as RowNode)._position
      positions[index] = position
      if (position > highest) highest = position
      else if (position >= 0) isSorted = false
    }
    const staying = isSorted ? undefined : longestRisingRun(positions)
    let before = end
    for (let index = order.length - 1; index >= 0; index--) {
      const element = (order[index] as RowNode)._target
      if ((positions[index] as number) < 0) {
        // A stretch of new rows goes in front to back, so that their elements connect in document order.
        const last = index
        while (index && (positions[index - 1] as number) < 0) index--
        for (let next = index; next <= last; next++) container.insertBefore((order[next] as RowNode)._target, before)
      } else if (staying && !staying.has(index)) moveRow(container, element, before)
      before = (order[index] as RowNode)._target
    }
  }

  _bind(entry: Entry, position: number): void {
    let row = this._order[position] as RowNode
    row._position = position
    const item = entry._value && this._list?._present(entry._value)
    if (!item || row._item === item) return
    const { _host: host, _target: element } = row
    if (row._item) {
      // The key has another signal now, so the same element is bound anew.
      row._dispose()
      row = Object.assign(new RowNode(this, host, element), { _position: position })
      this._order[position] = row
      this._rows?.set(entry._key, row)
    }
    row._item = item
    row._run(() => {
      const cleanup = this._options.bind(rowSelections(host, element), item as never, entry._key)
      if (isFunction(cleanup)) row._cleanup = cleanup as Cleanup
    })
  }

  override _resync(): void {
    while (this._lastChild) this._lastChild._dispose()
    this._rows = undefined
  }
}

const rowSelections = (host: HTMLElement, element: Element): Row => ({
  self: select(host, element),
  first: (selector) => select(host, element, `${selector}`),
  all: (selector) => select(host, element, `${selector}`, true),
})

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
