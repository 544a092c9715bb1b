// `bindValue`'s `notify`: tells other scripts of the client's values, by the events that a user's change would send.

import { RESET } from '../element/host/types.js'
import { Author, authorOf, mayWrite, Writer } from '../element/state/authorship.js'
import { jobs, requestFlush } from '../scheduler/frame.js'
import { Flag } from '../signals/graph/flags.js'
import { Cause } from './field/changes.js'
import { type ControlBinding, isSameState } from './field/control.js'
import type { Field } from './field/field.js'
import { reconcileLater } from './field/queues.js'

/** For each control whose events are due, the state that other scripts know. */
const knownStates = /* @__PURE__ */ new WeakMap<ControlBinding, { _state: unknown }>()

/** The fields whose events are under way. What their listeners set is not announced, or it might never end. */
const notifying = /* @__PURE__ */ new Set<Field>()

const hasClientValue = ({ _source: key, _wanted: value }: Field) =>
  value !== RESET && !mayWrite(key, Writer.LateContent) && authorOf(key) !== Author.Attribute

function sendEvents(member: ControlBinding): void {
  const { _field: field, _target: control } = member
  notifying.add(field)
  for (const type of ['input', 'change']) {
    // The binding must not take its own event for the user's.
    member._isWriting = true
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }))
  }
  member._isWriting = false
  notifying.delete(field)
  // A mask may have answered with a text of its own.
  reconcileLater(member, Cause.PastEvent)
}

function notifyIfChanged(member: ControlBinding): void {
  const known = knownStates.get(member)
  const state = member._state()
  // A select that waits for its option has nothing to tell yet.
  if (!known || state === null) return
  knownStates.delete(member)
  const isChanged = !isSameState(state, known._state) && !member._isUncheckedRadio()
  if (isChanged && !(member._flags & Flag.Disposed) && hasClientValue(member._field)) sendEvents(member)
}

/** Called before a control is written. `isNewValue` is false at the start, and for a value that is only put back. */
export function notifyOfWrite(member: ControlBinding, isNewValue: boolean): void {
  const field = member._field
  if (!knownStates.has(member)) {
    if (!isNewValue || notifying.has(field) || !hasClientValue(field)) return
    knownStates.set(member, { _state: member._state() })
  }
  jobs.set(member, () => notifyIfChanged(member))
  requestFlush()
}
