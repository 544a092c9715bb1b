import { resyncValue } from '../bindings/resync-value.js'
import { ValueBinding } from '../bindings/value-binding.js'
import { closest, freePage, outerNode, visitTree } from '../dom/nodes.js'
import { Touched } from '../element/host/host-effect.js'
import { lastFocus, restoreFocus } from '../element/selection/focus-memory.js'
import { ChangedBy, flushStructure, notifyStructure } from '../element/selection/observer.js'
import { countSwap, recordMorph } from '../element/state/origin.js'
import { flushBindings } from '../scheduler/frame.js'
import { runEffects } from '../signals/graph/batch.js'
import { asOneChange } from '../signals/graph/change.js'
import { Flag } from '../signals/graph/flags.js'
import { invalidate } from '../signals/graph/graph.js'
import { effectsAt, testForMorph } from './large-hosts.js'

/** Each is called for every resync, before the bindings are. */
export const resyncListeners = /* @__PURE__ */ new Set<(touched: Map<Node, Touched>) => void>()

/** Calls `visit` for `root` and all inside it. A morph does not reach into shadow roots, or into what is `skipped`. */
export function touchTree(
  root: Node,
  touch: Touched,
  visit: (node: Node, touch: Touched) => void,
  skipped?: string,
): void {
  const tree = root.getRootNode()
  visitTree(root as ParentNode, (node) => {
    const isReached =
      touch < Touched.Resync ||
      (node.getRootNode() === tree && !(skipped && node.nodeType === 1 && closest(node as Element, skipped)))
    visit(node, isReached ? touch : Touched.Settle)
  })
}

/** Brings the bindings on the `touched` nodes up to date. */
export function resyncNodes(touched: Map<Node, Touched>): void {
  // A host further up may have targets among them.
  const path = new Set<Node>()
  for (const start of touched.keys()) {
    const unseen: Node[] = []
    for (let node: Node | null | undefined = start; node && !path.has(node); node = outerNode(node)) unseen.push(node)
    for (const node of unseen.reverse()) path.add(node)
  }
  const focus = lastFocus
  asOneChange(() => {
    flushStructure(ChangedBy.Swap)
    countSwap()
    for (const [node, touch] of touched) if (touch >= Touched.Resync) recordMorph(node)
    for (const listener of resyncListeners) listener(touched)
    // A morph changes attributes in place, which selections do not notice by themselves.
    const test = testForMorph(touched.keys())
    for (const node of path) notifyStructure(node, test)
    // First, so that a target which no longer matches has no say.
    runEffects()
    for (const node of path)
      for (const effect of effectsAt(node, touched)) {
        const touch = touched.get(effect._target ?? effect._host)
        if (touch === undefined || effect._flags & Flag.Disposed) continue
        if (effect._resync) effect._run(effect._resync, effect, touch)
        else if (effect instanceof ValueBinding) effect._run(resyncValue, undefined, effect)
        if (effect._flags & Flag.Frame) invalidate(effect)
      }
    runEffects()
  })
  flushBindings()
  for (const node of touched.keys()) if ((node as Element).localName === 'dialog') freePage(node as HTMLDialogElement)
  if (focus && [...touched.values()].some((touch) => touch >= Touched.Resync)) restoreFocus(focus)
}

/**
 * Matches every selection under `root` again and writes every binding again, now. A key that the client
 * never set takes the new content. Call it after a morph that `followSwaps` cannot hear of.
 * @example
 * Idiomorph.morph(panel, html)
 * resync(panel)
 */
export function resync(root: ParentNode = document): void {
  const touched = new Map<Node, Touched>()
  touchTree(root, Touched.Resync, touched.set.bind(touched))
  resyncNodes(touched)
}
