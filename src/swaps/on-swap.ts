import { outerNode } from '../dom/nodes.js'
import { connectionOf } from '../element/host/core.js'
import { Touched } from '../element/host/host-effect.js'
import type { AnyHostBinding } from '../element/host/types.js'
import { asOwnWrite, Change, observeRoot, structureListeners } from '../element/selection/observer.js'
import { enqueue } from '../scheduler/enqueue.js'
import { jobs, requestFlush } from '../scheduler/frame.js'
import { cached } from '../signals/common/cached.js'
import { requireFunction } from '../signals/common/validate.js'
import { batch } from '../signals/graph/batch.js'
import { resyncListeners } from './resync.js'

/** For each target, how to tell its listeners. They are told whether the target itself was all that was touched. */
const hearers = /* @__PURE__ */ new WeakMap<Node, Set<(isOwn: boolean) => void>>()

function tellAround(nodes: Iterable<Node>, isAnnounced?: boolean): void {
  const seen = new Set<Node>()
  for (const start of nodes)
    for (let node: Node | null | undefined = start; node && !seen.has(node); node = outerNode(node)) {
      seen.add(node)
      for (const hear of hearers.get(node) ?? []) hear(!!isAnnounced && node === start)
    }
}

function hearStructure(records: MutationRecord[], change: Change): void {
  // Chrome's translator puts `<font>` elements in the place of text.
  const isTranslation = ({ addedNodes: [added] }: MutationRecord) => added?.nodeName === 'FONT'
  if (change === Change.Swap) tellAround(records.flatMap((record) => (isTranslation(record) ? [] : record.target)))
}

function hearResync(touched: Map<Node, Touched>): void {
  const nodesWith = (wanted: Touched) => [...touched].flatMap(([node, touch]) => (touch === wanted ? node : []))
  tellAround([...nodesWith(Touched.Morph), ...nodesWith(Touched.Resync)])
  tellAround(nodesWith(Touched.Swap), true)
}

/**
 * Calls `listener` with the target after a swap or a morph inside it, in the next frame, when the keys have the new
 * content. Several in one frame count as one. What bindings or the listener itself write does not count.
 * @throws Reports an error if the listener is no function, or throws.
 * @example
 * this.first('.log').sync(onSwap((log) => log.lastElementChild?.scrollIntoView()))
 */
export const onSwap =
  <Target extends Element = Element>(listener: (target: Target) => unknown): AnyHostBinding<Target> =>
  (host, target) => {
    requireFunction(listener, 'listener')
    const call = () => asOwnWrite(() => connectionOf(host)?._run(batch, undefined, () => listener(target)))
    // The swap that brings the target is announced on it afterwards, and is not inside it.
    let isNew = true
    const hear = (isOwn: boolean) => {
      if (isOwn && isNew) return
      jobs.set(hear, call)
      requestFlush()
    }
    enqueue(() => (isNew = false))
    observeRoot(target)
    structureListeners.add(hearStructure)
    resyncListeners.add(hearResync)
    const own = cached(hearers, target, () => new Set()).add(hear)
    return () => {
      own.delete(hear)
      jobs.delete(hear)
    }
  }
