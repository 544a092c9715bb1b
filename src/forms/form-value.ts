// What a form-associated element tells its form.
import { readKey } from '../element/state/keys.js'

/** The messages from `setCustomValidity`. */
export const customMessages = /* @__PURE__ */ new WeakMap<Element, string>()

const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || value === false || (Array.isArray(value) && !value.length)

const toEntry = (value: unknown): string | File =>
  value instanceof File
    ? value
    : typeof value === 'object' && !(value instanceof URL)
      ? JSON.stringify(value)
      : String(value)

function toSubmitted(name: string | null, value: unknown): string | File | FormData | null {
  // As a checkbox does.
  if (typeof value === 'boolean') return value ? 'on' : null
  if (value instanceof FormData) return value
  if (!Array.isArray(value)) return value == null ? '' : toEntry(value)
  const entries = new FormData()
  if (name) for (const item of value) entries.append(name, toEntry(item))
  return entries
}

/** Hands the value and its validity to the form. */
export function publishValue(host: HTMLElement & { internals: ElementInternals; root: ParentNode }): void {
  const value = readKey(host, 'value')
  const isFile = value instanceof File || value instanceof FormData
  host.internals.setFormValue(
    toSubmitted(host.getAttribute('name'), value),
    isFile ? value : JSON.stringify(value ?? null),
  )
  const customMessage = customMessages.get(host)
  const valueMissing = host.hasAttribute('required') && isEmpty(value)
  // A native control has the browser's own wording, in the visitor's language.
  const missingMessage = () => Object.assign(document.createElement('input'), { required: true }).validationMessage
  const focusable = 'input:not([type=hidden]), select, textarea, button, [tabindex]'
  host.internals.setValidity(
    { valueMissing, customError: !!customMessage },
    customMessage || (valueMissing ? missingMessage() : ''),
    host.root.querySelector<HTMLElement>(focusable) ?? undefined,
  )
}
