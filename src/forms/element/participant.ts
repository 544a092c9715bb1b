// Keeps a form told of a form-associated element: its value, its validity and where focus goes.

import { assignAttribute } from '../../bindings/visibility.js'
import { outerNode } from '../../dom/nodes.js'
import { coreOf, Phase } from '../../element/host/core.js'
import { HostEffect } from '../../element/host/host-effect.js'
import { Author } from '../../element/state/authorship.js'
import { homeOf, readKey } from '../../element/state/key-node.js'
import { keyOf } from '../../element/state/keys.js'
import { Flag } from '../../signals/graph/flags.js'
import { activeOwner, untrack } from '../../signals/graph/graph.js'
import { scheduleUrgently } from '../queues.js'
import { isEmptyValue, toHistoryState, toSubmitted } from './form-value.js'

type FormHost = HTMLElement & { root: ParentNode }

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

/** Publishes again as soon as a key that it read is written. */
class Publisher extends HostEffect {
  override _schedule(): void {
    scheduleUrgently(this)
  }
}

/** The form's side of one element. */
export class Participant {
  _host: FormHost
  _internals: ElementInternals
  _setValidity: ElementInternals['setValidity']
  /** What the author gave `internals.setValidity`. It stands beside `required` and `setCustomValidity`. */
  _own: { _flags: ValidityStateFlags; _message?: string; _anchor?: HTMLElement } = { _flags: {} }
  _customMessage = ''
  /** Attributes that wait for the first connection, since a constructor may not set any. */
  _deferred = new Map<string, string | null>()

  constructor(host: FormHost, internals: ElementInternals) {
    this._host = host
    this._internals = internals
    this._setValidity = internals.setValidity.bind(internals)
    internals.setValidity = (flags = {}, message, anchor) => {
      // First, so that the browser refuses what it would refuse anyway.
      this._setValidity(flags, message, anchor)
      const raised: Record<string, boolean> = {}
      // A native control's `validity` has its flags on its prototype.
      for (const name in flags) if (name !== 'valid' && flags[name as never]) raised[name] = true
      this._own = { _flags: raised, _message: Object.keys(raised).length ? message : '', _anchor: anchor }
      untrack(() => this._validate())
    }
    host.addEventListener('invalid', () => untrack(() => this._validate(firstUsableControl(host))), true)
    // A label sends its click to the element itself.
    host.addEventListener(
      'click',
      (event) => event.composedPath()[0] === host && !host.matches(':focus-within') && host.focus(),
    )
  }

  _connect(): void {
    const host = this._host
    for (const [name, text] of this._deferred) assignAttribute(host, name, text)
    this._deferred.clear()
    new Publisher(activeOwner(), host, undefined, () => {
      for (const name of ['name', 'required', 'readonly', 'disabled']) readKey(keyOf(host, name))
      this._publish()
    })._start()._flags |= Flag.Frame
  }

  _attribute(name: string): string | null {
    return this._deferred.has(name) ? (this._deferred.get(name) as string | null) : this._host.getAttribute(name)
  }

  _reflect(name: string, text: string | null): void {
    if (coreOf(this._host)._phase === Phase.New) this._deferred.set(name, text)
    else assignAttribute(this._host, name, text)
  }

  _publish(): void {
    const key = keyOf(this._host, 'value')
    const value = readKey(key)
    // What nobody has changed is not restored, so that a newer page from the server shows its own value.
    const state = homeOf(key)._author === Author.Set || key._flags & Flag.Adopted ? toHistoryState(value) : null
    this._internals.setFormValue(toSubmitted(this._host.getAttribute('name'), value), state)
    this._validate()
  }

  _validate(control?: HTMLElement): void {
    const { _host: host, _own: own, _customMessage: customMessage } = this
    const isMissing =
      host.matches('[required]:not(:disabled, [readonly])') && isEmptyValue(readKey(keyOf(host, 'value')))
    // A native control has the browser's own wording, in the visitor's language.
    const missingMessage = () => Object.assign(document.createElement('input'), { required: true }).validationMessage
    let anchor: Node | null | undefined = own._anchor
    while (anchor && anchor !== host) anchor = outerNode(anchor)
    this._setValidity(
      { ...own._flags, ...(isMissing && { valueMissing: true }), ...(customMessage && { customError: true }) },
      customMessage || own._message || (isMissing ? missingMessage() : ''),
      anchor ? own._anchor : control,
    )
  }
}
