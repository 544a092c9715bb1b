// The native controls inside a form element. One in its shadow root is cut off from the form, so the element acts for it.

import { controlsOf } from '../../dom/nodes.js'

/** A form element, as far as this needs it. */
export type FormHost = HTMLElement & { root: ParentNode; internals: ElementInternals }

const FOCUSABLE = 'input:not([type=hidden]), select, textarea, button, a[href], summary, [tabindex], [contenteditable]'

/** The first inner control that a user could focus now. One in the tab order goes first. */
export function firstUsableControl(host: FormHost): HTMLElement | undefined {
  const usable = [...new Set([host.root, host])]
    .flatMap((root) => [...root.querySelectorAll<HTMLElement>(FOCUSABLE)])
    .filter(
      (control) =>
        !control.matches(':disabled, [inert], [inert] *') &&
        control.checkVisibility?.({ visibilityProperty: true }) !== false,
    )
  return usable.find((control) => control.getAttribute('tabindex') !== '-1') ?? usable[0]
}

/** The types of input on which Enter submits a form, and of which two keep a form without a button from that. */
const TEXT_INPUT = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/

/** The shadow root of `host`, also a closed one. */
export const shadowOf = (host: FormHost): ShadowRoot | null => host.internals.shadowRoot ?? host.shadowRoot

/** The first control in the shadow root that would keep a form from being submitted. */
export const invalidInnerControl = (host: FormHost): HTMLInputElement | undefined =>
  [...(shadowOf(host)?.querySelectorAll<HTMLInputElement>('input, select, textarea') ?? [])].find(
    (control) => !control.form && control.willValidate && !control.validity.valid,
  )

/** Calls `after` when `event` has passed all listeners on `root`, and tells it whether `type` was heard at `target` meanwhile. */
function afterListeners(event: Event, root: ShadowRoot, type: string, after: (wasHeard: boolean) => void): void {
  const done = new AbortController()
  let wasHeard = false
  root.host.addEventListener(type, () => (wasHeard = true), { capture: true, signal: done.signal })
  const finish = (heard: Event) => {
    done.abort()
    if (heard === event) after(wasHeard)
  }
  root.addEventListener(event.type, finish, { signal: done.signal })
}

/** Does what Enter does in a native text field. */
function submitImplicitly(form: HTMLFormElement): void {
  const controls = controlsOf(form) as HTMLInputElement[]
  const button = controls.find((control) => control.type === 'submit' && control.matches('button, input'))
  const isLone = !controls.some((control) => control.localName === 'input' && TEXT_INPUT.test(control.type))
  if (button) button.click()
  else if (isLone) HTMLFormElement.prototype.requestSubmit.call(form)
}

/** Has Enter and `change` in a shadow root reach the form. An author who sends either by hand is not doubled. */
export function actForShadow(host: FormHost, root: ShadowRoot): void {
  const sendChange = (wasSent: boolean) => wasSent || host.dispatchEvent(new Event('change', { bubbles: true }))
  root.addEventListener('change', (event) => event.composed || afterListeners(event, root, 'change', sendChange), true)

  let hasSubmitted = false
  const noteSubmit = () => (hasSubmitted = true)
  root.addEventListener(
    'keydown',
    () => {
      hasSubmitted = false
      host.internals.form?.addEventListener('submit', noteSubmit, { capture: true, once: true })
    },
    true,
  )
  // This event comes only if nobody has cancelled the `keydown`, and not during composition.
  root.addEventListener('keypress', (event) => {
    const control = event.composedPath()[0] as HTMLInputElement
    const form = host.internals.form
    const isField =
      control.localName === 'input' && !control.form && !/^(button|submit|reset|file|color|image)$/.test(control.type)
    if ((event as KeyboardEvent).key === 'Enter' && isField && form && !hasSubmitted && !event.defaultPrevented)
      submitImplicitly(form)
  })
}

/** A label sends its click to the element itself, which hands it on as focus, and to a box as a click. */
export function handleLabelClick(host: FormHost, event: Event): void {
  if (event.composedPath()[0] !== host) return
  // From outside, a click in a closed shadow root looks like one on the host.
  if (shadowOf(host)?.mode === 'closed' && shadowOf(host)?.querySelector(':hover')) return
  if (!host.matches(':focus-within')) host.focus()
  const control = firstUsableControl(host)
  const isOnlyBox = control?.matches('[type=checkbox]') && host.root.querySelectorAll('[type=checkbox]').length < 2
  if (isOnlyBox && !event.defaultPrevented) control?.click()
}
