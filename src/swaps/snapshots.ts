// htmx and Turbo keep a copy of the page for going back. New elements start from that copy as from the server's HTML.

import { finishTransitions } from '../bindings/structure/animation.js'
import { markForSnapshot } from '../bindings/structure/insertion.js'
import { visitTree } from '../dom/nodes.js'
import { flushBindings, flushUpdates } from '../scheduler/frame.js'
import type { Cleanup } from '../signals/common/types.js'

/** Each prepares its part of the page, and may return a function that undoes that. */
export const snapshotSteps = /* @__PURE__ */ new Set<() => Cleanup | undefined>()

/** Brings the page into a state that elements can start from, and returns the function that undoes that. */
export function prepareSnapshot(): Cleanup {
  flushUpdates()
  finishTransitions()
  flushBindings()
  const undos = [...snapshotSteps].map((step) => step())
  // The steps may have made rows, which have bindings.
  flushBindings()
  visitTree(document, (node) => undos.push(markForSnapshot(node as Element)))
  return () => {
    for (const undo of undos) undo?.()
    flushBindings()
  }
}
