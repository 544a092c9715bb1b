import { CORE, type WithCore } from '../element/host/core.js'
import type { HostEffect } from '../element/host/host-effect.js'
import { flushStructure, notifyStructure, outerNode, visitTree } from '../element/selection/observer.js'
import { flushBindings } from '../scheduler/frame.js'
import { batch } from '../signals/graph/batch.js'
import type { EffectNode } from '../signals/graph/effect-node.js'
import { Flag } from '../signals/graph/flags.js'
import { invalidate } from '../signals/graph/graph.js'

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

/**
 * Matches every selection under `root` again and writes every binding again, now. Call it after a morph.
 * @example
 * document.addEventListener('turbo:morph', () => resync())
 */
export function resync(root: ParentNode = document): void {
  const inside = new Set<Node>()
  const outside: Node[] = []
  visitTree(root, (node) => inside.add(node))
  // A host above `root` may have targets under it.
  for (let node = outerNode(root); node; node = outerNode(node)) outside.push(node)
  batch(() => {
    flushStructure()
    for (const node of [...outside.reverse(), ...inside]) {
      // A morph changes attributes in place, which selections do not notice by themselves.
      notifyStructure(node)
      for (const effect of ownedBy((node as WithCore)[CORE]?._connection) as HostEffect[])
        if (effect._flags & Flag.Frame && inside.has(effect._target ?? effect._host)) {
          effect._resync?.()
          invalidate(effect)
        }
    }
  })
  flushBindings()
}
