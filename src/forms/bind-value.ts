import { ownerFor, startEffect } from '../element/host/core.js'
import type { AnyName, HasKeys, HostBinding, SourceKey } from '../element/host/types.js'
import type { Attachment } from '../element/selection/attachment.js'
import { isUpgraded } from '../element/selection/upgrade.js'
import type { EffectNode } from '../signals/graph/effect-node.js'
import { activeOwner, untrack } from '../signals/graph/graph.js'
import { isSignal } from '../signals/graph/nodes.js'
import type { State } from '../signals/graph/types.js'
import { isFunction } from '../signals/graph/validate.js'
import { ControlBinding } from './control.js'
import type { Control } from './controls/adapter.js'
import { checkboxBeside } from './controls/checkbox.js'
import { adapterFor } from './controls/kinds.js'
import { hiddenAdapter } from './controls/text.js'
import { hearFormEvents } from './form-events.js'
import { asOneChange } from './queues.js'

/** What `bindValue` takes a control to be. An element that has neither property does not fit. */
export type Bindable = { value?: unknown; checked?: boolean }

function bindControl(owner: EffectNode, host: HTMLElement, target: Control, source: unknown): void {
  const box = target.type === 'hidden' && checkboxBeside(target)
  // `first('[name=agree]')` finds the twin and means the checkbox. `all` finds both.
  if (box && !(owner as Attachment)._selector) return
  const control = box || target
  const member = new ControlBinding(owner, host, control, source, adapterFor(control))
  hearFormEvents(control)
  asOneChange(() => {
    member._field._arrive(member)
    // A group waits for its other members, and a hidden input may turn out to be a twin of theirs.
    if (!member._adapter._collect && member._adapter !== hiddenAdapter) member._field._settle(false)
  })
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
    if (!control.localName.includes('-')) bindControl(owner, host, control, key)
    else
      startEffect(
        host,
        () => {
          if (isUpgraded(control)) untrack(() => bindControl(activeOwner() as EffectNode, host, control, key))
        },
        control,
      )
  }
