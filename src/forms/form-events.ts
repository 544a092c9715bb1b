// Changes that the browser makes to controls without an `input` event: a reset, and a restore from history.

import { visitTree } from '../dom/nodes.js'
import { cached } from '../element/host/cached.js'
import { isWritable } from '../element/state/key-node.js'
import { jobs, requestFlush } from '../scheduler/frame.js'
import { Flag } from '../signals/graph/flags.js'
import type { ControlBinding } from './control.js'
import { type Field, isSubmitted } from './field.js'
import { asOneChange, controlBindings, reviewLater } from './queues.js'

const bindingsOf = (control: Node) =>
  ((controlBindings.get(control) ?? []) as ControlBinding[]).filter((binding) => !(binding._flags & Flag.Disposed))

function inNextFrame(job: () => void): void {
  jobs.set(job, job)
  requestFlush()
}

function resetField(field: Field, members: ControlBinding[]): void {
  const key = field._key()
  if (key && !isWritable(key)) return
  for (const member of members) if (member._adapter._isCustom) member._default = member._state()
  field._adopt(members.includes(field._lead) ? field._lead : (members[0] as ControlBinding))
  for (const member of members) if (isSubmitted(member._target)) member._put(member._serverState(), field._current())
}

function hearReset(event: Event): void {
  const form = event.target as HTMLFormElement
  if (form.localName !== 'form' && !(form instanceof HTMLFormElement)) return
  const due = new Map<Field, { _wanted: unknown; _members: ControlBinding[] }>()
  // A control may be named `elements`.
  const members = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)].flatMap(bindingsOf)
  for (const member of members)
    cached(due, member._field, () => ({ _wanted: member._field._wanted, _members: [] }))._members.push(member)
  const follow = (isOver: boolean) => {
    if (!event.defaultPrevented)
      asOneChange(() => {
        // A write to the key since the event began is the later word. A custom element resets itself, afterwards.
        for (const [field, { _wanted: wanted, _members: members }] of due)
          if (
            (isOver || !members.some((member) => member._adapter._isCustom)) &&
            due.delete(field) &&
            field._wanted === wanted
          )
            field._run(() => resetField(field, members))
      })
  }
  // The event comes before the reset. The last listener knows that nobody has cancelled it.
  const root = event.currentTarget as Document
  const outermost = root.defaultView ?? root
  const hearLast = (heard: Event) => heard === event && follow(false)
  outermost.addEventListener('reset', hearLast)
  inNextFrame(() => {
    outermost.removeEventListener('reset', hearLast)
    follow(true)
    members.forEach(reviewLater)
  })
}

const takeRestored = () =>
  visitTree(document, (node) => {
    for (const member of bindingsOf(node))
      if (member._hasChanged()) member._run(member._field._take, member._field, member)
  })

const hearPageShow = () => inNextFrame(takeRestored)

/** Listens for what the browser does to `control`. One listener serves a whole document or shadow root. */
export function hearFormEvents(control: Element): void {
  control.getRootNode().addEventListener('reset', hearReset, true)
  window.addEventListener('pageshow', hearPageShow)
}
