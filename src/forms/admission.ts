// Whether a control that is new to its key keeps what it shows.

import { RESET } from '../element/host/types.js'
import { mayWrite, Writer } from '../element/state/authorship.js'
import { Display, type KeyNode } from '../element/state/key-node.js'
import { sameData } from '../signals/composites/data.js'
import type { ControlBinding } from './control.js'
import { fileAdapter } from './controls/file.js'
import { hiddenAdapter } from './controls/text.js'
import { twinAdapter } from './controls/twin.js'
import { News } from './first-value.js'
import { warnOfDiffering, warnOfOverwriting } from './mistakes.js'

/** The controls of a field but for hidden twins, unless those are all that is left. */
export function withoutTwins(members: Set<ControlBinding>, value: unknown): ControlBinding[] {
  const all = [...members]
  const isChoice = ({ _adapter: adapter }: ControlBinding) =>
    adapter._collect || adapter._offers || adapter === fileAdapter
  let names: Set<string> | undefined
  for (const member of all) {
    const { name } = member._target
    if (member._adapter !== hiddenAdapter || !name) continue
    names ??= new Set(all.filter(isChoice).map((other) => other._target.name))
    const isEmptyGroup = name.endsWith('[]') && !member._isFilled() && (value === undefined || Array.isArray(value))
    if (!names.has(name) && (!isEmptyGroup || member._parser)) continue
    member._adapter = twinAdapter
    member._default = member._agreedState = false
  }
  const controls = all.filter((member) => member._adapter !== twinAdapter)
  return controls.length ? controls : all
}

/** Whether a control shows `value`, in whatever spelling. */
function spells(member: ControlBinding, value: unknown): boolean {
  const read = !member._isGrouped() && member._field._values._read(member, false)
  return read && !read._isBlank && sameData(read._value, value)
}

/** Whether a control may show something else than its key. Until that is set, a form submits what the server sent. */
function mayDiffer(member: ControlBinding, key: KeyNode): boolean {
  if (member._news === News.Made) return false
  if (key._display === Display.Fallback) return true
  const isSubmitted = member._isNamed() && mayWrite(key, Writer.LateContent)
  if (DEVELOPMENT && isSubmitted && !member._isGrouped() && !member._hasMoved()) warnOfDiffering(member)
  return isSubmitted
}

/** Settles whether a control that did not speak keeps what it shows, or is written. */
export function admit(member: ControlBinding): void {
  const { _wanted: value, _source: key } = member._field
  const replaced = member._replaced
  member._replaced = undefined
  if (value === undefined || member._isDue) return
  const isUnchanged = member._news < News.Fresh || !member._hasMoved()
  if (isUnchanged && sameData(member._agreedValue, value)) member._agreedValue = value
  else if (spells(member, value)) member._agree(value)
  else if (value !== RESET && mayDiffer(member, key)) member._agree(value, true)
  else {
    if (DEVELOPMENT) warnOfOverwriting(member)
    if (replaced) [member._agreedValue, member._agreedState] = replaced
    member._isDue = true
  }
}
