// What the browser does to controls without an event of theirs: a reset, a restore from history, and
// unchecking a radio button.

import { visitTree } from '../dom/nodes.js'
import { moveListeners } from '../element/lifecycle.js'
import { isWritable } from '../element/state/key-node.js'
import { jobs, requestFlush } from '../scheduler/frame.js'
import { asOneChange } from '../signals/graph/change.js'
import type { Control } from './controls/adapter.js'
import { refreshWidget } from './controls/widgets.js'
import { Cause, Change } from './field/changes.js'
import type { ControlBinding } from './field/control.js'
import { membersOf } from './field/form-members.js'
import { bindingsOf, reconcileLater } from './field/queues.js'
import { noticeLoser } from './field/radio-groups.js'
import { readSentKeys } from './sent-keys.js'
import { afterListeners } from './submissions/after-listeners.js'
import { formReaders } from './submissions/sent.js'
import { followSubmissions } from './submissions/submit-events.js'

function inNextFrame(job: () => void): void {
  jobs.set(job, job)
  requestFlush()
}

/** Firefox resets the form for an event that a script has made, and the other engines do not. */
const showsReset = (member: ControlBinding) => member._hasMoved() && !member._hasLeftDefault()

function handleReset(event: Event): void {
  if (!(event.target instanceof HTMLFormElement)) return
  const members = membersOf(event.target)
  const writes = new Map(members.map(({ _field: field }) => [field, field._writes]))
  // A custom element resets itself, after the event.
  const waiting = new Set(members.flatMap((member) => (member._adapter._isCustom ? member._field : [])))
  const follow = (isOver: boolean) => {
    const isReset = event.isTrusted || (isOver && members.some(showsReset))
    if (event.defaultPrevented || !isReset) return
    for (const member of members) {
      const field = member._field
      // A write to the key since the event began is the later word.
      if ((isOver || !waiting.has(field)) && writes.get(field) === field._writes && isWritable(field._source)) {
        if (member._adapter._isCustom) member._default = member._state()
        member._change = Change.Reset
        member._requestReconcile(Cause.None)
      }
      if (isOver) reconcileLater(member, Cause.Swap)
      if (isOver && member._adapter._offers) refreshWidget(member._target)
    }
    for (const field of writes.keys()) if (!waiting.has(field)) writes.delete(field)
  }
  // The event comes before the reset. The last listener knows that nobody has cancelled it.
  afterListeners(event, () => asOneChange(() => follow(false)))
  inNextFrame(() => asOneChange(() => follow(true)))
}

function handleRadioChange(event: Event): void {
  const control = event.target as Control
  if (control.type === 'radio') asOneChange(() => noticeLoser(control, true))
}

/** Has the keys take what the browser has put into the controls of a page from history. */
function takeRestored(): void {
  asOneChange(() =>
    visitTree(document, (node) => {
      for (const member of bindingsOf(node)) member._requestReconcile(Cause.Event)
    }),
  )
}

const handlePageShow = () => inNextFrame(takeRestored)

const listeningRoots = /* @__PURE__ */ new WeakSet<Node>()

/** Listens for what the browser does to `control`. One listener serves a whole document or shadow root. */
export function listenToFormEvents(control: Element): void {
  const root = control.getRootNode()
  if (listeningRoots.has(root)) return
  listeningRoots.add(root)
  // The host may take it into another root.
  moveListeners.add(listenToFormEvents)
  root.addEventListener('reset', handleReset, true)
  root.addEventListener('change', handleRadioChange, true)
  window.addEventListener('pageshow', handlePageShow)
  formReaders.add(readSentKeys)
  followSubmissions(root)
}
