import { outerNode, visitTree } from '../dom/nodes.js'
import { CORE, type WithCore } from '../element/host/core.js'
import type { HostEffect } from '../element/host/host-effect.js'
import { Touched } from '../element/host/host-effect.js'
import { bindChanges, Change, flushStructure, notifyStructure } from '../element/selection/observer.js'
import { countSwap, recordMorph } from '../element/state/origin.js'
import { flushBindings } from '../scheduler/frame.js'
import { runEffects } from '../signals/graph/batch.js'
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

/** Brings the bindings on `touched` up to date. */
export function resyncNodes(touched: Set<Node>, touch: Touched): void {
  // A host further up may have targets among them.
  const path = new Set<Node>()
  for (const start of touched) {
    const unseen: Node[] = []
    for (let node: Node | null | undefined = start; node && !path.has(node); node = outerNode(node)) unseen.push(node)
    for (const node of unseen.reverse()) path.add(node)
  }
  bindChanges(() => {
    flushStructure(Change.Swap)
    countSwap()
    if (touch === Touched.Morph) touched.forEach(recordMorph)
    for (const node of path) {
      // A morph changes attributes in place, which selections do not notice by themselves.
      notifyStructure(node)
    }
    // First, so that a target which no longer matches has no say.
    runEffects()
    for (const node of path)
      for (const effect of ownedBy((node as WithCore)[CORE]?._connection) as HostEffect[])
        if (effect._flags & Flag.Frame && touched.has(effect._target ?? effect._host)) {
          if (effect._resync) effect._run(effect._resync, effect, touch)
          invalidate(effect)
        }
  })
  flushBindings()
}

/**
 * Matches every selection under `root` again and writes every binding again, now. A key that the client
 * never set takes the new content. Call it after a morph that `followSwaps` cannot hear of.
 * @example
 * Idiomorph.morph(panel, html)
 * resync(panel)
 */
export function resync(root: ParentNode = document): void {
  const touched = new Set<Node>()
  visitTree(root, (node) => touched.add(node))
  resyncNodes(touched, Touched.Morph)
}
