// What the browser does to controls without an event of theirs: a reset, a submit, a restore from history, and
// unchecking a radio button.

import { controlsOf, visitTree } from '../dom/nodes.js'
import type { WithCore } from '../element/host/core.js'
import { CORE } from '../element/host/core.js'
import { handBack } from '../element/state/authorship.js'
import { isWritable, owningKeyOf, peekKey } from '../element/state/key-node.js'
import { keyOf } from '../element/state/keys.js'
import { jobs, requestFlush } from '../scheduler/frame.js'
import { asOneChange } from '../signals/graph/change.js'
import type { Control } from './controls/adapter.js'
import { refreshWidget } from './controls/widgets.js'
import { Cause, Change } from './field/changes.js'
import type { ControlBinding } from './field/control.js'
import { bindingsOf, reconcileLater } from './field/queues.js'
import { noticeLoser } from './field/radio-groups.js'

function inNextFrame(job: () => void): void {
  jobs.set(job, job)
  requestFlush()
}

/** The bound controls of a form. It does not list a custom element that only acts as one of them. */
function membersOf(form: HTMLFormElement): ControlBinding[] {
  const members = new Set(controlsOf(form).flatMap(bindingsOf))
  const addCustom = (node: Node) => {
    for (const member of bindingsOf(node)) if (member._adapter._isCustom) members.add(member)
  }
  const id = form.getAttribute('id')
  visitTree(form, addCustom)
  if (id) (form.getRootNode() as ParentNode).querySelectorAll(`[form="${CSS.escape(id)}"]`).forEach(addCustom)
  return [...members]
}

function handleReset(event: Event): void {
  if (!(event.target instanceof HTMLFormElement)) return
  const members = membersOf(event.target)
  const writes = new Map(members.map(({ _field: field }) => [field, field._writes]))
  // A custom element resets itself, after the event.
  const waiting = new Set(members.flatMap((member) => (member._adapter._isCustom ? member._field : [])))
  const follow = (isOver: boolean) =>
    asOneChange(() => {
      if (event.defaultPrevented) return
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
    })
  // The event comes before the reset. The last listener knows that nobody has cancelled it.
  const root = event.currentTarget as Document
  const outermost = root.defaultView ?? root
  const lastListener = (heard: Event) => heard === event && follow(false)
  outermost.addEventListener('reset', lastListener)
  inNextFrame(() => {
    outermost.removeEventListener('reset', lastListener)
    follow(true)
  })
}

/** The server has the form's values now, so its answer may replace them. */
function handleSubmit({ target: form }: Event): void {
  if (!(form instanceof HTMLFormElement)) return
  const members = membersOf(form)
  // First, so that what a script has left there is not taken for later typing.
  asOneChange(() => {
    for (const member of members) member._requestReconcile(Cause.Event)
  })
  const keys = members.map((member) => member._field._source)
  for (const control of controlsOf(form) as HTMLElement[])
    if ((control as WithCore)[CORE] && 'formResetCallback' in control) keys.push(owningKeyOf(keyOf(control, 'value')))
  for (const key of new Set(keys)) if (isWritable(key)) handBack(key, peekKey(key))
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

/** Listens for what the browser does to `control`. One listener serves a whole document or shadow root. */
export function listenToFormEvents(control: Element): void {
  const root = control.getRootNode()
  root.addEventListener('reset', handleReset, true)
  root.addEventListener('submit', handleSubmit, true)
  root.addEventListener('change', handleRadioChange, true)
  window.addEventListener('pageshow', handlePageShow)
}
