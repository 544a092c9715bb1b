// When form code runs. Anybody may read a form at any time, so a value is written at once, even inside a
// batch. What depends on other bindings, such as the options of a select, is looked at again after them.

import { requestFlush, setAfterRounds } from '../scheduler/frame.js'
import { endChange, type Queued, setUrgentWork, startChange } from '../signals/graph/batch.js'
import { Flag } from '../signals/graph/flags.js'
import { within } from '../signals/graph/graph.js'

/** A control's binding, as the late pass sees it. */
export interface Reviewed {
  _flags: number
  _review(): void
}

const urgent = /* @__PURE__ */ new Set<Queued>()
const late = /* @__PURE__ */ new Set<Reviewed>()
let observer: MutationObserver | undefined

/** The bindings of each control. One that has ended stays until the next is made, which takes over what it knew. */
export const controlBindings = /* @__PURE__ */ new WeakMap<Node, Reviewed[]>()

/** Runs `steps` untracked, and holds urgent work back until they are all done. */
export function asOneChange(steps: () => void): void {
  startChange()
  try {
    within(undefined, steps)
  } finally {
    endChange()
  }
}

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
    if (node) controlBindings.get(node)?.forEach(reviewLater)
  }
}

function runLate(): boolean {
  noteChanges(observer?.takeRecords() ?? [])
  if (!late.size) return false
  const due = [...late]
  late.clear()
  asOneChange(() => {
    for (const binding of due) if (!(binding._flags & Flag.Disposed)) binding._review()
  })
  return true
}

/** Has `binding` look at its control again, once the frame's other bindings are written. */
export function reviewLater(binding: Reviewed): void {
  late.add(binding)
  setAfterRounds(runLate)
  requestFlush()
}

/** Has the bindings of `control` look at it again after such changes. */
export function watchControl(control: Element, changes: MutationObserverInit): void {
  observer ??= new MutationObserver(noteChanges)
  observer.observe(control, changes)
  setAfterRounds(runLate)
}
