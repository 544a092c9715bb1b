import { bindNode, SourceBinding } from '../bindings/source-binding.js'
import { parserOf } from '../element/host/plan.js'
import { type AnyHostBinding, type Key, RESET, UNSET } from '../element/host/types.js'
import { peek } from '../element/read.js'
import { trackStructure } from '../element/selection/observer.js'
import { on } from '../element/selection/on.js'
import { isBlank, offerContent } from '../element/state/content.js'
import { type ContentHolder, KeyState, Origin, Slot } from '../element/state/key-node.js'
import { assignValue } from '../element/state/keys.js'
import { parse } from '../parsers/reading.js'
import { invalidate } from '../signals/graph/graph.js'
import type { Reader } from '../signals/graph/nodes.js'
import type { State } from '../signals/graph/types.js'
import { isFunction } from '../signals/graph/validate.js'
import { type Control, copyControl, readControl, resetCopyOf, stateOf, writeControl } from './control.js'

/** Early input wins only once. On a reconnect the state may be newer than the control. */
const everBound = /* @__PURE__ */ new WeakSet<Control>()

class ControlBinding extends SourceBinding implements ContentHolder {
  declare _target: Control
  declare _source: Slot | State<unknown>
  _isComposing = false
  /** The control's state when this binding last read or wrote it. */
  _known: string
  /** The value that was last read from the control, which therefore needs no writing: `1.50` stays for 1.5. */
  _entered: unknown
  /** A reset or a history restore that the browser is about to apply, and the value at that time. */
  _upheaval: { _event: Event; _value: unknown } | undefined

  constructor(owner: Reader, host: HTMLElement, control: Control, source: unknown) {
    if (!control.matches('input, textarea, select')) throw new TypeError('bindValue needs an input, textarea or select')
    if (isFunction(source)) throw new TypeError('bindValue needs a key or a state')
    super(owner, host, control, 0, source)
    this._known = stateOf(control)
    this._run(() => {
      this._listen()
      if (this._source instanceof Slot) offerContent(this._source, this)
      const isEntered = !everBound.has(control) && this._known !== stateOf(resetCopyOf(control))
      everBound.add(control)
      if (isEntered) this._read()
    })
  }

  _listen(): void {
    const { _host: host, _target: control } = this
    const expect = (event: Event) => {
      this._upheaval = { _event: event, _value: this._current() }
      invalidate(this)
    }
    const composing = (isComposing: boolean) => () => {
      this._isComposing = isComposing
      if (!isComposing) this._read()
    }
    const stops = [
      // While capturing, so that the author's own listeners see the new state.
      on('input', () => this._read(), { capture: true }),
      on('change', () => stateOf(control) !== this._known && this._read(), { capture: true }),
      on('compositionstart', composing(true)),
      on('compositionend', composing(false)),
      on('reset', (event) => event.target === control.form && expect(event), {
        target: control.getRootNode(),
        capture: true,
      }),
      on('pageshow', expect, { target: control.ownerDocument.defaultView ?? control }),
    ].map((listen) => listen(host, control, 0))
    this._cleanup = () => {
      for (const stop of stops) stop?.()
    }
  }

  _current(): unknown {
    return this._source instanceof Slot ? peek(this._source) : this._source.get()
  }

  _serverContent(): unknown {
    return readControl(resetCopyOf(this._target), this._current())
  }

  /** Takes the control's value into the state. */
  _read(): void {
    const { _source: source, _target: control } = this
    let value = readControl(control, this._current())
    // An emptied number field gives the key's default, and stays empty.
    if (value === undefined && !control.value.trim()) {
      const parser = source instanceof Slot && parserOf(source._host, source._key)
      value = parser ? parse(source, parser, null) : 0
    }
    this._known = stateOf(control)
    this._entered = value ?? this._current()
    if (value !== undefined)
      if (source instanceof Slot) assignValue(source, value, Origin.Set)
      else source.set(value as {})
    // If the state refuses or corrects the value without changing, the control still has to follow.
    invalidate(this)
  }

  override _compute(): unknown {
    // The option for the value may arrive later than the value.
    if (this._target.localName === 'select') trackStructure(this._target)
    return super._compute()
  }

  override _execute(): void {
    const upheaval = this._upheaval
    this._upheaval = undefined
    // A write to the state after the event is the later word.
    if (upheaval && !upheaval._event.defaultPrevented && Object.is(upheaval._value, this._current()))
      if (upheaval._event.type === 'reset' || stateOf(this._target) !== this._known) this._read()
    super._execute()
  }

  _apply(value: unknown): void {
    const control = this._target
    if (
      this._isComposing ||
      (value !== undefined && Object.is(value, this._entered) && stateOf(control) === this._known)
    )
      return
    const signal = this._source instanceof Slot && this._source._value
    const override = signal instanceof KeyState && signal._override
    if (value == null || value === UNSET || override === RESET) {
      if (stateOf(control) !== stateOf(resetCopyOf(control))) copyControl(control, resetCopyOf(control))
    } else if (override !== true || isBlank(control.value)) writeControl(control, value)
    this._known = stateOf(control)
    this._entered = undefined
  }
}

/**
 * Binds an input, textarea or select to a key or a state, both ways. What was entered before the
 * script ran wins. Number fields give numbers, checkboxes booleans (or members of an array), and a
 * multiple select an array.
 * @example
 * this.first('input').sync(bindValue('query'))
 */
export const bindValue = <T>(key: Key | State<T>): AnyHostBinding<Control> =>
  bindNode<Control>((owner, host, control) => new ControlBinding(owner, host, control, key))
