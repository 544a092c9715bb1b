import { focusWithin, refocus } from '../../dom/focus.js'
import { lastFocus } from '../../element/selection/focus-memory.js'
import { type Adapter, type Control, resetCopyOf, variantOf, type Wanted } from './adapter.js'
import { hiddenFallbackAdapter } from './hidden-fallback.js'

/** A text field of any type, or a textarea. */
export const textAdapter: Adapter<string> = {
  _read: (control) => control.value,
  _readDefault: (control) => (control.value === control.defaultValue ? control.value : resetCopyOf(control).value),
  _write(control, text) {
    const { selectionStart: start, selectionEnd: end, selectionDirection: direction, value: old } = control
    control.value = text
    if (start == null || !control.matches(':focus')) return
    // This is the text that a morph took away, and the caret goes back with it.
    if (lastFocus?._element === control && lastFocus._text === text) refocus(lastFocus)
    // A caret at the end stays at the end, where assigning has put it.
    else if (start < old.length) control.setSelectionRange(start, end, direction ?? undefined)
  },
  _stateFor: (_, wanted) => wanted._text(),
  // morphdom changes the default of a textarea only if that has a text node. Else its write looks like a script's.
  _prepare(control) {
    if (control.localName !== 'textarea' || control.firstChild) return
    const focus = focusWithin(control)
    control.append('')
    if (focus) refocus(focus)
  },
  _isTyped: true,
}

/** A hidden input. Writing its value replaces its default. */
export const hiddenAdapter: Adapter<string> = /* @__PURE__ */ variantOf(textAdapter, {
  _readDefault: undefined,
  _isAttribute: true,
  _asFallback: hiddenFallbackAdapter,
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
