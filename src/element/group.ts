// Keeps one binding on every match of a query.
import { Flag } from '../signals/flags.js'
import { activeOwner, runTracked } from '../signals/graph.js'
import type { Reader } from '../signals/nodes.js'
import { isFunction, requireFunction } from '../signals/validate.js'
import { HostEffect } from './host-effect.js'
import type { Query } from './query.js'
import type { AnyHostBinding } from './types.js'

/** Owns what a binding made for one target. */
class Member extends HostEffect {
  _index = 0
}

/** Says that the binding being made depends on its target's index. */
export function dependOnIndex(): void {
  const owner = activeOwner()
  if (owner) owner._flags |= Flag.Indexed
}

/** An effect whose children, one for each match, outlive its runs. */
export class Group extends HostEffect {
  _query: Query
  _binding: AnyHostBinding

  constructor(owner: Reader, query: Query, binding: AnyHostBinding) {
    super(owner, query._host)
    this._query = query
    this._binding = binding
  }

  override _compute(): Element[] {
    return this._query._find()
  }

  override _execute(): void {
    requireFunction(this._binding, 'binding')
    const targets = runTracked(this) as Element[]
    const bound = this._lastChild && this._releaseLost(targets)
    for (let index = 0; index < targets.length && !(this._flags & Flag.Disposed); index++)
      if (!bound?.[index]) this._bind(targets[index] as Element, index)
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

  _bind(target: Element, index: number): void {
    const binding = this._binding
    const member = new Member(this, this._host, target)
    member._index = index
    if (binding.length > 2) member._flags |= Flag.Indexed
    member._run(() => {
      const cleanup = binding(this._host, target, index)
      if (isFunction(cleanup)) member._cleanup = cleanup
    })
  }
}
