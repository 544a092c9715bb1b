import { type Adapter, type Control, resetCopyOf, variantOf, type Wanted } from './adapter.js'

/** A text field of any type, or a textarea. */
export const textAdapter: Adapter<string> = {
  _read: (control) => control.value,
  _readDefault: (control) => (control.value === control.defaultValue ? control.value : resetCopyOf(control).value),
  _write(control, text) {
    const { selectionStart: start, selectionEnd: end, selectionDirection: direction, value: old } = control
    control.value = text
    // A caret at the end stays at the end, where assigning has put it.
    if (start != null && start < old.length && control.matches(':focus'))
      control.setSelectionRange(start, end, direction ?? undefined)
  },
  _stateFor: (_, wanted) => wanted._text(),
  _isTyped: true,
}

/** A hidden input. Writing its value replaces its default. */
export const hiddenAdapter: Adapter<string> = /* @__PURE__ */ variantOf(textAdapter, {
  _readDefault: undefined,
  _isTyped: false,
})

/** A number field. */
export const numberAdapter: Adapter<string> = /* @__PURE__ */ variantOf(textAdapter, {
  _stateFor: (_: Control, wanted: Wanted) => wanted._numberText(),
  _isNumeric: true,
})

/** A range. The browser moves its value into its limits. */
export const rangeAdapter: Adapter<string> = /* @__PURE__ */ variantOf(numberAdapter, {
  _watch: { attributeFilter: ['min', 'max', 'step'] },
  _isTyped: false,
})
