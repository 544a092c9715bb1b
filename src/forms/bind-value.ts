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

/** What `bindValue` takes a control to be. An element that has neither property does not fit. */
export type Bindable = { value?: unknown; checked?: boolean }

function bindControl(host: HTMLElement, control: Control, source: unknown, adapter = adapterFor(control)): void {
  const member = new ControlBinding(activeOwner() as EffectNode, host, control, source, adapter)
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
  within(owner, bindControl, undefined, host, control, source instanceof KeyNode ? source._name : source)
}

/** `first('[name=agree]')` finds the hidden fallback and means its control, wherever that stands. `all` finds both. */
function bindHidden(host: HTMLElement, hidden: Control, source: unknown, owner: EffectNode): void {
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
      untrack(() => bindControl(host, hidden, source, hiddenFallbackAdapter))
    else untrack(() => bindControl(host, control, source))
  }
  startEffect(host, bind, hidden)
}

/** A custom element may be defined later, and may get its value only as it first renders. */
function bindCustom(host: HTMLElement, control: Control, source: unknown): void {
  const hasRendered = new Source(false)
  const bind = () => {
    if (!isUpgraded(control)) return
    if (customAdapterFor(control) || track(hasRendered)) untrack(() => bindControl(host, control, source))
    else Promise.resolve(renderingOf(control)).then(() => enqueue(() => write(hasRendered, true)))
  }
  startEffect(host, bind, control)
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
  <T, Names = AnyName>(key: SourceKey<Names> | State<T>): HostBinding<Bindable, HTMLElement & HasKeys<Names>> =>
  (host, target) => {
    const control = target as Control
    const owner = ownerFor(host)
    if (isFunction(key) || (isSignal(key) && !(key as Partial<State<T>>).set))
      throw new TypeError('bindValue needs a key or a state')
    if (!owner) return
    if (control.localName.includes('-')) bindCustom(host, control, key)
    else if (control.type === 'hidden' && control.name) bindHidden(host, control, key, owner)
    else within(owner, bindControl, undefined, host, control, key)
  }
