import { HostEffect } from '../element/host-effect.js'
import { select } from '../element/selection.js'
import type { ElementOf } from '../element/selector-types.js'
import { slotOf } from '../element/state.js'
import { trackStructure } from '../element/structure.js'
import type { AnyHostBinding, Key } from '../element/types.js'
import type { Selection } from '../element/ui-element.js'
import { type Collection, CollectionNode } from '../signals/collection.js'
import { Flag } from '../signals/flags.js'
import { invalidate, runTracked, track } from '../signals/graph.js'
import { isSignal } from '../signals/is-signal.js'
import type { Entry } from '../signals/keyed.js'
import type { Reader } from '../signals/nodes.js'
import type { Cleanup, Signal } from '../signals/types.js'
import { isFunction, requireFunction } from '../signals/validate.js'
import { placeRows } from './placement.js'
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
  _rows = new Map<string, RowNode>()
  /** Whether the container's children may differ from `_order`, so that the next run must look at them. */
  _isDisturbed = true
  /** The node behind the last row. It marks the place of the rows while there are none. */
  _end: Node | null = null
  _order: RowNode[] = []
  _runs = 0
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
    const entries = (runTracked(this) as Entry[] | undefined)?.slice()
    if (!entries) return
    if (this._isDisturbed) this._adopt()
    const rows = this._rows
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
    const last = this._order.at(-1)?._target
    if (last || this._end?.parentNode !== this._target) this._end = last?.nextSibling ?? null
    if (rows.size > order.length) this._removeUnwanted(order.length)
    placeRows(this._target, order, this._end)
    this._order = order
    for (let index = 0; index < order.length && !(this._flags & Flag.Disposed); index++)
      this._bind(entries[index] as Entry, index)
  }

  /**
   * Notices what other code does to the rows. A row that was swapped for another of its key is bound
   * in the next frame. The rest waits for the list's next change, so that dragging a row is not undone.
   */
  _watchChildren(): void {
    trackStructure(this._target)
    if (!this._runs) return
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
    this._order = [...elements].map(([key, element], position) => {
      const row = rows.get(key) ?? new RowNode(this, this._host, element)
      row._position = position
      rows.set(key, row)
      return row
    })
    this._isDisturbed = false
  }

  _model(): Element {
    const { content } = findTemplate(this._host, this._options.template)
    if (content.childElementCount !== 1) throw new Error('repeat needs a template with exactly one element')
    return content.firstElementChild as Element
  }

  _removeUnwanted(wanted: number): void {
    const container = this._target
    const rows = this._rows
    const isEmptied = !wanted && container.childNodes.length === rows.size
    for (const [key, row] of rows)
      if (row._wantedIn !== this._runs) {
        rows.delete(key)
        row._dispose()
        if (!isEmptied) row._target.remove()
      }
    if (isEmptied) container.replaceChildren()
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
      this._rows.set(entry._key, row)
    }
    row._item = item
    row._run(() => {
      const cleanup = this._options.bind(rowSelections(host, element), item as never, entry._key)
      if (isFunction(cleanup)) row._cleanup = cleanup as Cleanup
    })
  }

  override _resync(): void {
    this._isDisturbed = true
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
