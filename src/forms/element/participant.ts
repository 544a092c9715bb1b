// Keeps a form changed of a form-associated element: its value, its validity and where focus goes.

import { assignAttribute } from '../../bindings/visibility.js'
import { outerNode } from '../../dom/nodes.js'
import { announceWrite } from '../../dom/writes.js'
import { coreOf, Phase } from '../../element/host/core.js'
import { HostEffect, Touched } from '../../element/host/host-effect.js'
import { Author, authorOf, freshWriterAt, mayWrite, Writer } from '../../element/state/authorship.js'
import { peekKey, readKey } from '../../element/state/key-node.js'
import { keyOf } from '../../element/state/keys.js'
import type { Queued } from '../../signals/graph/batch.js'
import { asOneChange } from '../../signals/graph/change.js'
import { Flag } from '../../signals/graph/flags.js'
import { active, activeOwner, publish } from '../../signals/graph/graph.js'
import { markAsRead } from '../../signals/graph/links.js'
import { Source } from '../../signals/graph/nodes.js'
import { scheduleUrgently } from '../field/queues.js'
import { listenToFormEvents } from '../form-events.js'
import { offerAgainIfAnswer } from '../submissions/early-answers.js'
import { isEmptyValue, toHistoryState, toSubmitted } from './form-value.js'
import type { FormHost } from './inner-controls.js'
import { actForShadow, firstUsableControl, handleLabelClick, invalidInnerControl, shadowOf } from './inner-controls.js'
import { resetFormValue } from './value-key.js'

/** Publishes again as soon as a key that it read is written. */
class Publisher extends HostEffect {
  override _schedule(): void {
    scheduleUrgently(this)
  }

  /** A morph is the answer to a submit, even if it leaves the attribute as it was. Light controls follow it by themselves. */
  override _resync(touch: Touched): void {
    if (touch !== Touched.Morph) return
    this._takeAnswer()
    offerAgainIfAnswer(() => this._takeAnswer())
  }

  _takeAnswer(): void {
    const host = this._host
    const key = keyOf(host, 'value')
    const isAnswer = !mayWrite(key, Writer.LateContent) && mayWrite(key, freshWriterAt(host))
    const hasLightControl = host.contains(key._contentSource?._target ?? null)
    if (isAnswer && (host.hasAttribute('value') || !hasLightControl)) resetFormValue(key)
  }
}

/** The flags that are raised. A native control's `validity` has them on its prototype. */
function raisedIn(flags: ValidityStateFlags | undefined): ValidityStateFlags {
  const raised: Record<string, boolean> = {}
  for (const name in flags) if (name !== 'valid' && flags[name as never]) raised[name] = true
  return raised
}

/** The form's side of one element. */
export class Participant {
  _host: FormHost
  _internals: ElementInternals
  _setValidity: ElementInternals['setValidity']
  /** What the author gave `internals.setValidity`. It stands beside `required` and `setCustomValidity`. */
  _own: { _flags: ValidityStateFlags; _message?: string; _anchor?: HTMLElement } = { _flags: {} }
  _customMessage = ''
  /** The validity as a text, which changes when that does. */
  _verdict = new Source('')
  /** Validates in the queue of the fields, behind those that write the inner controls. */
  _validation: Queued = { _flags: 0, _settle: () => this._validate() }
  _shadow: ShadowRoot | null = null
  /** Attributes that wait for the first connection, since a constructor may not set any. */
  _deferred = new Map<string, string | null>()

  constructor(host: FormHost, internals: ElementInternals) {
    this._host = host
    this._internals = internals
    this._setValidity = internals.setValidity.bind(internals)
    internals.setValidity = (flags = {}, message, anchor) => {
      // First, so that the browser refuses what it would refuse anyway.
      this._setValidity(flags, message, anchor)
      const raised = raisedIn(flags)
      this._own = { _flags: raised, _message: Object.keys(raised).length ? message : '', _anchor: anchor }
      this._validate()
    }
    host.addEventListener('invalid', () => this._validate(firstUsableControl(host)), true)
    host.addEventListener('click', (event) => handleLabelClick(host, event))
  }

  _connect(): void {
    const host = this._host
    for (const [name, text] of this._deferred) assignAttribute(host, name, text)
    this._deferred.clear()
    listenToFormEvents(host)
    new Publisher(activeOwner(), host, undefined, () => {
      for (const name of ['value', 'name', 'required', 'readonly', 'disabled']) readKey(keyOf(host, name))
      this._publish()
      scheduleUrgently(this._validation)
    })._start()._flags |= Flag.Frame
    // `connectedCallback` may yet attach the shadow root.
    queueMicrotask(() => this._validate())
  }

  _watchShadow(): void {
    const root = shadowOf(this._host)
    if (!root || root === this._shadow) return
    const validate = () => this._validate()
    this._shadow = root
    actForShadow(this._host, root)
    root.addEventListener('input', validate)
    new MutationObserver(validate).observe(root, { subtree: true, childList: true, attributes: true })
  }

  _attribute(name: string): string | null {
    return this._deferred.has(name) ? (this._deferred.get(name) as string | null) : this._host.getAttribute(name)
  }

  _reflect(name: string, text: string | null): void {
    if (coreOf(this._host)._phase === Phase.New) this._deferred.set(name, text)
    else assignAttribute(this._host, name, text)
  }

  /** Tells the form the value. The running effect does not come to depend on it. */
  _publish(): void {
    const key = keyOf(this._host, 'value')
    const value = peekKey(key)
    const isChanged = [Author.Set, Author.Submitted].includes(authorOf(key))
    // What nobody has changed is not restored, so that a newer page from the server shows its own value.
    const state = isChanged || key._flags & Flag.HoldsSignal ? toHistoryState(value) : null
    this._internals.setFormValue(toSubmitted(this._host.getAttribute('name'), value), state)
    announceWrite(this._host)
    this._validate()
  }

  _validate(control?: HTMLElement): void {
    const { _host: host, _own: own, _customMessage: customMessage } = this
    const isMissing =
      host.matches('[required]:not(:disabled, [readonly])') && isEmptyValue(peekKey(keyOf(host, 'value')))
    // A native control has the browser's own wording, in the visitor's language.
    const missingMessage = () => Object.assign(document.createElement('input'), { required: true }).validationMessage
    let anchor: Node | null | undefined = own._anchor
    while (anchor && anchor !== host) anchor = outerNode(anchor)
    this._watchShadow()
    const inner = invalidInnerControl(host)
    const flags = {
      ...raisedIn(inner?.validity),
      ...own._flags,
      ...(isMissing && { valueMissing: true }),
      ...(customMessage && { customError: true }),
    }
    const message = customMessage || own._message || (isMissing ? missingMessage() : (inner?.validationMessage ?? ''))
    this._setValidity(flags, message, anchor ? own._anchor : (inner ?? control))
    this._announce(`${this._internals.willValidate} ${Object.keys(flags)} ${message}`)
  }

  /** Wakes the readers of the validity, but not the effect that has set it, which may clear and set it on each run. */
  _announce(verdict: string): void {
    const source = this._verdict
    if (source._value === verdict) return
    const reader = active._reader
    asOneChange(() => {
      publish(source, verdict)
      if (reader) markAsRead(reader, source)
    })
  }
}
