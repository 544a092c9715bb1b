// Rails and ASP.NET render a hidden twin for a control that submits nothing while it is empty.

import type { Adapter, Control } from './adapter.js'

/** A twin. It is never written, and stands for the empty group when its boxes have gone. */
export const twinAdapter: Adapter<boolean> = {
  _read: () => false,
  _write() {},
  _stateFor: () => false,
  _collect: (twin, { _holds: holds }) => (holds === 'array' || twin.name.endsWith('[]') ? [] : ''),
}

/** Whether `hidden` is the twin of `other`. */
export const isTwinOf = (hidden: Control, other: Element | null | undefined): other is Control =>
  !!hidden.name &&
  other?.getAttribute('name') === hidden.name &&
  other.matches('[type=checkbox], [type=file], select[multiple], [multiple]:not(input)') &&
  (!other.matches('input, select') || (other as Control).form === hidden.form)

/** The control that stands right beside its twin, perhaps in a label. */
export function controlBeside(hidden: Control): Control | undefined {
  const next = hidden.nextElementSibling
  const near = [next, next?.querySelector('input, select'), hidden.previousElementSibling]
  return near.find((other) => isTwinOf(hidden, other))
}
