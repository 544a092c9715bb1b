// One control: what the server sent, what it last agreed on with its key, and what it shows now.

import { SourceBinding } from '../bindings/source-binding.js'
import type { Touched } from '../element/host/host-effect.js'
import { RESET } from '../element/host/types.js'
import { freshWriterAt, isBlankValue, mayWrite, Writer } from '../element/state/authorship.js'
import { warnOfWriting } from '../element/state/key-mistakes.js'
import { isWritable, type KeyNode } from '../element/state/key-node.js'
import type { Parser } from '../parsers/reading.js'
import { Flag } from '../signals/graph/flags.js'
import type { Reader } from '../signals/graph/nodes.js'
import { isIdentical, sameItems } from '../signals/graph/values.js'
import type { Adapter, Control, Wanted } from './controls/adapter.js'
import type { Field } from './field.js'
import { bindingsOf, Cause, controlBindings } from './queues.js'
import { noteChecked } from './radio-groups.js'
import type { Candidate } from './winner.js'
import { Change } from './winner.js'

const isSameState = (first: unknown, second: unknown): boolean =>
  Array.isArray(first) && Array.isArray(second) ? sameItems(first, second) : isIdentical(first, second)

/** The cause for each kind of `Touched`. */
const CAUSES = [Cause.Swap, Cause.Event, Cause.Swap, Cause.Resync, Cause.Morph] as const

/** Ties one control to the field of its key. It tells what has happened to it, and decides nothing. */
export class ControlBinding extends SourceBinding implements Candidate {
  declare _target: Control
  declare _field: Field
  /** The key of the field, or of the field that the control was last in. */
  _key: KeyNode | undefined
  _adapter: Adapter
  _parser: Parser<unknown> | undefined = undefined
  _change = Change.None
  _cause = Cause.None
  /** What the server sent, and for a box the value that it stood for, when that was last looked at. */
  _default: unknown
  _choice: string | false
  /** The value that a box stood for before it became another. */
  _formerChoice: string | undefined = undefined
  /** While the key has this value and the control this state, they agree: `1.50` stays for 1.5. */
  _agreedValue: unknown
  _agreedState: unknown
  /** Tells whether the options that were chosen then are still there. */
  _hasSameOptions: (() => boolean | undefined) | undefined = undefined
  /** Where a radio button is noted as the checked one. */
  declare _checkedIn?: Map<string, ControlBinding>
  /** What the select that this one replaces had agreed on. */
  _replaced: [value: unknown, state: unknown] | undefined = undefined
  /** Set while the control does not spell the value out, as an empty one does not. */
  _isPlaceholder = false
  /** Set if the control is to be written, whatever was agreed. */
  _needsWrite = false
  /** Set while the binding writes or the user composes. Neither may be disturbed by the other. */
  _isWriting = false
  _isComposing = false

  constructor(owner: Reader, host: HTMLElement, control: Control, source: unknown, adapter: Adapter) {
    super(owner, host, control, 0, source)
    const all = controlBindings.get(control) ?? []
    const alike = all.filter((other) => other._adapter === adapter)
    const earlier = alike.find((other) => other._source === this._source) ?? alike[0]
    this._flags |= Flag.Frame
    this._name = 'value'
    this._key = earlier?._key
    this._adapter = adapter
    this._choice = this._boxValue()
    this._default = earlier ? earlier._default : this._state()
    if (!earlier) this._default = this._serverState()
    this._agreedValue = earlier?._agreedValue
    this._agreedState = earlier ? earlier._agreedState : this._default
    this._hasSameOptions = earlier?._hasSameOptions
    this._isPlaceholder = !!earlier?._isPlaceholder
    // A difference from the server's state is the user's work, before the script ran.
    this._cause = earlier ? Cause.Structure : this._isUncheckedRadio() ? Cause.None : Cause.Event
    controlBindings.set(control, [...bindingsOf(control), this])
  }

  _isFilled(): boolean {
    return this._default != null && !isBlankValue(this._default)
  }

  _isNamed(): boolean {
    return !!this._target.getAttribute('name')
  }

  _isGrouped(): boolean {
    return !!this._adapter._collect
  }

  _freshWriter(): Writer {
    return freshWriterAt(this._target)
  }

  _boxValue(): string | false {
    return this._adapter._choiceOf?.(this._target) ?? false
  }

  /** A radio button is unchecked by the others of its group, so that says nothing of itself. */
  _isUncheckedRadio(): boolean {
    return !!this._adapter._isExclusive && !this._state()
  }

  _state(): unknown {
    return this._adapter._read(this._target)
  }

  _serverState(): unknown {
    return this._adapter._readDefault ? this._adapter._readDefault(this._target) : this._default
  }

  _hasMoved(): boolean {
    return !isSameState(this._state(), this._agreedState)
  }

  _hasLeftDefault(): boolean {
    return !isSameState(this._state(), this._default) && !this._isUncheckedRadio()
  }

