// One control: what the server sent, what it last agreed on with its key, and what it shows now.

import { SourceBinding } from '../../bindings/source-binding.js'
import { outerNode } from '../../dom/nodes.js'
import { announceWrite } from '../../dom/writes.js'
import { Touched } from '../../element/host/host-effect.js'
import { RESET } from '../../element/host/types.js'
import { freshWriterAt, isBlankValue, mayWrite, Writer } from '../../element/state/authorship.js'
import { warnOfWriting } from '../../element/state/key-mistakes.js'
import { isWritable, type KeyNode } from '../../element/state/key-node.js'
import type { Parser } from '../../parsers/reading.js'
import { Flag } from '../../signals/graph/flags.js'
import type { Reader } from '../../signals/graph/nodes.js'
import { isIdentical, sameItems } from '../../signals/graph/values.js'
import type { Adapter, Control, Wanted } from '../controls/adapter.js'
import { adapterFor } from '../controls/kinds.js'
import { offerAgainIfAnswer } from '../submissions/early-answers.js'
import { Cause, Change, changeOf, isEntered } from './changes.js'
import type { Field } from './field.js'
import { bindingsOf, controlBindings } from './queues.js'
import { noteChecked } from './radio-groups.js'
import type { Candidate } from './winner.js'

/** Whether two states of a control are the same. */
export const isSameState = (first: unknown, second: unknown): boolean =>
  Array.isArray(first) && Array.isArray(second) ? sameItems(first, second) : isIdentical(first, second)

/** The cause for each kind of `Touched`. */
const CAUSES = [Cause.Swap, Cause.Event, Cause.Swap, Cause.Resync, Cause.Morph] as const

/** What a control and its key last agreed on. */
export type Agreement = Pick<ControlBinding, '_adapter' | '_agreedValue' | '_agreedState' | '_isPlaceholder'>

/** Ties one control to the field of its key. It finds out what has happened to it, and decides nothing. */
export class ControlBinding extends SourceBinding implements Candidate {
  declare _target: Control
  declare _field: Field
  /** The key of the field, or of the field that the control was last in. */
  _key: KeyNode | undefined
  _adapter: Adapter
  /** The type that the adapter was chosen for, and how to bind the control anew. */
  _type: string
  declare _rebind: (member: ControlBinding) => void
  /** Set under `notify`. */
  declare _beforeWrite?: (member: ControlBinding, isNewValue: boolean) => void
  _parser: Parser<unknown> | undefined = undefined
  _change = Change.None
  _cause = Cause.None
  /** What the server sent, and for a box the value that it stood for, at the last check. */
  _default: unknown
  _choice: string | false
  /** The value that a box stood for before it became another. */
  _formerChoice: string | undefined = undefined
  /** While the key has this value and the control this state, they agree: `1.50` stays for 1.5. */
  _agreedValue: unknown
  _agreedState: unknown
  /** Tells whether the options that were chosen then are still there. */
  _hasSameOptions: (() => boolean | undefined) | undefined = undefined
  /** Where a radio button is noted as the checked one, and under which name. */
  declare _checkedAs?: [known: Map<string, ControlBinding>, name: string]
  /** What the control that this one replaces had agreed on. */
  _replaced: Agreement | undefined = undefined
  /** Set while the control does not spell the value out, as an empty one does not. */
  _isPlaceholder = false
  /** Set if the control is to be written, whatever was agreed. */
  _needsWrite = false
  /** Set while the binding writes or the user composes. Neither may be disturbed by the other. */
  _isWriting = false
  _isComposing = false

  constructor(owner: Reader, host: HTMLElement, control: Control, source: unknown, adapter: Adapter) {
    super(owner, host, control, 0, source)
    const alike = (controlBindings.get(control) ?? []).filter((other) => other._adapter === adapter)
    const known = alike.find((other) => other._source === this._source) ?? alike[0]
    const earlier = known?._wasCarriedAway() ? undefined : known
    this._flags |= Flag.Frame
    this._name = 'value'
    this._key = earlier?._key
    this._adapter = adapter
    this._choice = this._boxValue()
    this._type = control.type
    this._default = known ? known._default : this._state()
    if (!earlier) this._default = this._serverState()
    this._agreedValue = earlier?._agreedValue
    this._agreedState = earlier ? earlier._agreedState : this._default
    this._hasSameOptions = earlier?._hasSameOptions
    this._isPlaceholder = !!earlier?._isPlaceholder
    // A difference from the server's state is the user's work, before the script ran.
    this._cause = earlier ? Cause.Structure : this._isUncheckedRadio() ? Cause.None : Cause.Event
    controlBindings.set(control, [...bindingsOf(control), this])
  }

