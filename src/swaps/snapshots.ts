// htmx and Turbo keep a copy of the page for going back. New elements start from that copy as from the server's HTML.

import { finishTransitions } from '../bindings/structure/animation.js'
import { markForSnapshot } from '../bindings/structure/insertion.js'
import { visitTree } from '../dom/nodes.js'
import { flushUpdates } from '../scheduler/frame.js'
import type { Cleanup } from '../signals/common/types.js'

/** Brings the page into a state that elements can start from, and returns the function that undoes that. */
export function prepareSnapshot(): Cleanup {
  flushUpdates()
  finishTransitions()
  const marks: (Cleanup | undefined)[] = []
  visitTree(document, (node) => marks.push(markForSnapshot(node as Element)))
  return () => {
    for (const remove of marks) remove?.()
  }
}
