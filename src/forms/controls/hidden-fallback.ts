// Rails and ASP.NET render a hidden input as the fallback for a control that submits nothing while it is empty.

import type { Adapter, Control } from './adapter.js'

/** A hidden fallback. It is never written, and stands for the empty group when its boxes have gone. */
export const hiddenFallbackAdapter: Adapter<boolean> = {
  _read: () => false,
  _write() {},
  _stateFor: () => false,
  _collect: (hidden, { _holds: holds }) => (holds === 'array' || hidden.name.endsWith('[]') ? [] : ''),
  _isFallback: true,
  _mayHaveFallback: true,
}

/** Whether `hidden` is the fallback of `other`. */
export const isHiddenFallbackOf = (hidden: Control, other: Element | null | undefined): other is Control =>
  !!hidden.name &&
  other?.getAttribute('name') === hidden.name &&
  other.matches('[type=checkbox], [type=file], select[multiple], [multiple]:not(input)') &&
  (!other.matches('input, select') || (other as Control).form === hidden.form)

/** The control that stands right beside its hidden fallback, perhaps in a label. */
export function controlBeside(hidden: Control): Control | undefined {
  const next = hidden.nextElementSibling
  const near = [next, next?.querySelector('input, select'), hidden.previousElementSibling]
  return near.find((other) => isHiddenFallbackOf(hidden, other))
}
