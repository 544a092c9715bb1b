import { ownerFor, startEffect } from '../element/host/core.js'
import type { AnyName, HasKeys, HostBinding, SourceKey } from '../element/host/types.js'
import { Attachment } from '../element/selection/attachment.js'
import { watchFocus } from '../element/selection/focus-memory.js'
import { runQuery } from '../element/selection/query.js'
import { isUpgraded } from '../element/selection/upgrade.js'
import { KeyNode } from '../element/state/key-node.js'
import { enqueue } from '../scheduler/enqueue.js'
import type { State } from '../signals/common/types.js'
import { isFunction } from '../signals/common/validate.js'
import type { EffectNode } from '../signals/graph/effect-node.js'
import { activeOwner, track, untrack, within } from '../signals/graph/graph.js'
import { isSignal, Source } from '../signals/graph/nodes.js'
import { write } from '../signals/graph/values.js'
import { MemoNode } from '../signals/primitives/memo.js'
import { listenToControl } from './control-events.js'
import type { Control } from './controls/adapter.js'
import { customAdapterFor, renderingOf } from './controls/custom.js'
import { controlBeside, hiddenFallbackAdapter, isHiddenFallbackOf } from './controls/hidden-fallback.js'
import { adapterFor } from './controls/kinds.js'
import { ControlBinding } from './field/control.js'
import { keepInField } from './field/membership.js'
import { watchControl } from './field/queues.js'
import { watchNames } from './field/radio-groups.js'
import { listenToFormEvents } from './form-events.js'
import { notifyOfWrite } from './notify.js'

/** What `bindValue` takes a control to be. An element that has neither property does not fit. */
export type Bindable = { value?: unknown; checked?: boolean }

/**
 * The options of `bindValue`.
 * @example
 * const options: BindValueOptions = { notify: true }
 */
export interface BindValueOptions {
  /** Sends `input` and `change`, by the next frame, on each control that the client's value has changed. */
  notify?: boolean
}

/** What a control is to be bound to, and how. */
interface Request {
  _host: HTMLElement
  _source: unknown
  _notifies: boolean | undefined
}

function bindControl(request: Request, control: Control, adapter = adapterFor(control)): void {
  const member = new ControlBinding(activeOwner() as EffectNode, request._host, control, request._source, adapter)
  if (request._notifies) member._beforeWrite = notifyOfWrite
  member._rebind = rebind
  adapter._prepare?.(control)
  listenToControl(member)
  listenToFormEvents(control)
  watchFocus()
  if (adapter._watch) watchControl(control, adapter._watch)
  if (adapter._isExclusive) watchNames(control)
  keepInField(member)
}

function rebind(member: ControlBinding): void {
  const { _owner: owner, _host: host, _target: control, _source: source } = member
  member._dispose()
  const key = source instanceof KeyNode ? source._name : source
  within(owner, bindControl, undefined, { _host: host, _source: key, _notifies: !!member._beforeWrite }, control)
}

/** `first('[name=agree]')` finds the hidden fallback and means its control, wherever that stands. `all` finds both. */
function bindHidden(request: Request, hidden: Control, owner: EffectNode): void {
  const host = request._host
  const selector = owner instanceof Attachment ? owner._selector : undefined
  const meant = new MemoNode<Control>(() => {
    const matches: Element[] = []
    if (selector) runQuery({ _host: host, _scope: (owner as Attachment)._scope, _selector: selector }, matches)
    return matches.find((other) => isHiddenFallbackOf(hidden, other)) ?? controlBeside(hidden) ?? hidden
  })
  let isFallback = false
  const bind = () => {
    const control = meant.get()
    isFallback ||= control !== hidden
    if (isFallback && (control === hidden || !selector))
      untrack(() => bindControl(request, hidden, hiddenFallbackAdapter))
    else untrack(() => bindControl(request, control))
  }
  startEffect(host, bind, hidden)
}

/** A custom element may be defined later, and may get its value only as it first renders. */
function bindCustom(request: Request, control: Control): void {
  const hasRendered = new Source(false)
  const bind = () => {
    if (!isUpgraded(control)) return
    if (customAdapterFor(control) || track(hasRendered)) untrack(() => bindControl(request, control))
    else Promise.resolve(renderingOf(control)).then(() => enqueue(() => write(hasRendered, true)))
  }
  startEffect(request._host, bind, control)
}

/**
 * Binds a control to a key or a state, both ways. The key starts from what the server filled in or the
 * user has entered, and a `set` reaches the form at once. Number fields give numbers, a checkbox a boolean,
 * and a group of checkboxes or a multiple select an array. A custom element needs `value` or `checked`.
 * @throws Reports an error if the target is no control, or the source is a function.
 * @example
 * this.first('input').sync(bindValue('query'))
 */
export const bindValue =
  <T, Names = AnyName>(
    key: SourceKey<Names> | State<T>,
    options?: BindValueOptions,
  ): HostBinding<Bindable, HTMLElement & HasKeys<Names>> =>
  (host, target) => {
    const control = target as Control
    const owner = ownerFor(host)
    if (isFunction(key) || (isSignal(key) && !(key as Partial<State<T>>).set))
      throw new TypeError('bindValue needs a key or a state')
    if (!owner) return
    const request: Request = { _host: host, _source: key, _notifies: options?.notify }
    if (control.localName.includes('-')) bindCustom(request, control)
    else if (control.type === 'hidden' && control.name) bindHidden(request, control, owner)
    else within(owner, bindControl, undefined, request, control)
  }
