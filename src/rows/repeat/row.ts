// One row of `repeat`.

import type { TemplateReference } from '../../bindings/structure/template.js'
import { copierFor, findTemplate } from '../../bindings/structure/template.js'
import { ValueBinding } from '../../bindings/value-binding.js'
import { HostEffect } from '../../element/host/host-effect.js'
import type { AnyName } from '../../element/host/types.js'
import { ROW, type Watchable } from '../../element/selection/observer.js'
import type { ElementOf, FitsOf } from '../../element/selection/selector-types.js'
import { LiveSelection } from '../../element/selection.js'
import type { Selection, UIElement } from '../../element/ui-element.js'
import type { Signal } from '../../signals/common/types.js'
import { isFunction } from '../../signals/common/validate.js'
import type { Reader } from '../../signals/graph/nodes.js'
import { ownedBy } from '../../signals/graph/ownership.js'
import { keyOfRow, MADE_FOR, type MaybeMade } from '../server/server-rows.js'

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
    ;(element as Watchable)[ROW] = this
  }

  /** Has the row show what the server rendered in it. */
  _restore(): void {
    for (const effect of ownedBy(this)) if (effect instanceof ValueBinding) effect._run(effect._restore, effect)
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

function modelOf(host: HTMLElement, template: TemplateReference): Element {
  const content = findTemplate(host, template)
  if (content.childElementCount !== 1) throw new Error('repeat needs a template with exactly one element')
  return content.firstElementChild as Element
}

/** Makes the function that makes a row for a key. The template is looked for when the first is needed. */
export function rowMaker(
  host: HTMLElement,
  container: Element,
  template?: TemplateReference,
): (key: string) => Element {
  let copy: (() => Element) | undefined
  return (key) => {
    if (!template) throw new Error(`repeat has no row and no template for the key "${key}"`)
    const row: MaybeMade = (copy ??= copierFor(container, modelOf(host, template)))()
    row.setAttribute('data-key', key)
    row[MADE_FOR] = key
    return row
  }
}

/** Other children, such as a heading, may stand beside the rows. Throws for one that looks like a row and has no key. */
export function requireKeys(host: HTMLElement, container: Element, template?: TemplateReference): void {
  for (let child = template ? container.firstElementChild : null; child; child = child.nextElementSibling)
    if (
      keyOfRow(child) === null &&
      child.localName !== 'template' &&
      child.localName === modelOf(host, template as TemplateReference).localName
    )
      throw new Error(`repeat found a <${child.localName}> without data-key`)
}
