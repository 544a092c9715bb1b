// One row of `repeat`.

import { HostEffect } from '../../../element/host/host-effect.js'
import type { AnyName } from '../../../element/host/types.js'
import type { ElementOf, FitsOf } from '../../../element/selection/selector-types.js'
import { select } from '../../../element/selection.js'
import type { Selection, UIElement } from '../../../element/ui-element.js'
import type { Reader } from '../../../signals/graph/nodes.js'
import type { Signal } from '../../../signals/graph/types.js'
import { isFunction } from '../../../signals/graph/validate.js'

/** Selections within one row. Their host is the element that called `repeat`. */
export interface Row {
  /** The row's own element. */
  readonly self: Selection
  /** Selects the first match in the row. */
  first<Selector extends string>(
    selector: Selector,
  ): Selection<ElementOf<Selector>, UIElement, AnyName, FitsOf<Selector>>
  first<Target extends Element>(selector: string): Selection<Target>
  /** Selects every match in the row. */
  all<Selector extends string>(selector: Selector): Selection<ElementOf<Selector>, UIElement, AnyName, FitsOf<Selector>>
  all<Target extends Element>(selector: string): Selection<Target>
}

interface Binder {
  bind?(row: Row, item: never, key: string): unknown
}

/** Getters, so that a row makes only what is used and can still be destructured. */
class RowSelections implements Row {
  _row: RowNode

  constructor(row: RowNode) {
    this._row = row
  }

  get self(): Selection {
    return select(this._row._host, this._row._target)
  }

  get first(): Row['first'] {
    return (selector: string) => select(this._row._host, this._row._target, `${selector}`) as never
  }

  get all(): Row['all'] {
    return (selector: string) => select(this._row._host, this._row._target, `${selector}`, true) as never
  }
}

/** The key that each row from a template was made for. A morph may give it another, and it is the server's then. */
export const madeRows = /* @__PURE__ */ new WeakMap<Element, string>()

/** Whether `repeat` made the row, and so can make it again. */
export const isMade = (row: Element): boolean => madeRows.get(row) === row.getAttribute('data-key')

/** Owns the bindings of one row. */
export class RowNode extends HostEffect {
  declare _target: Element
  _key: string
  /** What the row is bound to: a list or an array's items, and the signal that they have for the key. */
  _list: object | undefined = undefined
  _signal: Signal<unknown> | undefined = undefined
  /** The row's place among those that a run looks at, or -1 for a new one. */
  _position = -1
  /** The last run that wanted the row. */
  _wantedIn = 0

  constructor(owner: Reader, host: HTMLElement, element: Element, key: string) {
    super(owner, host, element)
    this._key = key
  }

  _bind(binder: Binder, list: object, signal: Signal<unknown>, item: unknown): void {
    this._list = list
    this._signal = signal
    this._run(
      (presented) => {
        const cleanup = binder.bind?.(new RowSelections(this), presented as never, this._key)
        if (isFunction(cleanup)) this._cleanup = cleanup
      },
      undefined,
      item,
    )
  }
}
