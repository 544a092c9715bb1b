// The ownership tree, for code outside the engine.

import type { EffectNode } from './effect-node.js'

/** All that `owner` owns, at any depth, oldest first. */
export function ownedBy(owner: EffectNode | undefined): EffectNode[] {
  const nodes = owner ? [owner] : []
  for (const node of nodes) {
    const children: EffectNode[] = []
    for (let child = node._lastChild; child; child = child._previousSibling) children.push(child)
    for (const child of children.reverse()) nodes.push(child)
  }
  return nodes
}

/** Puts the effect that `create` makes for the owner of `node` in the place of `node`, and has it own `node`. */
export function insertOwner<Owner extends EffectNode>(node: EffectNode, create: (owner: EffectNode) => Owner): Owner {
  const owner = node._owner as EffectNode
  const { _nextSibling: next } = node
  const last = owner._lastChild
  // A new effect goes behind its owner's last child, so the list ends before `node` meanwhile.
  owner._lastChild = node._previousSibling
  const inserted = create(owner)
  if (next) {
    inserted._nextSibling = next
    next._previousSibling = inserted
    owner._lastChild = last
  }
  inserted._lastChild = node
  node._owner = inserted
  node._previousSibling = node._nextSibling = undefined
  return inserted
}
