// Tells selections that elements came, left or moved. One observer serves every host.
import { setBeforeRound } from '../scheduler/frame.js'
import { batch } from '../signals/batch.js'
import { notify, track } from '../signals/graph.js'
import { Source } from '../signals/nodes.js'

const STRUCTURE = /* @__PURE__ */ Symbol()

type Watchable = Node & { [STRUCTURE]?: Source }

// Documents and shadow roots are observed, not hosts: Firefox takes quadratic time to observe many nodes.
const observedRoots = /* @__PURE__ */ new WeakSet<Node>()
let observer: MutationObserver | undefined

/** Wakes those who depend on the descendants of `node`. */
export function notifyStructure(node: Watchable): void {
  if (node[STRUCTURE]) notify(node[STRUCTURE])
}

function deliver(records: MutationRecord[]): void {
  const seen = new Set<Node>()
  batch(() => {
    for (const record of records)
      for (let node: Node | null = record.target; node && !seen.has(node); node = node.parentNode) {
        seen.add(node)
        notifyStructure(node)
      }
  })
}

/** Delivers the changes that the observer has not reported yet. */
export const flushStructure = (): void => deliver(observer?.takeRecords() ?? [])

/** Makes the active reader depend on the descendants of `node`. */
export function trackStructure(node: Watchable): void {
  const root = node.getRootNode()
  if (!observedRoots.has(root)) {
    observedRoots.add(root)
    observer ??= new MutationObserver(deliver)
    observer.observe(root, { childList: true, subtree: true })
    setBeforeRound(flushStructure)
  }
  track((node[STRUCTURE] ??= new Source()))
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