  /** Asks the field to reconcile. */
  _requestReconcile(cause: Cause): void {
    if (this._flags & Flag.Disposed) return
    if (cause > this._cause) this._cause = cause
    this._field._schedule()
  }

  /** Finds out what has happened since the last agreement. A silent change is change only if it `counts`. */
  _detectChange(key: KeyNode, counts: boolean): void {
    const { _adapter: adapter, _cause: cause } = this
    const hasMoved = this._hasMoved()
    this._cause = Cause.None
    // Since a past event, new options may have moved a select.
    const isHeard = cause === Cause.Event || (cause === Cause.PastEvent && !adapter._offers)
    if (cause === Cause.Typing || (isHeard && hasMoved)) this._change = Change.Entered
    if (this._change === Change.Entered || !(hasMoved || cause)) return

    const known = this._default
    if (!adapter._readDefault && hasMoved && cause >= Cause.Swap) this._default = this._state()
    this._default = this._serverState()
    const isDefault = isSameState(this._state(), this._default)
    const isNew = !isSameState(known, this._default)
    const choice = this._boxValue()
    const isOtherBox = cause > Cause.None && choice !== this._choice
    if (isOtherBox) {
      this._formerChoice = this._choice as string
      this._choice = choice
      this._needsWrite = true
    }
    if (this._change) return

    if (cause >= Cause.Swap) {
      // A morph leaves the text of a field or puts the server's back. It can make anything of other controls.
      const isForeign = hasMoved && !isDefault && (adapter._isTyped || cause === Cause.Swap) && !isNew
      const isAnswer = cause === Cause.Morph && !mayWrite(key, Writer.LateContent) && mayWrite(key, this._freshWriter())
      if (isOtherBox && typeof this._agreedValue === 'boolean') this._change = Change.Reset
      else if (isForeign && !isAnswer) this._change = Change.Entered
      else if (hasMoved || isNew || isOtherBox || isAnswer) this._change = Change.Fresh
    } else if (isOtherBox) this._change = Change.Made
    else if (!hasMoved)
      this._needsWrite ||= cause === Cause.Structure && !!adapter._offers && typeof this._agreedState !== 'string'
    else this._lookAtSilentMove(key, counts, isDefault, cause)
  }

  /** A move back to the server's state may be a morph that is yet to be announced, so it is nobody's choice. */
  _lookAtSilentMove(key: KeyNode, counts: boolean, isDefault: boolean, cause: Cause): void {
    const adapter = this._adapter
    if (isDefault && mayWrite(key, Writer.LateContent)) this._change = Change.Fresh
    else if (adapter._offers ? !(this._hasSameOptions?.() ?? !isDefault) : cause && adapter._watch)
      this._needsWrite = true
    else if (!counts || !isWritable(key) || !adapter._readDefault || this._isUncheckedRadio()) return
    else if (adapter._offers ? cause : !isDefault) this._change = Change.Entered
  }

  /** Takes the control, as it stands, to show `value`. */
  _agree(value: unknown, isPlaceholder = false): void {
    this._agreedValue = value
    this._agreedState = this._state()
    this._hasSameOptions = this._adapter._rememberOptions?.(this._target)
    this._isPlaceholder = isPlaceholder
    this._needsWrite = false
    if (this._adapter._isExclusive && this._agreedState) noteChecked(this)
  }

  /** Gives the control a state, and returns whether it kept that. */
  _put(state: unknown): boolean {
    const { _adapter: adapter, _target: control } = this
    if (isSameState(this._state(), state) && !hasBadInput(this)) return true
    this._isWriting = true
    try {
      adapter._write(control, state)
    } finally {
      this._isWriting = false
    }
    return !!adapter._isCustom || isSameState(this._state(), state)
  }

  /** Shows a value, or for `RESET` the server's state. Returns whether the control could. */
  _show(wanted: Wanted): boolean {
    const { _adapter: adapter, _target: control } = this
    const value = wanted._value
    const state = value === RESET ? this._serverState() : adapter._stateFor(control, wanted)
    // The option that showed this very value has left. An option that was never there is waited for.
    const isLost =
      value !== RESET &&
      isIdentical(value, this._agreedValue) &&
      adapter._offers?.(control, this._agreedState) === false &&
      isWritable(this._field._source)
    if (isLost) {
      if (Array.isArray(state)) this._put(state)
      return false
    }
    if (
      DEVELOPMENT &&
      this._parser &&
      typeof state === 'string' &&
      value !== RESET &&
      !adapter._offers &&
      !adapter._isNumeric
    )
      warnOfWriting(this._field._source, this._parser, state, value)
    const isKept = this._put(state)
    this._agree(value)
    return isKept
  }

  override _resync(touch: Touched): void {
    this._requestReconcile(CAUSES[touch])
  }

  /** The field follows the source for all its controls. */
  override _execute(): void {}

  _apply(): void {}
}

/** Whether a native control holds text that its `value` does not give. A custom one may have no validity yet. */
export const hasBadInput = ({ _adapter: adapter, _target: control }: ControlBinding): boolean =>
  !adapter._isCustom && control.validity.badInput
