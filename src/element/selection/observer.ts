// Tells selections that elements came, left or moved. One observer serves every host.

import { setBeforeRound } from '../../scheduler/frame.js'
import { batch } from '../../signals/graph/batch.js'
import { notify, track } from '../../signals/graph/graph.js'
import { Source } from '../../signals/graph/nodes.js'

const STRUCTURE = /* @__PURE__ */ Symbol()

/** Under this key a node may have a source that changes with its own child elements. */
export const CHILDREN = /* @__PURE__ */ Symbol()

/** A node that may be watched. */
export type Watchable = Node & { [STRUCTURE]?: Source; [CHILDREN]?: Source }

// Documents and shadow roots are observed, not hosts: Firefox takes quadratic time to observe many nodes.
const observedRoots = /* @__PURE__ */ new WeakSet<Node>()
let observer: MutationObserver | undefined

/** Wakes those who depend on the descendants of `node`. */
export function notifyStructure(node: Watchable): void {
  if (node[STRUCTURE]) notify(node[STRUCTURE])
}

/** Whether a record may concern elements. Every text that is written would otherwise repeat the searches above it. */
function concernsElements(record: MutationRecord): boolean {
  if ((record.target as Element).firstElementChild) return true
  const removed = record.removedNodes
  return removed.length > 1 || removed[0]?.nodeType === 1
}

function deliver(records: MutationRecord[]): void {
  if (!records.length) return
  const seen = new Set<Node>()
  batch(() => {
    for (const record of records) {
      if (!concernsElements(record)) continue
      let node: Watchable | null = record.target
      if (node[CHILDREN]) notify(node[CHILDREN])
      for (; node && !seen.has(node); node = node.parentNode) {
        seen.add(node)
        notifyStructure(node)
      }
    }
  })
}

/** Delivers the changes that the observer has not reported yet. */
export const flushStructure = (): void => deliver(observer?.takeRecords() ?? [])

function observe(root: Node): void {
  observedRoots.add(root)
  observer ??= new MutationObserver(deliver)
  observer.observe(root, { childList: true, subtree: true })
  setBeforeRound(flushStructure)
}

/** Makes the active reader depend on the descendants of `node`, or on its `CHILDREN`. */
export function trackStructure(node: Watchable, key: typeof STRUCTURE | typeof CHILDREN = STRUCTURE): void {
  const root = node.getRootNode()
  if (!observedRoots.has(root)) observe(root)
  track((node[key] ??= new Source()))
}

/** Visits `node` and all that is rendered inside it: in open shadow roots and through slots too. */
export function visitTree(node: ParentNode, visit: (node: ParentNode) => void): void {
  // A set visits what is added meanwhile, and a slotted element only once.
  const nodes = new Set([node])
  for (const current of nodes) {
    const { shadowRoot, localName } = current as Element
    visit(current)
    if (shadowRoot) nodes.add(shadowRoot)
    if (localName === 'slot')
      for (const child of (current as HTMLSlotElement).assignedElements?.() ?? []) nodes.add(child)
    for (let child = current.firstElementChild; child; child = child.nextElementSibling) nodes.add(child)
  }
}

/** The parent of `node`, or its host if it is a shadow root. */
export const outerNode = (node: Node): Node | null | undefined =>
  node.nodeType === 11 ? (node as ShadowRoot).host : node.parentNode
