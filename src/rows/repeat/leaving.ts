import { playTransition, stopTransition } from '../../bindings/structure/animation.js'
import { matches } from '../../dom/nodes.js'
import { bindingQueue, requestFlush } from '../../scheduler/frame.js'
import type { Queued } from '../../signals/graph/batch.js'

/** The rows of one `repeat` that play their transition before they go. */
export class LeavingRows {
  _name: string
  /** For each, the attributes that it was given. */
  _marks = new Map<Element, [Element, string][]>()
  /** Those whose transition is over. They go together, since each change of the page costs a search of its host. */
  _faded = new Set<Element>()
  _removal: Queued

  constructor(name: string, remove: (rows: Set<Element>) => void) {
    this._name = name
    const removeFaded = () => {
      const faded = new Set(this._faded)
      for (const row of faded) this._revive(row)
      if (faded.size) remove(faded)
    }
    this._removal = { _flags: 0, _settle: removeFaded }
  }

  /** Lets a row leave. Meanwhile it takes no input and submits nothing. */
  _add(row: Element): void {
    const controls = [row, ...row.querySelectorAll('[name]')].filter((part) => matches(part, '[name]:not([disabled])'))
    const marks = controls.map((control): [Element, string] => [control, 'disabled'])
    if (!row.hasAttribute('inert')) marks.push([row, 'inert'])
    for (const [element, name] of marks) element.setAttribute(name, '')
    this._marks.set(row, marks)
    playTransition(row, this._name, false, () => {
      // Animations end just ahead of the frame's bindings, so the row is not drawn again.
      if (!this._faded.size) bindingQueue.push(this._removal)
      this._faded.add(row)
      requestFlush()
    })
  }

  /** Makes a row as it was before it began to leave, if it has. */
  _revive(row: Element): void {
    const marks = this._marks.get(row)
    if (!marks) return
    stopTransition(row)
    for (const [element, name] of marks) element.removeAttribute(name)
    this._marks.delete(row)
    this._faded.delete(row)
  }

  /** Removes all of them now. */
  _finish(): void {
    this._faded = new Set(this._marks.keys())
    this._removal._settle(false)
  }
}