  /** Whether the control has gone to another component, as under `hx-preserve`. What it holds is the user's work there. */
  _wasCarriedAway(): boolean {
    let node: Node | null | undefined = this._target
    while (node && node !== this._host) node = outerNode(node)
    return !node && !!this._key && isWritable(this._key)
  }

  /** Whether a new `type` has made it another kind of control. */
  _needsOtherAdapter(): boolean {
    const control = this._target
    if (this._adapter._isCustom || control.type === this._type) return false
    this._type = control.type
    return adapterFor(control) !== this._adapter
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

  /** Finds out what has happened since the last agreement. */
  _detectChange(key: KeyNode, takesSilentMove: boolean): void {
    const { _adapter: adapter, _cause: cause } = this
    const hasMoved = this._hasMoved()
    this._cause = Cause.None
    if (isEntered(cause, hasMoved, !!adapter._offers)) this._change = Change.Entered
    if (this._change === Change.Entered || (!hasMoved && cause === Cause.None)) return

    const isFromSwap = cause >= Cause.Swap && (hasMoved || (cause === Cause.Morph && !!adapter._isAttribute))
    const hasNewDefault = this._updateDefault(isFromSwap)
    const isOtherBox = cause !== Cause.None && this._updateChoice()
    // Its arrival or a reset has said what it is.
    if (this._change) return

    const followsServer = mayWrite(key, Writer.LateContent)
    const change = changeOf({
      _cause: cause,
      _adapter: adapter,
      _hasMoved: hasMoved,
      _showsDefault: isSameState(this._state(), this._default),
      _hasNewDefault: hasNewDefault,
      _isOtherBox: isOtherBox,
      _isUncheckedRadio: this._isUncheckedRadio(),
      _agreedOnBoolean: typeof this._agreedValue === 'boolean',
      _agreedOnText: typeof this._agreedState === 'string',
      _hasSameOptions: hasMoved ? this._hasSameOptions?.() : undefined,
      _followsServer: followsServer,
      _isAnswered: cause === Cause.Morph && !followsServer && mayWrite(key, this._freshWriter()),
      _takesSilentMove: takesSilentMove && isWritable(key),
    })
    if (change === Change.Displaced) this._needsWrite = true
    else this._change = change
  }

  /** Reads the server's state again, and returns whether that is new. A kind with no default has what a swap left in it. */
  _updateDefault(isFromSwap: boolean): boolean {
    const known = this._default
    this._default = isFromSwap && !this._adapter._readDefault ? this._state() : this._serverState()
    return !isSameState(known, this._default)
  }

  /** Reads the value of a box again, and returns whether that is another. */
  _updateChoice(): boolean {
    const choice = this._boxValue()
    if (choice === this._choice) return false
    this._formerChoice = this._choice as string
    this._choice = choice
    this._needsWrite = true
    return true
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
    announceWrite(control)
    return !!adapter._isCustom || isSameState(this._state(), state)
  }

  /** Puts the text back that a swap has taken, as it was typed: `1.50` for 1.5, and nothing for 0. Returns whether it has. */
  _restoreText(value: unknown): boolean {
    const isSameValue = value !== RESET && isIdentical(value, this._agreedValue)
    // Otherwise it needs writing because the browser has refused the value.
    const hasLostText = this._isPlaceholder || this._hasMoved()
    if (!this._adapter._isTyped || !isSameValue || !hasLostText || !this._put(this._agreedState)) return false
    this._agree(value, this._isPlaceholder)
    return true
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

  /** The server's content in it may lose to the client's value, and then turn out to be the answer to a submission. */
  _offerAgainIfAnswer(): void {
    if (mayWrite(this._field._source, Writer.FreshContent)) return
    offerAgainIfAnswer(() => {
      this._change = Change.Fresh
      this._requestReconcile(Cause.None)
    })
  }

  override _resync(touch: Touched): void {
    if (touch === Touched.Morph) this._offerAgainIfAnswer()
    this._requestReconcile(CAUSES[touch])
  }

  /** The field follows the source for all its controls. */
  override _execute(): void {}

  _apply(): void {}
}

/** Whether a native control holds text that its `value` does not give. A custom one may have no validity yet. */
export const hasBadInput = ({ _adapter: adapter, _target: control }: ControlBinding): boolean =>
  !adapter._isCustom && control.validity.badInput
