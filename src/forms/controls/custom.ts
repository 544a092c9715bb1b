import { type Adapter, variantOf } from './adapter.js'
import { checkboxAdapter } from './checkbox.js'

type Valued = Element & { value?: unknown }

/** A custom element with a `value`, which may be of any type. */
export const customAdapter: Adapter<unknown, Valued> = {
  _read: (control) => control.value ?? '',
  _write(control, value) {
    control.value = value
  },
  _stateFor: (control, wanted) =>
    typeof control.value === 'string' && typeof wanted._value !== 'object' ? wanted._text() : wanted._value,
  _isCustom: true,
}

/** A custom element with a `checked` property. */
export const customCheckboxAdapter: Adapter<boolean> = /* @__PURE__ */ variantOf(checkboxAdapter, {
  _readDefault: undefined,
  _isCustom: true,
})
