// The events that a control sends when it changes.

import { setCatchUp } from '../element/state/keys.js'
import { asOneChange } from '../signals/graph/change.js'
import { Flag } from '../signals/graph/flags.js'
import { prefixedEventsOf } from './controls/custom.js'
import { Cause } from './field/changes.js'
import type { ControlBinding } from './field/control.js'
import { bindingsOf, reconcileLater } from './field/queues.js'
import { jQueryListeners, listenToJQuery } from './jquery.js'

/** Reading a group costs its size. After this many events in one script, as from "select all", it is read once for the rest. */
const BURST_LENGTH = 32

const postponed = /* @__PURE__ */ new Set<ControlBinding>()

function handlePostponed(): void {
  const members = [...postponed]
  postponed.clear()
  setCatchUp(undefined)
  asOneChange(() => {
    for (const member of members)
      if (!(member._flags & Flag.Disposed) && member._hasMoved()) member._requestReconcile(Cause.Event)
  })
}

function isInBurst(member: ControlBinding): boolean {
  const field = member._field
  if (!member._isGrouped() || field._controls.size <= BURST_LENGTH) return false
  if (!field._eventsInScript++)
    queueMicrotask(() => {
      field._eventsInScript = 0
      handlePostponed()
    })
  return field._eventsInScript > BURST_LENGTH
}

function handleChange(member: ControlBinding, cause: Cause): void {
  if (member._isWriting) return
  reconcileLater(member, Cause.PastEvent)
  if (isInBurst(member)) {
    postponed.add(member)
    setCatchUp(handlePostponed)
  } else if (cause === Cause.Typing || member._hasMoved()) asOneChange(() => member._requestReconcile(cause))
}

function handleJQuery(control: Element): void {
  for (const member of bindingsOf(control)) handleChange(member, Cause.Event)
}

/** Listens to a control, until its binding ends. */
export function listenToControl(member: ControlBinding): void {
  const { _target: control, _adapter: adapter } = member
  const types = ['input', 'change']
  if (adapter._isTyped) types.push('compositionstart', 'compositionend')
  if (member._isGrouped()) types.push('click')
  if (adapter._isCustom) types.push(...prefixedEventsOf(control))
  const handle = (event: Event) => {
    const { type } = event
    if (type.startsWith('composition')) member._isComposing = type === 'compositionstart'
    if (type === 'click') member._field._click = event
    else
      handleChange(
        member,
        type === 'compositionend' || (type === 'input' && adapter._isTyped) ? Cause.Typing : Cause.Event,
      )
  }
  const listen = (method: 'addEventListener' | 'removeEventListener') => {
    for (const type of types) {
      // While capturing, so that the author's own listeners see the new state.
      control[method](type, handle, true)
      // A custom element may update its value from an inner event, after that.
      if (adapter._isCustom) control[method](type, handle)
    }
  }
  listen('addEventListener')
  member._cleanup = () => listen('removeEventListener')
  jQueryListeners.add(handleJQuery)
  listenToJQuery(control)
}
