// Keeps a binding on the matches of a query.

import { requireFunction } from '../../signals/common/validate.js'
import { asOneChange } from '../../signals/graph/change.js'
import { clean, type EffectNode } from '../../signals/graph/effect-node.js'
import { Flag } from '../../signals/graph/flags.js'
import { activeOwner, runTracked } from '../../signals/graph/graph.js'
import { CORE } from '../host/core.js'
import { HostEffect } from '../host/host-effect.js'
import type { AnyHostBinding } from '../host/types.js'
import { ROW, type Watchable } from './observer.js'
import { type Query, runQuery } from './query.js'

/** Says that the binding being made depends on its target's index. */
export function dependOnIndex(): void {
  const owner = activeOwner()
  if (owner) owner._flags |= Flag.Indexed
}

/** The node that stands for the selections in `scope` which it owns: the host's connection, or a row. */
export const selectionOwnerOf = (host: HTMLElement, scope: Watchable): HostEffect | undefined =>
  scope === host ? scope[CORE]?._connection : scope[ROW]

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
    // A binding that is no function is reported once, and never woken.
    if (selector !== undefined && typeof binding === 'function' && owner === selectionOwnerOf(host, scope))
      this._flags |= Flag.Selecting
  }

  override _compute(): unknown {
    return runQuery(this)
  }

  override _execute(): void {
    requireFunction(this._callback, 'a binding or listener')
    const target = runTracked(this) as Element | undefined
    if (target === this._target) return
    if (this._target) clean(this)
    this._target = target
    if (target && !(this._flags & Flag.Disposed)) this._run(this._attach, this, target)
  }

  _attach(target: Element): void {
    const binding = this._callback as AnyHostBinding
    const cleanup = binding(this._host, target, this._index ?? 0)
    if (cleanup) this._keepCleanup(cleanup)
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
    const unbound = new Map((runTracked(this) as Element[]).map((target, index) => [target, index]))
    // A group of controls is read once, when all of them are bound.
    asOneChange(() => {
      this._releaseLost(unbound)
      for (const [target, index] of unbound) if (!(this._flags & Flag.Disposed)) this._bind(binding, target, index)
    })
  }

  /** Ends the members that no longer match, or not at their index, and takes the others out of `matches`. */
  _releaseLost(matches: Map<Element, number>): void {
    for (let member = this._lastChild as Attachment | undefined; member; ) {
      const previous = member._previousSibling as Attachment | undefined
      const index = matches.get(member._scope)
      // Made again for its new index, a `once` listener would fire again.
      const isIndexed = (member._flags & (Flag.Indexed | Flag.Spent)) === Flag.Indexed
      if (index === undefined || (isIndexed && index !== member._index)) member._dispose()
      else matches.delete(member._scope)
      member = previous
    }
  }

  _bind(binding: () => unknown, target: Element, index: number): void {
    const member = new Attachment(this, this._host, target, undefined, binding)
    member._index = index
    member._target = target
    if (binding.length > 2) member._flags |= Flag.Indexed
    member._run(member._attach, member, target)
  }
}
