// How a control joins the field of its key, and leaves it.

import { HostEffect } from '../../element/host/host-effect.js'
import { parserOf } from '../../element/host/plan.js'
import { Author, authorOf, mayWrite, Writer } from '../../element/state/authorship.js'
import type { Yielding } from '../../element/state/key-node.js'
import {
  Display,
  KeyNode,
  keyBehind,
  owningKeyOf,
  peekKey,
  replaceKey,
  signalOf,
} from '../../element/state/key-node.js'
import { CameFrom, originOf } from '../../element/state/origin.js'
import { hasArrived, isFresh } from '../../element/state/server-content.js'
import { isWriting } from '../../scheduler/frame.js'
import { cached } from '../../signals/common/cached.js'
import type { Signal } from '../../signals/common/types.js'
import { sameData } from '../../signals/composites/data.js'
import { asOneChange } from '../../signals/graph/change.js'
import { EffectNode } from '../../signals/graph/effect-node.js'
import { Flag } from '../../signals/graph/flags.js'
import { runTracked, untrack } from '../../signals/graph/graph.js'
import { renderingOf } from '../controls/custom.js'
import { Cause, Change } from './changes.js'
import type { Agreement, ControlBinding } from './control.js'
import { Field } from './field.js'
import { reconcileLater, scheduleUrgently } from './queues.js'
import { forgetChecked } from './radio-groups.js'

/** A field of more controls than this waits for the frame when they come or go one by one, which keeps that linear. */
const SMALL_FIELD = 32

const fields = /* @__PURE__ */ new WeakMap<KeyNode, Field>()

/** A field needs a key, so a signal that is bound or passed gets one. It belongs to no element. */
const signalKeys = /* @__PURE__ */ new WeakMap<object, KeyNode>()

/**
 * For each key, what a select or a text field showed when it left. A select that replaces it need not wait for that
 * option, and a field gets the text as it was typed.
 */
const lastAgreements = /* @__PURE__ */ new WeakMap<KeyNode, Agreement>()

/** The key that holds the value of a source. The reader wakes when that may be another. */
function keyFor(source: unknown): KeyNode {
  let signal = source as Signal<unknown>
  if (source instanceof KeyNode) {
    signalOf(source)
    const owningKey = owningKeyOf(source)
    if (authorOf(owningKey) !== Author.Passed) return owningKey
    signal = owningKey._value as Signal<unknown>
  }
  return (
    keyBehind(signal) ??
    cached(signalKeys, signal, () => {
      const key = new KeyNode(document.documentElement, Symbol(), undefined)
      replaceKey(key, signal, Author.Set, true)
      ;(signal as Yielding)._yieldTo?.(key)
      return key
    })
  )
}

function reconcileSoon(field: Field): void {
  const [any] = field._controls
  if (any && field._controls.size > SMALL_FIELD) reconcileLater(any, Cause.None)
  else field._schedule()
}

/** What a control is to the key that it joins. */
function changeOnJoining(
  member: ControlBinding,
  key: KeyNode,
  host: HTMLElement,
  formerKey: KeyNode | undefined,
): Change {
  const control = member._target
  if (formerKey === key) return key._display === Display.Reset ? Change.Served : Change.None
  if (originOf(control, host) === CameFrom.Library) return Change.Made
  if ((formerKey ? hasArrived : isFresh)(key, host, control)) return Change.Fresh
  if (!formerKey) return Change.Served
  // A parent has passed its key: again after a move, or for the first time and perhaps after the user typed.
  const isAgreed = sameData(member._agreedValue, peekKey(key))
  if (isAgreed && !mayWrite(key, Writer.Content)) {
    member._agreedValue = peekKey(key)
    return Change.None
  }
  return !isAgreed && member._hasLeftDefault() && mayWrite(key, Writer.LateContent) ? Change.Entered : Change.Served
}

/** It runs inside a change, so that no other field reconciles meanwhile. */
function join(member: ControlBinding, key: KeyNode, formerKey: KeyNode | undefined): void {
  const { _target: control, _adapter: adapter } = member
  const own = member._source instanceof KeyNode ? member._source : key
  const host = typeof key._name === 'symbol' && own === key ? member._host : key._host
  let field = fields.get(key)
  if (!field || field._flags & Flag.Disposed) fields.set(key, (field = new Field(key, member)))
  member._field = field
  member._parser = parserOf(own._host, own._name) ?? parserOf(key._host, key._name)
  if (own !== key && (!own._contentSource || own._contentSource._isControl)) own._contentSource = field

  member._change = changeOnJoining(member, key, host, formerKey)
  if (member._change === Change.Fresh) member._replaced = lastAgreements.get(key)
  // Until a new radio button has its own name, another row's may uncheck it. That is nobody's choice.
  if (member._change === Change.Made && adapter._isExclusive && isWriting) member._cause = Cause.None
  // A box that a binding has made may yet get its value, and a custom control its first rendering.
  if (member._change === Change.Made) reconcileLater(member, Cause.Structure)
  if (adapter._isCustom && !formerKey) {
    const look = () => reconcileLater(member, Cause.Swap)
    look()
    renderingOf(control)?.then(look)
  }

  field._controls.add(member)
  // The key starts now. But a group waits for its other boxes, and a hidden input may turn out to be their fallback.
  if (field._controls.size <= SMALL_FIELD && !member._isGrouped() && !adapter._asFallback) field._settle(false)
  else reconcileSoon(field)
}

function leave(member: ControlBinding): void {
  const field = member._field
  const key = field._source
  field._controls.delete(member)
  if (member._choice !== false) field._values._leftBoxes.push(member._target)
  // A copy, since the binding would keep its control alive.
  const { _adapter, _agreedValue, _agreedState, _isPlaceholder } = member
  if (_adapter._choosesOne || _adapter._isTyped)
    lastAgreements.set(key, { _adapter, _agreedValue, _agreedState, _isPlaceholder })
  // A shared signal must not keep a removed element alive.
  if (!field._controls.size && key._host === document.documentElement) {
    fields.delete(key)
    key._contentSource = undefined
  }
  forgetChecked(member)
  reconcileSoon(field)
}

/** Moves a control to another field as soon as a parent passes its key, or stops to. */
class Membership extends HostEffect {
  _member: ControlBinding

  constructor(member: ControlBinding) {
    // With an owner, it would have to wait whenever that waits for the frame.
    super(undefined, member._host, member._target)
    this._member = member
    this._cleanup = () => leave(member)
  }

  override _schedule(): void {
    scheduleUrgently(this)
  }

  override _compute(): KeyNode {
    return keyFor(this._member._source)
  }

  override _execute(): void {
    const member = this._member
    const key = runTracked(this) as KeyNode
    const formerKey = member._key
    if (member._field && key === formerKey) return
    if (member._field) leave(member)
    member._key = key
    untrack(() => join(member, key, formerKey))
  }
}

/** Keeps a control in the field of its key, until its binding ends. */
export function keepInField(member: ControlBinding): void {
  const membership = new Membership(member)
  new EffectNode(member)._cleanup = () => membership._dispose()
  asOneChange(() => membership._start())
}
