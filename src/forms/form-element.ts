import { onEachConnection } from '../element/host/core.js'
import { entryOf, overrideStatic, parserOf, type Statics } from '../element/host/plan.js'
import { type AnyState, RESET } from '../element/host/types.js'
import { adoptProperties, assignProperty } from '../element/properties.js'
import { isWritable, Origin } from '../element/state/key-node.js'
import { assignValue, readKey, slotOf } from '../element/state/keys.js'
import { type KeyOf, UIElement, type WrittenTo } from '../element/ui-element.js'
import { parse } from '../parsers/reading.js'
import { untrack } from '../signals/graph/graph.js'
import { isSignal } from '../signals/graph/nodes.js'
import { isFunction } from '../signals/graph/validate.js'
import { customMessages, publishValue } from './form-value.js'

/** The keys that every form element has. */
export interface FormState {
  /** Whether the element or a fieldset around it is disabled. */
  disabled: boolean
}

/**
 * A form-associated element: its `value` key is submitted under its `name`. `true` is sent as `on`,
 * `false` not at all, an array as one entry for each item, and another object as JSON.
 * @example
 * class StarRating extends UIFormElement<{ value: number }> {
 *   static attributeMapping = { value: 'integer' }
 *   connectedCallback() { this.all('button').on('click', (_, index) => () => this.set('value', index + 1)) }
 * }
 */
export abstract class UIFormElement<State extends object = AnyState> extends UIElement<State & FormState> {
  /** Tells the browser that the element takes part in forms. */
  static get formAssociated(): boolean {
    // Not a field: its assignment would keep the class in bundles that do not use it.
    return true
  }

  static set formAssociated(value: boolean) {
    overrideStatic(this, 'formAssociated', value)
  }

  /** Registers the class, and adds `value`, `name` and `required` to its observed attributes. */
  static override define<Class extends abstract new () => HTMLElement>(this: Class, name?: string): Class {
    const statics = this as unknown as Statics
    const names = [...new Set([...(statics.observedAttributes ?? []), 'value', 'name', 'required'])]
    const mapping = { required: 'boolean', ...statics.attributeMapping }
    // Only for the time of the call, so that a subclass still gets the keys of its own mapping observed.
    const own = Object.getOwnPropertyDescriptor(statics, 'observedAttributes')
    overrideStatic(statics, 'observedAttributes', names)
    statics.attributeMapping = mapping
    UIElement.define.call(this, name)
    if (own) Object.defineProperty(statics, 'observedAttributes', own)
    else delete statics.observedAttributes
    return this
  }

  /** The element's `ElementInternals`. */
  readonly internals: ElementInternals = this.attachInternals()

  constructor() {
    super()
    adoptProperties(this, ['value', 'name', 'disabled', 'required'])
    assignValue(slotOf(this, 'disabled'), this.matches(':disabled'), Origin.Set)
    onEachConnection(this, () =>
      this.effect(() => {
        for (const key of ['name', 'required']) readKey(this, key)
        publishValue(this)
      }),
    )
  }

  /** The value that is submitted. */
  get value(): State extends { value: infer T } ? T : unknown {
    return readKey(this, 'value') as never
  }

  set value(value) {
    assignProperty(this, 'value', value)
    untrack(() => publishValue(this))
  }

  /** Reflects the `name` attribute. */
  get name(): string {
    return this.getAttribute('name') ?? ''
  }

  set name(name: string) {
    this.setAttribute('name', name)
  }

  /** Reflects the `disabled` attribute. The `disabled` key also covers a disabled fieldset. */
  get disabled(): boolean {
    return this.hasAttribute('disabled')
  }

  set disabled(isDisabled: boolean) {
    this.toggleAttribute('disabled', !!isDisabled)
  }

  /** Reflects the `required` attribute. */
  get required(): boolean {
    return this.hasAttribute('required')
  }

  set required(isRequired: boolean) {
    this.toggleAttribute('required', !!isRequired)
  }

  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form
  }

  /** The labels of the element. */
  get labels(): NodeList {
    return this.internals.labels
  }

  /** As on a native control. */
  get validity(): ValidityState {
    return this.internals.validity
  }

  /** As on a native control. */
  get validationMessage(): string {
    return this.internals.validationMessage
  }

  /** As on a native control. */
  get willValidate(): boolean {
    return this.internals.willValidate
  }

  /** As on a native control. */
  checkValidity(): boolean {
    return this.internals.checkValidity()
  }

  /** As on a native control. */
  reportValidity(): boolean {
    return this.internals.reportValidity()
  }

  /** Makes the element invalid with `message`, or lifts that with an empty one. */
  setCustomValidity(message: string): void {
    customMessages.set(this, message)
    untrack(() => publishValue(this))
  }

  /** As on `UIElement`. The form has a new value at once, even inside a listener or a batch. */
  override set<Name extends KeyOf<State & FormState>>(key: Name, value: WrittenTo<State & FormState, Name>): void {
    super.set(key, value)
    if (key === 'value') untrack(() => publishValue(this))
  }

  /** Called by the browser. The value goes back to its attribute, its `init` value or the server's content. */
  formResetCallback(): void {
    const slot = slotOf(this, 'value')
    if (!isWritable(slot)) return
    const text = this.getAttribute('value')
    const parser = parserOf(this, 'value')
    const entry = entryOf(this.init, 'value')
    const initial = isFunction(entry) || isSignal(entry) ? undefined : entry
    assignValue(
      slot,
      (text !== null && parser ? parse(slot, parser, text) : text) ?? initial ?? RESET,
      Origin.Attribute,
    )
    untrack(() => publishValue(this))
  }

  /** Called by the browser. Sets the `disabled` key. */
  formDisabledCallback(isDisabled: boolean): void {
    assignValue(slotOf(this, 'disabled'), isDisabled, Origin.Set)
  }

  /** Called by the browser, with a value from history or from autofill. */
  formStateRestoreCallback(state: string | File | FormData | null, mode: 'restore' | 'autocomplete'): void {
    const slot = slotOf(this, 'value')
    const value = typeof state === 'string' && mode === 'restore' ? JSON.parse(state) : state
    if (value == null || !isWritable(slot)) return
    if (mode === 'restore') assignValue(slot, value, Origin.Set)
    else assignProperty(this, 'value', value)
  }
}
