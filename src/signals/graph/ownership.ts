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
