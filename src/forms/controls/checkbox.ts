import type { Adapter, Control, Group } from './adapter.js'

const isList = (control: Control, { _holds: holds, _controls: controls }: Group): boolean =>
  holds ? holds === 'array' : !!control.name?.endsWith('[]') || controls.some((other) => other.value !== control.value)

/** A checkbox: a boolean alone, and a member of an array in a group. */
export const checkboxAdapter: Adapter<boolean> = {
  _read: (control) => control.checked,
  _readDefault: (control) => control.defaultChecked,
  _write(control, isChecked) {
    control.checked = isChecked
  },
  _stateFor: (control, wanted) => (Array.isArray(wanted._value) ? wanted._matches(control.value) : !!wanted._value),
  _collect(control, group) {
    if (!isList(control, group)) return group._stateOf(control)
    const values = new Set(group._controls.filter(group._stateOf).map((box) => box.value))
    // A second box with the same value follows this one.
    if (!group._stateOf(control)) values.delete(control.value)
    return [...values]
  },
  _choiceOf: (control) => control.value,
  _mayBeList: true,
  _mayHaveFallback: true,
}
