import { outerNode } from '../dom/nodes.js'
import { connectionOf } from '../element/host/core.js'
import { Touched } from '../element/host/host-effect.js'
import type { AnyHostBinding } from '../element/host/types.js'
import { asOwnWrite, ChangedBy, observeRoot, structureListeners, targetsOf } from '../element/selection/observer.js'
import { enqueue } from '../scheduler/enqueue.js'
import { jobs, requestFlush } from '../scheduler/frame.js'
import { cached } from '../signals/common/cached.js'
import { requireFunction } from '../signals/common/validate.js'
import { batch } from '../signals/graph/batch.js'
import { resyncListeners } from './resync.js'

/** For each target, how to tell its listeners. They are told whether the target itself was all that was touched. */
const swapListeners = /* @__PURE__ */ new WeakMap<Node, Set<(isOwn: boolean) => void>>()

function notifyAround(nodes: Iterable<Node>, isAnnounced?: boolean): void {
  const seen = new Set<Node>()
  for (const start of nodes)
    for (let node: Node | null | undefined = start; node && !seen.has(node); node = outerNode(node)) {
      seen.add(node)
      for (const handle of swapListeners.get(node) ?? []) handle(!!isAnnounced && node === start)
    }
}

function handleStructure(records: MutationRecord[], change: ChangedBy): void {
  if (change === ChangedBy.Swap) notifyAround(targetsOf(records))
}

function handleResync(touched: Map<Node, Touched>): void {
  const nodesWith = (wanted: Touched) => [...touched].flatMap(([node, touch]) => (touch === wanted ? node : []))
  notifyAround([...nodesWith(Touched.Morph), ...nodesWith(Touched.Resync)])
  notifyAround(nodesWith(Touched.Swap), true)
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
    const handle = (isOwn: boolean) => {
      if (isOwn && isNew) return
      jobs.set(handle, call)
      requestFlush()
    }
    enqueue(() => (isNew = false))
    observeRoot(target)
    structureListeners.add(handleStructure)
    resyncListeners.add(handleResync)
    const own = cached(swapListeners, target, () => new Set()).add(handle)
    return () => {
      own.delete(handle)
      jobs.delete(handle)
    }
  }
