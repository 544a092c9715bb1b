// What a binding does when the frame's other bindings are written, and its control may show something else.

import { nameOf, report } from '../diagnostics/report.js'
import { RESET } from '../element/host/types.js'
import { Author, isBlank } from '../element/state/authorship.js'
import { isWritable, KeyNode } from '../element/state/key-node.js'
import { sameData } from '../signals/composites/data.js'
import { isIdentical } from '../signals/graph/values.js'
import { Arrival, type ControlBinding } from './control.js'
import type { Wanted } from './controls/adapter.js'

/** A select follows its options. */
function reviewOptions(member: ControlBinding, wanted: Wanted): void {
  const { _adapter: adapter, _target: select, _field: field } = member
  const isLost = member._hasLostChoice
    ? adapter._stateFor(select, wanted) === null
    : !adapter._offers?.(select, member._agreedState)
  const key = field._weakKey()
  member._hasLostChoice = false
  if (key && (key._holder === field || key._author < Author.Content) && member._noticeContent()) return
  member._default = member._serverState()
  const canFollow = !(field._source instanceof KeyNode) || isWritable(field._source)
  if (!isLost || !canFollow || select.multiple) {
    // A select that waits must stay empty, although the browser picks the first of any new options.
    if (member._agreedState === null || select.multiple) member._agreedValue = undefined
    member._show(wanted)
  }
  // Nobody chose what a single select falls back to, so the key follows the server again.
  if (isLost && canFollow) field._take(member, select.multiple ? Author.Set : Author.Content)
}

/** Writes again what the browser changed, since a range's limits may have arrived. If it insists, the key follows. */
function reviewValue(member: ControlBinding, wanted: Wanted): void {
  const field = member._field
  const hadAgreed = isIdentical(member._agreedValue, wanted._value)
  // A form's reset brings the server's spelling back, where Firefox has rewritten an assigned number.
  if (hadAgreed && field._weakKey()?._holder === field && sameData(member._state(), member._serverState()))
    member._agree(wanted._value, member._isLoose)
  if (member._isComposing || (hadAgreed && !member._isAltered && !member._hasChanged())) return
  const { _adapter: adapter, _target: control } = member
  member._put(wanted._value === RESET ? member._serverState() : adapter._stateFor(control, wanted), wanted._value)
  if (!member._isAltered || adapter._isCustom) return
  const key = field._key()
  if (member._agreedState === '' && !isBlank(wanted._text()))
    report(
      member._host,
      `cannot show ${key ? nameOf(key._name) : 'a state'} in an input of type ${control.type}`,
      control,
    )
  else if (!key || isWritable(key)) field._take(member, key?._author)
  member._isAltered = false
}

/** Looks at a control again. */
export function reviewControl(member: ControlBinding): void {
  const { _adapter: adapter, _field: field } = member
  if (member._arrival === Arrival.Client && adapter._collect && !member._wasReviewed) {
    member._agreedValue = undefined
    field._arrive(member)
  } else if (field._wanted) (adapter._offers ? reviewOptions : reviewValue)(member, field._wanted)
  member._wasReviewed = true
}
