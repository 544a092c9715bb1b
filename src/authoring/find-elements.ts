import { visitTree } from '../dom/nodes.js'

type Finder = (element: Element) => void

/** One observer and one walk serve every awaited tag. */
const finders = /* @__PURE__ */ new Map<string, Set<Finder>>()
let observer: MutationObserver | undefined

function search(root: ParentNode, only?: Finder): void {
  visitTree(root, (node) => {
    if (node.nodeType !== 1) observer?.observe(node, { childList: true, subtree: true })
    for (const finder of finders.get((node as Element).localName) ?? [])
      if (!only || finder === only) finder(node as Element)
  })
}

/** Calls `finder` for each `tag` element in the page and its open shadow roots, now and later, until `done` aborts. */
export function findElements(tag: string, finder: Finder, done: AbortSignal): void {
  const forTag = finders.get(tag) ?? new Set()
  finders.set(tag, forTag.add(finder))
  observer ??= new MutationObserver((records) => {
    for (const record of records)
      for (const node of record.addedNodes) if (node.nodeType === 1 && node.isConnected) search(node as Element)
  })
  // The parser attaches a declarative shadow root after it has inserted the host.
  document.addEventListener('DOMContentLoaded', () => search(document, finder), { signal: done })
  done.addEventListener('abort', () => {
    if (forTag.delete(finder) && !forTag.size) finders.delete(tag)
    if (!finders.size) observer?.disconnect()
  })
  search(document, finder)
}
