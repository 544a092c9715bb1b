// Keeps one binding on every match of a query.

import { clean } from '../../signals/graph/effect-node.js'
import { Flag } from '../../signals/graph/flags.js'
import { activeOwner, runTracked } from '../../signals/graph/graph.js'
import type { Reader } from '../../signals/graph/nodes.js'
import { isFunction, requireFunction } from '../../signals/graph/validate.js'
import { HostEffect } from '../host/host-effect.js'
import type { AnyHostBinding } from '../host/types.js'
import type { Query } from './query.js'

/** Owns what a binding made for one target. */
class Member extends HostEffect {
  _index = 0
}

/** Makes `binding` on the target of `owner`. */
function bind(owner: HostEffect, binding: AnyHostBinding, index: number): void {
  const cleanup = binding(owner._host, owner._target as Element, index)
  if (isFunction(cleanup)) owner._cleanup = cleanup
}

/** Says that the binding being made depends on its target's index. */
export function dependOnIndex(): void {
  const owner = activeOwner()
  if (owner) owner._flags |= Flag.Indexed
}

/** Keeps a binding on the first match. Most selections have just one, so this node itself owns what is made. */
export class Single extends HostEffect {
  _query: Query
  _binding: AnyHostBinding

  constructor(owner: Reader, query: Query, binding: AnyHostBinding) {
    super(owner, query._host)
    this._query = query
    this._binding = binding
  }

  override _compute(): unknown {
    return this._query._search()
  }

  override _execute(): void {
    requireFunction(this._binding, 'binding')
    const target = runTracked(this) as Element | undefined
    if (target === this._target) return
    if (this._target) clean(this)
    this._target = target
    if (target && !(this._flags & Flag.Disposed)) this._run(bind, undefined, this, this._binding, 0)
  }
}

/** Keeps a binding on every match. Its children, one for each, outlive its runs. */
export class Group extends Single {
  override _compute(): Element[] {
    return this._query._find()
  }

  override _execute(): void {
    const binding = requireFunction(this._binding, 'binding')
    const targets = runTracked(this) as Element[]
    const bound = this._lastChild && this._releaseLost(targets)
    const flags = binding.length > 2 ? Flag.Indexed : 0
    for (let index = 0; index < targets.length && !(this._flags & Flag.Disposed); index++)
      if (!bound?.[index]) {
        const member = new Member(this, this._host, targets[index])
        member._index = index
        member._flags |= flags
        member._run(bind, undefined, member, binding, index)
      }
  }

  /** Ends the members whose target left or whose index is out of date. Returns which indexes stay bound. */
  _releaseLost(targets: Element[]): Uint8Array {
    const indexes = new Map(targets.map((target, index) => [target, index]))
    const bound = new Uint8Array(targets.length)
    for (let member = this._lastChild as Member | undefined; member; ) {
      const previous = member._previousSibling as Member | undefined
      const index = indexes.get(member._target as Element)
      if (index === undefined || (member._flags & Flag.Indexed && index !== member._index)) member._dispose()
      else bound[index] = 1
      member = previous
    }
    return bound
  }
}
