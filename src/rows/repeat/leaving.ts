import {
  finishTransition,
  isEntering,
  playTransition,
  requireTransitionName,
  stopTransition,
} from '../../bindings/structure/animation.js'
import { matches, removeNode } from '../../dom/nodes.js'
import { asOwnWrite } from '../../element/selection/observer.js'

/** The rows of one `repeat` that play their transition before they go. */
export class LeavingRows {
  _name: string
  _rows = new Map<string, { _element: Element; _revive(): void }>()

  constructor(name: string) {
    requireTransitionName(name)
    this._name = name
  }

  /** Lets a row leave. Meanwhile it takes no input and submits nothing. */
  _add(key: string, row: Element): void {
    const controls = [row, ...row.querySelectorAll('[name]')].filter((part) => matches(part, '[name]:not([disabled])'))
    const marks = controls.map((control): [Element, string] => [control, 'disabled'])
    if (!row.hasAttribute('inert')) marks.push([row, 'inert'])
    for (const [element, name] of marks) element.setAttribute(name, '')
    const revive = () => {
      this._rows.delete(key)
      stopTransition(row)
      for (const [element, name] of marks) element.removeAttribute(name)
    }
    this._rows.set(key, { _element: row, _revive: revive })
    playTransition(row, this._name, false, () => {
      revive()
      asOwnWrite(() => removeNode(row))
    })
  }

  /** The row of `key`, if that is leaving. It then stays. */
  _recall(key: string): Element | undefined {
    const leaving = this._rows.get(key)
    leaving?._revive()
    return leaving?._element
  }

  _finish(): void {
    for (const { _element: row } of [...this._rows.values()]) finishTransition(row)
  }
}

/** The node behind `row` and the rows that are leaving. */
export function nodeBehind(row: Node | undefined): Node | null {
  let node = row?.nextSibling ?? null
  while (node && isEntering(node as Element) === false) node = node.nextSibling
  return node
}
