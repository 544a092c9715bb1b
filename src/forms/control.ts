// One control: what it held when it last agreed with its key, and the events that change it.

import { SourceBinding } from '../bindings/source-binding.js'
import { RESET } from '../element/host/types.js'
import { swappedKeys } from '../element/state/server-content.js'
import { isWriting } from '../scheduler/frame.js'
import { Flag } from '../signals/graph/flags.js'
import type { Reader } from '../signals/graph/nodes.js'
import { isIdentical, sameItems } from '../signals/graph/values.js'
import { noteChoice } from './admission.js'
import type { Adapter, Control, Wanted } from './controls/adapter.js'
import { type Field, fieldOf } from './field.js'
import { controlBindings, type Reviewed, reviewLater, watchControl } from './queues.js'
import { reviewControl } from './review.js'

/** How a control came to its binding. From `Server` on, it holds content that must not be lost. */
export const enum Arrival {
  /** It was bound to this key before. */
  Known,
  /** A binding, such as `repeat`, has made it. */
  Client,
  Server,
  /** A swap or a morph has brought it, or its content. */
  Fresh,
  /** The user has changed it before the script ran. */
  Entered,
}

const isSameState = (first: unknown, second: unknown): boolean =>
  Array.isArray(first) && Array.isArray(second) ? sameItems(first, second) : isIdentical(first, second)

/** Ties one control to the field of its key. */
export class ControlBinding extends SourceBinding implements Reviewed {
  declare _target: Control
  _adapter: Adapter
  _field: Field
  _arrival: Arrival
  /** While the key has this value and the control this state, they agree: `1.50` stays for 1.5. */
  _agreedValue: unknown
  _agreedState: unknown
  /** What the server rendered, when that was last looked at. */
  _default: unknown
  /** For a box, the value that it stood for then. */
  _choice: string
  /** Set while the control is empty or unreadable, so that its value only stands in. */
  _isLoose = false
  /** Set if the browser has changed what was written. */
  _isAltered = false
  /** Set for a select that has replaced another, and lacks the option which that showed. */
  _hasLostChoice = false
  _wasReviewed = false
  /** Set while the binding writes. An event that a custom element fires then is no input. */
  _isWriting = false
  _isComposing = false

  constructor(owner: Reader, host: HTMLElement, control: Control, source: unknown, adapter: Adapter) {
    super(owner, host, control, 0, source)
    const earlier = (controlBindings.get(control) ?? []) as ControlBinding[]
    const known = earlier.find((other) => other._source === this._source)
    const state = adapter._read(control)
    this._flags |= Flag.Frame
    this._name = 'value'
    this._adapter = adapter
    this._choice = control.value
    this._default = earlier[0] ? earlier[0]._default : state
    this._default = this._serverState()
    this._agreedValue = known?._agreedValue
    this._agreedState = known ? known._agreedState : state
    // Of two radio buttons that the server has checked, the browser has unchecked one.
    const isEntered = !earlier.length && !isSameState(state, this._default) && (control.type !== 'radio' || state)
    if (isEntered) this._arrival = Arrival.Entered
    else if (known) this._arrival = isSameState(known._default, this._default) ? Arrival.Known : Arrival.Fresh
    else this._arrival = swappedKeys ? Arrival.Fresh : isWriting ? Arrival.Client : Arrival.Server
    controlBindings.set(control, [...earlier.filter((other) => !(other._flags & Flag.Disposed)), this])
    this._field = fieldOf(this, source)
    this._listen('addEventListener')
    this._cleanup = this._end
    if (adapter._watch) watchControl(control, adapter._watch)
    // Its value attribute may yet be written by another binding.
    if (this._arrival === Arrival.Client) reviewLater(this)
  }

  _listen(method: 'addEventListener' | 'removeEventListener'): void {
    const { _isTyped: isTyped, _isCustom: isCustom } = this._adapter
    for (const type of isTyped ? ['input', 'change', 'compositionstart', 'compositionend'] : ['input', 'change']) {
      // While capturing, so that the author's own listeners see the new state.
      this._target[method](type, this, true)
      // A custom element may update its value from an inner event, after that.
      if (isCustom) this._target[method](type, this)
    }
  }

  _end(): void {
    this._listen('removeEventListener')
    this._field._leave(this)
  }

  handleEvent({ type }: Event): void {
    if (type.startsWith('composition')) this._isComposing = type === 'compositionstart'
    // A number field has the same state for no text and for unreadable text.
    const isTyping = type === 'compositionend' || (type === 'input' && this._adapter._isTyped)
    if (!this._isWriting && (isTyping || this._hasChanged())) this._run(this._field._take, this._field, this)
  }

  _state(): unknown {
    return this._adapter._read(this._target)
  }

  _serverState(): unknown {
    return this._adapter._readDefault ? this._adapter._readDefault(this._target) : this._default
  }

  _hasChanged(): boolean {
    return !isSameState(this._state(), this._agreedState)
  }

  _agree(value: unknown, isLoose = false): void {
    this._agreedValue = value
    this._agreedState = this._state()
    this._isLoose = isLoose
    this._isAltered = false
    noteChoice(this)
  }

  /** Gives the control a state that stands for `value`. */
  _put(state: unknown, value: unknown): void {
    this._isWriting = true
    try {
      if (!isSameState(this._state(), state) || this._target.validity?.badInput)
        this._adapter._write(this._target, state)
    } finally {
      this._isWriting = false
    }
    this._agree(value)
    this._isAltered = !this._adapter._collect && !isSameState(this._agreedState, state)
  }

  /** Shows a value, or for `RESET` the server's state. If it `isExplicit`, a script has asked for this very value. */
  _show(wanted: Wanted, isExplicit?: boolean): void {
    const { _target: control, _adapter: adapter } = this
    const value = wanted._value
    const isOverruled = isExplicit && this._isLoose && !control.matches(':focus')
    if (this._isComposing || (isIdentical(value, this._agreedValue) && !this._hasChanged() && !isOverruled)) return
    this._put(value === RESET ? this._serverState() : adapter._stateFor(control, wanted), value)
    if (this._isAltered) reviewLater(this)
  }

  /** Tells the field if the server has given the control other content. Returns whether it has. */
  _noticeContent(): boolean {
    const known = this._default
    if (!this._adapter._readDefault && this._hasChanged()) this._default = this._state()
    this._default = this._serverState()
    const isRenamed = !!this._adapter._collect && this._choice !== this._target.value
    if (isSameState(known, this._default) && !isRenamed) return false
    this._choice = this._target.value
    this._agreedValue = undefined
    this._arrival = Arrival.Fresh
    this._field._arrive(this)
    return true
  }

  override _resync(): void {
    this._noticeContent()
  }

  /** The field follows the source for all its controls. This binding runs only after a resync. */
  override _execute(): void {
    this._apply()
  }

  _apply(): void {
    reviewLater(this)
  }

  _review(): void {
    this._run(reviewControl, undefined, this)
  }
}
