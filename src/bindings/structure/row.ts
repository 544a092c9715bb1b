// One row of `repeat`.

import { HostEffect } from '../../element/host/host-effect.js'
import type { ElementOf } from '../../element/selection/selector-types.js'
import { select } from '../../element/selection.js'
import type { Selection } from '../../element/ui-element.js'
import type { CollectionNode } from '../../signals/composites/collection.js'
import type { Reader } from '../../signals/graph/nodes.js'
import type { Signal } from '../../signals/graph/types.js'
import { isFunction } from '../../signals/graph/validate.js'

/** Selections within one row. Their host is the element that called `repeat`. */
export interface Row {
  /** The row's own element. */
  readonly self: Selection
  /** Selects the first match in the row. */
  first<Selector extends string>(selector: Selector): Selection<ElementOf<Selector>>
  /** Selects every match in the row. */
  all<Selector extends string>(selector: Selector): Selection<ElementOf<Selector>>
}

interface Binder {
  bind(row: Row, item: never, key: string): unknown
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
    return (selector) => select(this._row._host, this._row._target, `${selector}`)
  }

  get all(): Row['all'] {
    return (selector) => select(this._row._host, this._row._target, `${selector}`, true)
  }
}

/** Owns the bindings of one row. */
export class RowNode extends HostEffect {
  declare _target: Element
  _key: string
  /** What the row is bound to: a list, and the signal that its keyed core has for the key. */
  _list: CollectionNode | undefined = undefined
  _signal: Signal<unknown> | undefined = undefined
  /** The row's place among those that a run looks at, or -1 for a new one. */
  _position = -1
  /** The last run that wanted the row. */
  _wantedIn = 0

  constructor(owner: Reader, host: HTMLElement, element: Element, key: string) {
    super(owner, host, element)
    this._key = key
  }

  _bind(binder: Binder, list: CollectionNode, signal: Signal<unknown>): void {
    this._list = list
    this._signal = signal
    this._run(this._callBinder, this, binder, list._present(signal))
  }

  _callBinder(binder: Binder, item: unknown): void {
    const cleanup = binder.bind(new RowSelections(this), item as never, this._key)
    if (isFunction(cleanup)) this._cleanup = cleanup
  }
}
