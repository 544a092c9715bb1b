import type { Control } from './adapter.js'
import { type Adapter, variantOf } from './adapter.js'
import { checkboxAdapter } from './checkbox.js'

type Valued = Element & { value?: unknown }

/** A getter may throw until its element has rendered. */
function peek(control: Element, name: 'value' | 'checked'): unknown {
  try {
    return (control as Control)[name]
  } catch {
    return null
  }
}

/** A custom element with a `value`, which may be of any type. */
const customAdapter: Adapter<unknown, Valued> = {
  _read: (control) => peek(control, 'value') ?? '',
  _write(control, value) {
    control.value = value
  },
  _stateFor: (control, wanted) =>
    typeof peek(control, 'value') === 'string' && typeof wanted._value !== 'object' ? wanted._text() : wanted._value,
  _isCustom: true,
}

/** A custom element with a `checked` property. */
const customCheckboxAdapter: Adapter<boolean> = /* @__PURE__ */ variantOf(checkboxAdapter, {
  _readDefault: undefined,
  _mayBeList: false,
  _isCustom: true,
})

/** The adapter for a custom element, unless that has neither property yet. */
export const customAdapterFor = (control: Element): Adapter | undefined =>
  typeof peek(control, 'checked') === 'boolean'
    ? (customCheckboxAdapter as Adapter)
    : 'value' in control
      ? customAdapter
      : undefined

/** Settles when an element that is built on Lit, as Shoelace's are, has rendered. Its errors are its own. */
export const renderingOf = (control: Element): Promise<unknown> | undefined =>
  'updateComplete' in control ? Promise.allSettled([control.updateComplete]) : undefined

/** The names of `input` and `change` with the prefix that libraries of elements put before them, as in `sl-change`. */
export const prefixedEventsOf = (control: Element): string[] =>
  ['input', 'change'].map((type) => control.localName.replace(/-.*/, `-${type}`))
