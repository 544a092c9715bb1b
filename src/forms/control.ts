// Reads and writes each kind of form control as one value.
import { readNumber } from '../parsers/built-in.js'

/** An element that `bindValue` can bind. */
export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

const isBox = (control: Control): control is HTMLInputElement => control.type === 'checkbox' || control.type === 'radio'

const isMultiple = (control: Control): control is HTMLSelectElement => control.type === 'select-multiple'

const isNumeric = (control: Control): boolean => control.type === 'number' || control.type === 'range'

function groupOf(box: HTMLInputElement): HTMLInputElement[] {
  if (!box.name) return [box]
  const candidates = (box.getRootNode() as ParentNode).querySelectorAll('input')
  return [...candidates].filter(
    (other) => other.name === box.name && other.type === box.type && other.form === box.form,
  )
}

/** The state of this one control, as text. It tells whether anybody has changed the control. */
export function stateOf(control: Control): string {
  if (isBox(control)) return `${control.checked}`
  return isMultiple(control)
    ? JSON.stringify([...control.selectedOptions].map((option) => option.value))
    : control.value
}

/** A copy of `control` as a form reset leaves it. Only the browser knows how each type cleans up its default. */
export function resetCopyOf(control: Control): Control {
  const form = control.ownerDocument.createElement('form')
  const copy = form.appendChild(control.cloneNode(true) as Control)
  copy.removeAttribute('form')
  form.reset()
  return copy
}

/** A text as a number if the key holds numbers. Gives `undefined` for a text that is none. */
function inTypeOf(sample: unknown, text: string): unknown {
  if (typeof sample === 'boolean') return text !== '' && text !== 'false'
  if (typeof sample !== 'number') return text
  try {
    return readNumber(text)
  } catch {
    // Halfway through typing `-1.5`, the text is no number yet. That is no error.
  }
}

/** The value of `control`, in the type of `current`. It is `undefined` if the control holds no such value. */
export function readControl(control: Control, current: unknown): unknown {
  const sample = Array.isArray(current) ? current[0] : current
  if (isMultiple(control))
    return [...control.selectedOptions].map((option) => inTypeOf(sample, option.value) ?? option.value)
  if (control.type === 'file') return [...((control as HTMLInputElement).files ?? [])]
  if (!isBox(control)) return inTypeOf(isNumeric(control) && typeof current !== 'string' ? 0 : current, control.value)
  if (control.type === 'radio')
    return inTypeOf(current, (control.checked ? control : groupOf(control).find((box) => box.checked))?.value ?? '')
  if (!Array.isArray(current)) return control.checked
  const group = groupOf(control)
  return [
    ...current.filter((item) => !group.some((box) => box.value === `${item}`)),
    ...group.filter((box) => box.checked).map((box) => inTypeOf(sample, box.value) ?? box.value),
  ]
}

/** Makes `control` show `value`. What is right already is not touched, and the caret stays where it is. */
export function writeControl(control: Control, value: unknown): void {
  const texts = [value].flat().map(String)
  if (isBox(control)) {
    const checked = control.type === 'radio' || Array.isArray(value) ? texts.includes(control.value) : !!value
    if (control.checked !== checked) control.checked = checked
  } else if (isMultiple(control)) {
    for (const option of control.options)
      if (option.selected !== texts.includes(option.value)) option.selected = !option.selected
  } else if (control.type === 'file') {
    // A script can clear a file input, but not fill it.
    if (!texts.join('')) control.value = ''
  } else if (control.value !== `${value}`) {
    const {
      selectionStart: start,
      selectionEnd: end,
      selectionDirection: direction,
      value: old,
    } = control as HTMLTextAreaElement
    control.value = `${value}`
    // A caret at the end stays at the end, where assigning has put it.
    if (start != null && start < old.length && control.matches(':focus'))
      (control as HTMLTextAreaElement).setSelectionRange(start, end, direction ?? undefined)
  }
}

/** Makes `control` show what `copy`, its reset copy, does. */
export function copyControl(control: Control, copy: Control): void {
  if (isBox(control)) control.checked = (copy as HTMLInputElement).checked
  else writeControl(control, isMultiple(copy) ? readControl(copy, []) : copy.value)
}
