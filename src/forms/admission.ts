// Who wins when controls join a key: the user, the server or the key.

import { nameOf } from '../diagnostics/report.js'
import { warn } from '../diagnostics/warnings.js'
import { Author, Display, isBlankValue } from '../element/state/authorship.js'
import type { KeyNode } from '../element/state/key-node.js'
import { sameData } from '../signals/composites/data.js'
import { Flag } from '../signals/graph/flags.js'
import { Arrival, type ControlBinding } from './control.js'
import type { Wanted } from './controls/adapter.js'
import { checkboxAdapter } from './controls/checkbox.js'
import { hiddenAdapter } from './controls/text.js'
import { type Conversion, WantedValue } from './conversion.js'
import { type Field, isSubmitted } from './field.js'
import { reviewLater } from './queues.js'

/** For each source, the value that a select last showed. A select that replaces it need not wait for that option. */
const shownChoices = /* @__PURE__ */ new WeakMap<object, unknown>()

const isFilled = (member: ControlBinding): boolean => member._default != null && !isBlankValue(member._default)

/** Drops hidden inputs that only stand in for unchecked boxes of their name, or for an empty choice. */
function withoutTwins(field: Field, arrivals: ControlBinding[]): ControlBinding[] {
  const isHidden = (member: ControlBinding) => member._adapter === hiddenAdapter && isSubmitted(member._target)
  if (![field._lead, ...arrivals].some(isHidden)) return arrivals
  const members = [...field._members]
  const names = new Set(
    members.map(({ _adapter: adapter, _target: control }) => (adapter._collect || adapter._offers) && control.name),
  )
  for (const member of members) if (isHidden(member) && names.has(member._target.name)) member._dispose()
  return arrivals.filter((member) => field._members.has(member))
}

/** Whether a control's content may replace what a key has from the server. */
function hasSay(field: Field, key: KeyNode, member: ControlBinding): boolean {
  const { _arrival: arrival, _target: control } = member
  const holder = key._holder
  if (arrival === Arrival.Known) return key._display === Display.Reset && !!holder?._isControl
  if (key._author < Author.Content) return true
  if (arrival === Arrival.Fresh) return isSubmitted(control) || isFilled(member) || !!holder?._isControl
  if (field._isShared()) return isFilled(member) && (Array.isArray(key._value) || key._display === Display.Fallback)
  if (holder === field) return !!member._adapter._collect || (key._display === Display.Fallback && isFilled(member))
  // What a form submits outranks what a text shows.
  return arrival === Arrival.Server && (isSubmitted(control) || !!holder?._isControl)
}

/** Whether a control that the server sent keeps its content beside the key's value. */
function keepsOwn(field: Field, member: ControlBinding, conversion: Conversion): boolean {
  const { _adapter: adapter, _target: control } = member
  const key = field._key()
  const current = field._current()
  const isFallback = key?._display === Display.Fallback
  if (adapter._collect) return isFallback || (!!field._weakKey() && isSubmitted(control))
  const entry = member._state()
  const isBlankEntry = conversion._isBlank(entry)
  if (!isBlankEntry && sameData(conversion._toValue(entry, adapter._isNumeric), current)) return true
  if (!field._weakKey() || !isSubmitted(control)) return isFallback
  if (DEVELOPMENT && !isFallback && member !== field._lead)
    warn(
      member._host,
      'differing-controls',
      `binds ${nameOf(key?._name)} to controls that the server filled in differently`,
    )
  return true
}

/** Development only. */
function warnOfOverwriting(field: Field, member: ControlBinding, wanted: Wanted): void {
  const { _adapter: adapter, _target: control } = member
  const isChosen = adapter._offers
    ? control.querySelector('[selected]')
    : control.type !== 'range' || control.hasAttribute('value')
  if (field._key()?._author === Author.Init && isFilled(member) && isChosen && !adapter._isCustom)
    if (!sameData(adapter._stateFor(control, wanted), member._state()))
      warn(
        member._host,
        'overwritten-control',
        `overwrites a filled control with the init value of ${nameOf(field._key()?._name)}`,
      )
}

/** Lets new controls, or those with new content, have their say. The field then writes to those that do not agree. */
export function admitControls(field: Field, newcomers: ControlBinding[]): void {
  const arrivals = withoutTwins(field, newcomers)
  const key = field._weakKey()
  const entered = arrivals.find((member) => member._arrival === Arrival.Entered)
  if (entered) field._take(entered)
  else if (key) {
    const speakers = arrivals.filter((member) => hasSay(field, key, member))
    const lead = speakers.find(isFilled) ?? speakers.find((member) => isSubmitted(member._target)) ?? speakers[0]
    if (lead) field._adopt(lead, lead._arrival === Arrival.Known)
  }
  const conversion = field._conversion()
  const current = field._current()
  const box = arrivals.find((member) => member._adapter === checkboxAdapter)
  // A lone checkbox has become one of a group.
  if (
    box &&
    !key &&
    current === field._given &&
    typeof current === 'boolean' &&
    Array.isArray(field._entryOf(box, conversion))
  ) {
    field._take(box)
    return
  }
  const wanted = new WantedValue(current, conversion)
  const home = field._key()
  if (home && (!home._holder || home._holder._flags & Flag.Disposed)) home._holder = field
  for (const member of arrivals) {
    if (member._arrival < Arrival.Server || member._arrival === Arrival.Entered || current === undefined) continue
    if (home?._display !== Display.Reset && !member._hasChanged() && keepsOwn(field, member, conversion))
      member._agree(
        current,
        member._adapter._collect ? home?._display === Display.Fallback : conversion._isBlank(member._state()),
      )
    else if (DEVELOPMENT) warnOfOverwriting(field, member, wanted)
    const isReplacement =
      member._target.type === 'select-one' &&
      member._arrival === Arrival.Fresh &&
      shownChoices.get(field._source) === current
    if (isReplacement && member._adapter._stateFor(member._target, wanted) === null) {
      member._agree(current)
      member._hasLostChoice = true
      reviewLater(member)
    }
  }
}

/** Remembers what a select showed, for one that may replace it. */
export function noteChoice(member: ControlBinding): void {
  if (member._target.type === 'select-one')
    shownChoices.set(member._source, member._agreedState === null ? undefined : member._agreedValue)
}
