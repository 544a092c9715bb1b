// One row of `repeat`.

import { ValueBinding } from '../../bindings/value-binding.js'
import { HostEffect } from '../../element/host/host-effect.js'
import type { AnyName } from '../../element/host/types.js'
import { ROW, type Watchable } from '../../element/selection/observer.js'
import type { ElementOf, FitsOf } from '../../element/selection/selector-types.js'
import { LiveSelection } from '../../element/selection.js'
import type { Selection, UIElement } from '../../element/ui-element.js'
import { isFunction } from '../../signals/common/validate.js'
import type { Reader } from '../../signals/graph/nodes.js'
import { ownedBy } from '../../signals/graph/ownership.js'
import type { KeyedItem } from './array-items.js'

/**
 * Selections within one row. Their host is the element that called `repeat`.
 * @example
 * const bind = (row: Row, name: Signal<string>) => row.first('b').sync(setText(name))
 */
export interface Row<Names = AnyName> {
  /** The row's own element. */
  readonly self: Selection<HTMLElement, UIElement, Names>
  /** Selects the first match in the row. */
  first<Selector extends string>(selector: Selector): Selection<ElementOf<Selector>, UIElement, Names, FitsOf<Selector>>
  first<Target extends Element>(selector: string): Selection<Target, UIElement, Names>
  /** Selects every match in the row. */
  all<Selector extends string>(selector: Selector): Selection<ElementOf<Selector>, UIElement, Names, FitsOf<Selector>>
  all<Target extends Element>(selector: string): Selection<Target, UIElement, Names>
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
    return new LiveSelection(this._row._host, this._row._target)
  }

  get first(): Row['first'] {
    return (selector: string) => new LiveSelection(this._row._host, this._row._target, `${selector}`) as never
  }

  get all(): Row['all'] {
    return (selector: string) => new LiveSelection(this._row._host, this._row._target, `${selector}`, true) as never
  }
}

/** Owns the bindings of one row. */
export class RowNode extends HostEffect {
  declare _target: Element
  _key: string
  _item: KeyedItem
  /** The list or the array's items that the row is bound to, if any. */
  _list: object | undefined = undefined

  constructor(owner: Reader, host: HTMLElement, element: Element, item: KeyedItem) {
    super(owner, host, element)
    this._key = item._key
    this._item = item
    ;(element as Watchable)[ROW] = this
  }

  /** Has the row show what the server rendered in it. */
  _restore(): void {
    for (const effect of ownedBy(this)) if (effect instanceof ValueBinding) effect._run(effect._restore, effect)
  }

  _bind(binder: Binder, list: object, item: unknown): void {
    this._list = list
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
