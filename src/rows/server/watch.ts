// Tells of changes to a container's own children, and not to what is inside those.

import { observeRoot, structureListeners } from '../../element/selection/observer.js'
import { cached } from '../../signals/common/cached.js'
import { notify, track } from '../../signals/graph/graph.js'
import { Source } from '../../signals/graph/nodes.js'

const changes = /* @__PURE__ */ new WeakMap<Node, Source>()

function notifyChildren(records: MutationRecord[]): void {
  for (const { target } of records) {
    const change = changes.get(target)
    if (change) notify(change)
  }
}

/** Makes the active reader depend on the child elements of `container`. */
export function trackChildren(container: Element): void {
  observeRoot(container)
  structureListeners.add(notifyChildren)
  track(cached(changes, container, () => new Source()))
}

/** How often the children of a tracked container have changed. */
export const childrenVersionOf = (container: Element): number | undefined => changes.get(container)?._version
