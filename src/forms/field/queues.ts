// When fields reconcile. Anybody may read a form at any time, so a value is written at once, even inside a
// batch. What depends on other bindings and listeners, such as the options of a select, is checked again after them.

import { afterRounds, requestFlush } from '../../scheduler/frame.js'
import type { Queued } from '../../signals/graph/batch.js'
import { setUrgentWork } from '../../signals/graph/batch.js'
import { asOneChange } from '../../signals/graph/change.js'
import { Flag } from '../../signals/graph/flags.js'
import { Cause } from './changes.js'
import type { ControlBinding } from './control.js'

const urgent = /* @__PURE__ */ new Set<Queued>()
const late = /* @__PURE__ */ new Map<ControlBinding, Cause>()
/** Shared by all controls, and made on first use, since Node has none. */
let observer: MutationObserver | undefined

/** The bindings of each control. One that has ended stays until the next is made, which takes over what it knew. */
export const controlBindings = /* @__PURE__ */ new WeakMap<Node, ControlBinding[]>()

/** The live bindings of a control. */
export const bindingsOf = (control: Node): ControlBinding[] =>
  controlBindings.get(control)?.filter((binding) => !(binding._flags & Flag.Disposed)) ?? []

const runUrgent = () =>
  asOneChange(() => {
    const seen = new Set<Queued>()
    for (const node of urgent) {
      urgent.delete(node)
      node._settle(seen.has(node))
      seen.add(node)
    }
    for (const node of seen) node._flags &= Flag.Turn - 1
  })

/** Has `node` settle as soon as the write under way has marked its readers. */
export function scheduleUrgently(node: Queued): void {
  urgent.add(node)
  setUrgentWork(runUrgent)
}

function noteChanges(records: MutationRecord[]): void {
  for (const { target } of records) {
    let node: Node | null = target
    while (node && !controlBindings.has(node)) node = node.parentNode
    if (node) for (const binding of bindingsOf(node)) reconcileLater(binding, Cause.Structure)
  }
}

function runLate(): boolean {
  noteChanges(observer?.takeRecords() ?? [])
  const due = [...late]
  late.clear()
  asOneChange(() => {
    for (const [binding, cause] of due) {
      binding._field._isLate = true
      binding._requestReconcile(cause)
    }
  })
  return due.length > 0
}

/** Has a control checked again, once the frame's other bindings are written. */
export function reconcileLater(binding: ControlBinding, cause: Cause): void {
  late.set(binding, Math.max(cause, late.get(binding) ?? cause))
  afterRounds.add(runLate)
  requestFlush()
}

/** Has `control` checked again after such changes. */
export function watchControl(control: Element, changes: MutationObserverInit): void {
  observer ??= new MutationObserver(noteChanges)
  observer.observe(control, changes)
  afterRounds.add(runLate)
}
