// Whether a control that is new to its key keeps what it shows.

import { RESET } from '../../element/host/types.js'
import { mayWrite, Writer } from '../../element/state/authorship.js'
import { Display, type KeyNode } from '../../element/state/key-node.js'
import { sameData } from '../../signals/composites/data.js'
import { Change } from './changes.js'
import type { ControlBinding } from './control.js'
import { warnOfDiffering, warnOfOverwriting } from './mistakes.js'

/** The controls of a field but for hidden fallbacks, unless those are all that is left. */
export function withoutHiddenFallbacks(members: Set<ControlBinding>, value: unknown): ControlBinding[] {
  const all = [...members]
  let names: Set<string> | undefined
  for (const member of all) {
    const fallback = member._adapter._asFallback
    const name = fallback && member._target.name
    if (!fallback || !name) continue
    names ??= new Set(all.flatMap((other) => (other._adapter._mayHaveFallback ? other._target.name : [])))
    const mayBeArray = !member._parser && (value === undefined || Array.isArray(value))
    const isEmptyGroup = name.endsWith('[]') && !member._isFilled() && mayBeArray
    if (!names.has(name) && !isEmptyGroup) continue
    member._adapter = fallback
    member._default = member._agreedState = false
  }
  const controls = all.filter((member) => !member._adapter._isFallback)
  return controls.length ? controls : all
}

/** Whether a control shows `value`, in whatever spelling. */
function spells(member: ControlBinding, value: unknown): boolean {
  const read = !member._isGrouped() && member._field._values._read(member, false)
  return read && !read._isBlank && sameData(read._value, value)
}

/** Whether a control may show something else than its key. Until that is set, a form submits what the server sent. */
function mayDiffer(member: ControlBinding, key: KeyNode): boolean {
  if (member._change === Change.Made) return false
  if (key._display === Display.Fallback) return true
  const isSubmitted = member._isNamed() && mayWrite(key, Writer.LateContent)
  if (DEVELOPMENT && isSubmitted && !member._isGrouped() && !member._hasMoved()) warnOfDiffering(member)
  return isSubmitted
}

/** Settles whether a control that did not win keeps what it shows, or is written. */
export function keepOrOverwrite(member: ControlBinding): void {
  const { _wanted: value, _source: key } = member._field
  const replaced = member._replaced
  member._replaced = undefined
  if (value === undefined || member._needsWrite) return
  const isUnchanged = member._change < Change.Fresh || !member._hasMoved()
  if (isUnchanged && sameData(member._agreedValue, value)) member._agreedValue = value
  else if (spells(member, value)) member._agree(value)
  else if (value !== RESET && mayDiffer(member, key)) member._agree(value, true)
  else {
    if (DEVELOPMENT) warnOfOverwriting(member)
    if (replaced?._adapter === member._adapter) Object.assign(member, replaced)
    member._needsWrite = true
  }
}
