// No platform callback says that an element's children are parsed. But the parser is past an
// element once it adds a node behind it.

import { outerNode } from '../dom/nodes.js'

interface Wait {
  _element: Element
  /** The node that was behind the element at the last look. The parser did not put it there. */
  _follower: Node | undefined
  _callback(): void
}

const waits = /* @__PURE__ */ new Set<Wait>()
/** Shared by all that wait, and made on first use, since Node has none. */
let observer: MutationObserver | undefined

function followerOf(element: Element): Node | undefined {
  for (let node: Node | null | undefined = element; node; node = outerNode(node))
    if (node.nextSibling) return node.nextSibling
}

function check(): void {
  for (const wait of waits) {
    const { _element: element, _follower: known } = wait
    const { readyState, currentScript } = element.ownerDocument
    // These scripts run while the parser may be inside the element, and may append to the body.
    const isScripted = (currentScript as HTMLScriptElement | null)?.async || element.contains(currentScript)
    wait._follower = followerOf(element)
    if (
      readyState !== 'loading' ||
      !element.isConnected ||
      (wait._follower && wait._follower !== known && !isScripted)
    ) {
      waits.delete(wait)
      wait._callback()
    }
  }
  if (!waits.size) observer?.disconnect()
}

/** Whether the parser is done with `element`, which has just been connected or, by `define`, upgraded. */
export function isParsed(element: Element, isUpgrade: boolean): boolean {
  const page = element.ownerDocument
  if (page.readyState !== 'loading') return true
  if (element.contains(page.currentScript)) return false
  // The parser connects an element while it is empty and last, and while no script runs.
  return !!(isUpgrade ? followerOf(element) : element.firstChild || element.nextSibling || page.currentScript)
}

/** Calls `callback` once the parser is past `element`, or that is removed. */
export function whenParsed(element: Element, callback: () => void): void {
  const page = element.ownerDocument
  waits.add({ _element: element, _follower: followerOf(element), _callback: callback })
  observer ??= new MutationObserver(check)
  for (const root of [page, element.getRootNode()]) observer.observe(root, { childList: true, subtree: true })
  page.addEventListener('readystatechange', check, { once: true })
}
