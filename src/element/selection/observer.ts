// Tells selections that elements came, left or moved. One observer serves every host.

import { flushBindings, flushUpdates, setBeforeRound } from '../../scheduler/frame.js'
import { Flag } from '../../signals/graph/flags.js'
import { invalidate, notify, track } from '../../signals/graph/graph.js'
import { Source } from '../../signals/graph/nodes.js'
import { CORE, type WithCore } from '../host/core.js'
import { bindChanges } from '../state/content.js'

const STRUCTURE = /* @__PURE__ */ Symbol()

/** Under this key a node may have a source that changes with its own child elements. */
export const CHILDREN = /* @__PURE__ */ Symbol()

/** A node that may be watched. */
export type Watchable = WithCore & { [STRUCTURE]?: Source; [CHILDREN]?: Source }

// Documents and shadow roots are observed, not hosts: Firefox takes quadratic time to observe many nodes.
const observedRoots = /* @__PURE__ */ new WeakSet<Node>()
let observer: MutationObserver | undefined

/** Wakes those who depend on the descendants of `node`. Its connection stands for the selections that it owns. */
export function notifyStructure(node: Watchable): void {
  let owned = node[CORE]?._connection?._lastChild
  while (owned?._previousSibling) owned = owned._previousSibling
  for (; owned; owned = owned._nextSibling) if (owned._flags & Flag.Selecting) invalidate(owned)
  if (node[STRUCTURE]) notify(node[STRUCTURE])
}

/** Whether a record may concern elements. Every text that is written would otherwise repeat the searches above it. */
function concernsElements(record: MutationRecord): boolean {
  if ((record.target as Element).firstElementChild) return true
  const removed = record.removedNodes
  return removed.length > 1 || removed[0]?.nodeType === 1
}

function deliver(records: MutationRecord[], isSwap: boolean): void {
  const seen = new Set<Node>()
  bindChanges(() => {
    for (const record of records) {
      if (!concernsElements(record)) continue
      let node: Watchable | null = record.target
      if (node[CHILDREN]) notify(node[CHILDREN])
      for (; node && !seen.has(node); node = parentOf(node)) {
        seen.add(node)
        notifyStructure(node)
      }
    }
  }, isSwap)
}

/** Delivers the changes that the observer has not reported yet. Unless they are a swap, bindings made them. */
export function flushStructure(isSwap: boolean): void {
  const records = observer?.takeRecords()
  if (records?.length) deliver(records, isSwap)
}

/** Watches the document or shadow root of `node`: for changes, and for the moments when the page must be up to date. */
export function observeRoot(node: Node): void {
  const root = node.getRootNode()
  if (observedRoots.has(root)) return
  observedRoots.add(root)
  observer ??= new MutationObserver((records) => deliver(records, true))
  observer.observe(root, { childList: true, subtree: true })
  setBeforeRound(flushStructure)
  const outermost = (root as Document).defaultView ?? root
  outermost.addEventListener('submit', flushBindings, true)
  outermost.addEventListener('beforeprint', flushUpdates)
}

/** Makes the active reader depend on the descendants of `node`, or on its `CHILDREN`. */
export function trackStructure(node: Watchable, key: typeof STRUCTURE | typeof CHILDREN = STRUCTURE): void {
  observeRoot(node)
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

/** A member of an element, even of a form that has a control of that name. */
export const nativeMember = <Name extends keyof HTMLElement>(node: Node, name: Name): HTMLElement[Name] =>
  node instanceof HTMLFormElement ? Reflect.get(HTMLElement.prototype, name, node) : (node as HTMLElement)[name]

/** The parent of `node`. */
export const parentOf = (node: Node): ParentNode | null => nativeMember(node, 'parentNode')

/** Removes an element, even a form with a control named `remove`. */
export const removeNode = (node: Node): void => nativeMember(node, 'remove').call(node)

/** The parent of `node`, or its host if it is a shadow root. */
export const outerNode = (node: Node): Node | null | undefined =>
  node.nodeType === 11 ? (node as ShadowRoot).host : parentOf(node)
