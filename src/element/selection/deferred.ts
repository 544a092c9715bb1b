// Deferred attachment. Most value bindings never see their first match change. So the binding's own node stands for its
// selection, and gets an attachment above it only when the structure of its host first changes.

import { report } from '../../diagnostics/report.js'
import type { EffectNode } from '../../signals/graph/effect-node.js'
import { Flag } from '../../signals/graph/flags.js'
import { active } from '../../signals/graph/graph.js'
import { insertOwner } from '../../signals/graph/ownership.js'
import type { HostEffect } from '../host/host-effect.js'
import { Attachment, selectionOwnerOf } from './attachment.js'
import { type Query, rootOf, runQuery } from './query.js'

/** A binding whose attachment can be deferred. */
export interface DeferringBinding {
  /** Given the owner, it returns its node. */
  (host: HTMLElement, target: Element, index?: number, owner?: EffectNode): unknown
  _defersAttachment?: boolean
}

type Deferring = HostEffect & { _selector?: string }

/** The first match, if the owner of the query's selections can wake what is bound to it. That then needs no run of its own. */
export function directTargetOf(query: Query & { _findsAll?: boolean }, owner: EffectNode): Element | undefined {
  const scope = query._scope
  const canBeWoken = owner === selectionOwnerOf(query._host, scope) && rootOf(query) === scope
  // A running effect would come to depend on the search.
  if (canBeWoken && !query._findsAll && !active._reader) return runQuery(query, undefined, scope)
}

/** Binds `target`, which is the query's direct one, with no attachment. */
export function bindDirectly(query: Query, binding: DeferringBinding, owner: EffectNode, target: Element): void {
  try {
    const node = binding(query._host, target, 0, owner) as Deferring
    node._selector = query._selector
    if (query._selector) node._flags |= Flag.Selecting
  } catch (error) {
    report(query._host, error, target)
  }
}

/** Makes the attachment for a node that has stood for it. */
export function attachAbove(node: Deferring, binding: unknown): Attachment {
  const host = node._host
  const attachment = insertOwner(
    node,
    (owner) => new Attachment(owner, host, (owner as HostEffect)._target ?? host, node._selector, binding),
  )
  attachment._target = node._target
  node._flags &= ~Flag.Selecting
  return attachment
}
