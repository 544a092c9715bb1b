import { assignAttribute } from '../../bindings/visibility.js'
import { observeLate } from '../../element/attributes.js'
import { observedKeysOf } from '../../element/define.js'
import { coreOf, onEachConnection, Phase } from '../../element/host/core.js'
import { attributesFor } from '../../element/host/names.js'
import { overrideMember, parsedKeysOf, planOf, type Statics } from '../../element/host/plan.js'
import type { AnyState, AttributeMapping } from '../../element/host/types.js'
import { upgradeProperties } from '../../element/properties.js'
import { Author } from '../../element/state/authorship.js'
import { readKey } from '../../element/state/key-node.js'
import { assignValue, keyOf } from '../../element/state/keys.js'
import { UIElement } from '../../element/ui-element.js'
import { isFunction } from '../../signals/common/validate.js'
import { track } from '../../signals/graph/graph.js'
import { isSignal } from '../../signals/graph/nodes.js'
import { firstUsableControl, shadowOf } from './inner-controls.js'
import { Participant } from './participant.js'
import { assignFormValue, resetFormValue, restoreFormValue } from './value-key.js'

/** The attributes that every form element observes. */
const ATTRIBUTES = ['value', 'name', 'required', 'readonly']

const participants = /* @__PURE__ */ new WeakMap<object, Participant>()
const participantOf = (host: object) => participants.get(host) as Participant
const republish = (host: object) => participantOf(host)._publish()

/** The keys that every form element has. */
export interface FormState {
  /** Whether the element or a fieldset around it is disabled. */
  disabled: boolean
}

/**
 * A form-associated element: its `value` key is submitted under its `name`. `true` is sent as `on`,
 * `false` not at all, an array as one entry for each item, files as files, a date as ISO text, and another
 * object as JSON. It also has a native control's `type` and `readOnly`, unless the subclass has its own.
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
    overrideMember(this, 'formAssociated', value)
  }

  /** @internal Not under a symbol: a computed name would keep the class in bundles that do not use it. */
  static get 'uielement:shared'(): object {
    return { value: false, type: true, readOnly: true }
  }

  /** A parser for each key that has an attribute. */
  static override get attributeMapping(): AttributeMapping | undefined {
    return { required: 'boolean' }
  }

  static override set attributeMapping(value) {
    overrideMember(this, 'attributeMapping', value)
  }

  /** Attributes that become keys. Default: `value`, `name`, `required`, `readonly` and the keys that have a parser. */
  static override get observedAttributes(): readonly string[] {
    return attributesFor([...parsedKeysOf(planOf(this)), ...ATTRIBUTES])
  }

  static override set observedAttributes(value: readonly string[]) {
    overrideMember(this, 'observedAttributes', value)
  }

  /** Registers the class, and adds the attributes of a control to those that it observes. */
  static override define<Class extends abstract new () => HTMLElement>(this: Class, name?: string): Class {
    overrideMember(this, 'observedAttributes', [
      ...new Set([...observedKeysOf(this as unknown as Statics), ...ATTRIBUTES]),
    ])
    UIElement.define.call(this, name)
    return this
  }

  /** The element's `ElementInternals`. Validity that is set through it stands until it is set again. */
  readonly internals: ElementInternals = this.attachInternals()

  constructor() {
    super()
    const participant = new Participant(this, this.internals)
    participants.set(this, participant)
    upgradeProperties(this, ['value', 'name', 'disabled', 'required', 'form', 'readOnly'])
    assignValue(keyOf(this, 'disabled'), this.matches(':disabled'), Author.Set)
    let isFirst = true
    onEachConnection(this, () => {
      // Under `customElements.define`, a class's own list may lack them.
      if (isFirst) observeLate(this, ATTRIBUTES)
      isFirst = false
      participant._connect()
    })
  }

  /** The value that is submitted. Assigning `null` or `undefined` clears it. */
  get value(): State extends { value: infer T } ? T : unknown {
    return readKey(keyOf(this, 'value')) as never
  }

  set value(value: (State extends { value: infer T } ? T : unknown) | null | undefined) {
    assignFormValue(keyOf(this, 'value'), value)
    republish(this)
  }

  /** Reflects the `name` attribute. */
  get name(): string {
    return this.getAttribute('name') ?? ''
  }

  set name(name: string | null | undefined) {
    assignAttribute(this, 'name', name ?? null)
  }

  // These two are left out of the types, where they would clash with a subclass's own.

  /** @internal */
  get type(): unknown {
    return participantOf(this)._attribute('type') ?? this.localName
  }

  /** @internal */
  set type(type) {
    if (type == null || typeof type === 'string') participantOf(this)._reflect('type', type ?? null)
    else overrideMember(this, 'type', type)
  }

  /** @internal */
  get readOnly(): unknown {
    return participantOf(this)._attribute('readonly') !== null
  }

  /** @internal */
  set readOnly(isReadOnly) {
    if (isFunction(isReadOnly) || isSignal(isReadOnly)) overrideMember(this, 'readOnly', isReadOnly)
    else participantOf(this)._reflect('readonly', isReadOnly ? '' : null)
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

  /** The form that the element belongs to. Assigning an id sets the `form` attribute. */
  get form(): HTMLFormElement | null {
    return this.internals.form
  }

  set form(form: HTMLFormElement | string | null | undefined) {
    assignAttribute(this, 'form', typeof form === 'string' ? form : (form?.getAttribute('id') ?? null))
  }

  /** The labels of the element. */
  get labels(): NodeList {
    return this.internals.labels
  }

  /** As on a native control. Reactive. */
  get validity(): ValidityState {
    track(participantOf(this)._verdict)
    return this.internals.validity
  }

  /** As on a native control. Reactive. */
  get validationMessage(): string {
    track(participantOf(this)._verdict)
    return this.internals.willValidate ? this.internals.validationMessage : ''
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
    participantOf(this)._customMessage = `${message}`
    republish(this)
  }

  /** Focuses the first usable inner control, unless the element has a `tabindex` of its own. */
  override focus(options?: FocusOptions): void {
    const control = this.hasAttribute('tabindex') || this.matches(':disabled') ? undefined : firstUsableControl(this)
    if (control) control.focus(options)
    else super.focus(options)
  }

  /** Takes the focus out of the element, wherever inside it that is. */
  override blur(): void {
    const focused = shadowOf(this)?.activeElement ?? (this.getRootNode() as Document).activeElement
    if (focused && focused !== this && this.matches(':focus-within')) (focused as HTMLElement).blur()
    else super.blur()
  }

  /** @internal The form has a new value at once, even while the element is not connected. */
  override set(key: unknown, value: unknown): void {
    super.set(key as never, value as never)
    if (key === 'value' && coreOf(this)._phase !== Phase.Connected) republish(this)
  }

  /** Called by the browser. The value goes back to its attribute, its `init` value or the server's content. */
  formResetCallback(): void {
    resetFormValue(keyOf(this, 'value'))
    republish(this)
  }

  /** Called by the browser. Sets the `disabled` key. */
  formDisabledCallback(isDisabled: boolean): void {
    assignValue(keyOf(this, 'disabled'), isDisabled, Author.Set)
  }

  /** Called by the browser, with a value from history or from autofill. */
  formStateRestoreCallback(state: string | File | FormData | null, mode: 'restore' | 'autocomplete'): void {
    restoreFormValue(keyOf(this, 'value'), state, mode)
  }
}
