// Whether a control that is new to its key keeps what it shows.

import { RESET } from '../element/host/types.js'
import { mayWrite, Writer } from '../element/state/authorship.js'
import { Display } from '../element/state/key-node.js'
import { sameData } from '../signals/composites/data.js'
import type { ControlBinding } from './control.js'
import { fileAdapter } from './controls/file.js'
import { hiddenAdapter } from './controls/text.js'
import { twinAdapter } from './controls/twin.js'
import type { Field } from './field.js'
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

function keepsOwn(member: ControlBinding, field: Field): boolean {
  const key = field._source
  const isFallback = key._display === Display.Fallback
  // Until the key is set, a form submits what the server sent.
  const isSubmitted = member._news !== News.Made && member._isNamed() && mayWrite(key, Writer.LateContent)
  if (member._isGrouped()) return isFallback || isSubmitted
  const read = field._values._read(member, false)
  if (!read._isBlank && sameData(read._value, field._wanted)) return true
  if (DEVELOPMENT && isSubmitted && !isFallback) warnOfDiffering(member)
  return isSubmitted || (isFallback && member._news !== News.Made)
}

/** Settles whether a control that did not speak keeps what it shows, or is written. */
export function admit(member: ControlBinding, field: Field): void {
  const value = field._wanted
  const replaced = member._replaced
  member._replaced = undefined
  if (value === undefined || member._isDue) return
  if (!member._hasMoved() && sameData(member._agreedValue, value)) member._agreedValue = value
  else if (value !== RESET && keepsOwn(member, field))
    member._agree(
      value,
      member._isGrouped() ? field._source._display === Display.Fallback : field._values._read(member, false)._isBlank,
    )
  else {
    if (DEVELOPMENT) warnOfOverwriting(member)
    if (replaced) [member._agreedValue, member._agreedState] = replaced
    member._isDue = true
  }
}
