// Keeps a binding on the matches of a query.

import { endChange, startChange } from '../../signals/graph/batch.js'
import { clean, type EffectNode } from '../../signals/graph/effect-node.js'
import { Flag } from '../../signals/graph/flags.js'
import { activeOwner, runTracked } from '../../signals/graph/graph.js'
import { requireFunction } from '../../signals/graph/validate.js'
import { HostEffect } from '../host/host-effect.js'
import type { AnyHostBinding } from '../host/types.js'
import { type Query, runQuery } from './query.js'

/** Says that the binding being made depends on its target's index. */
export function dependOnIndex(): void {
  const owner = activeOwner()
  if (owner) owner._flags |= Flag.Indexed
}

/** Keeps a binding on the first match, and owns what that makes. */
export class Attachment extends HostEffect implements Query {
  _scope: Element
  _selector: string | undefined
  /** Only what is bound under `all` has one. */
  declare _index?: number

  constructor(owner: EffectNode, host: HTMLElement, scope: Element, selector: string | undefined, binding: unknown) {
    super(owner, host, undefined, binding as () => unknown)
    this._scope = scope
    this._selector = selector
    // Only a connection has no owner. A binding that is no function is reported once, and never woken.
    if (selector !== undefined && scope === host && owner._owner === undefined && typeof binding === 'function')
      this._flags |= Flag.Selecting
  }

  override _compute(): unknown {
    return runQuery(this)
  }

  override _execute(): void {
    if (typeof this._callback !== 'function') requireFunction(this._callback, 'a binding or listener')
    const target = runTracked(this) as Element | undefined
    if (target === this._target) return
    if (this._target !== undefined) clean(this)
    this._target = target
    if (target !== undefined && !(this._flags & Flag.Disposed)) this._run(this._attach, this, target)
  }

  _attach(target: Element): void {
    const binding = this._callback as AnyHostBinding
    const cleanup = binding(this._host, target, this._index ?? 0)
    if (cleanup !== undefined) this._keepCleanup(cleanup)
  }
}

/** Keeps a binding on every match, through one child for each. Those outlive its runs. */
export class AttachmentToAll extends Attachment {
  override _compute(): Element[] {
    const found: Element[] = []
    runQuery(this, found)
    return found
  }

  override _execute(): void {
    const binding = requireFunction(this._callback as () => unknown, 'a binding')
    const targets = runTracked(this) as Element[]
    // A group of controls is read once, when all of them are bound.
    startChange()
    const bound = this._lastChild && this._releaseLost(targets)
    for (let index = 0; index < targets.length && !(this._flags & Flag.Disposed); index++)
      if (!bound?.[index]) {
        const target = targets[index] as Element
        const member = new Attachment(this, this._host, target, undefined, binding)
        member._target = target
        member._index = index
        if (binding.length > 2) member._flags |= Flag.Indexed
        member._run(member._attach, member, target)
      }
    endChange()
  }

  /** Ends the members whose target left or whose index is out of date. Returns which indexes stay bound. */
  _releaseLost(targets: Element[]): Uint8Array {
    const indexes = new Map(targets.map((target, index) => [target, index]))
    const bound = new Uint8Array(targets.length)
    for (let member = this._lastChild as Attachment | undefined; member; ) {
      const previous = member._previousSibling as Attachment | undefined
      const index = indexes.get(member._scope)
      // Made again, a `once` listener would fire again.
      const isIndexed = (member._flags & (Flag.Indexed | Flag.Spent)) === Flag.Indexed
      if (index === undefined || (isIndexed && index !== member._index)) member._dispose()
      else bound[index] = 1
      member = previous
    }
    return bound
  }
}
