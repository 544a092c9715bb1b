// Where a node came from: the page, a swap or this library. It is recorded on the top node of what arrives.

import { outerNode } from '../../dom/nodes.js'

/** Swaps are counted from 1, so a higher origin is newer content. */
export const enum CameFrom {
  Library = -1,
  Page = 0,
}

const ORIGIN = /* @__PURE__ */ Symbol()

type Recorded = Node & { [ORIGIN]?: number }

/** The number of the latest swap or morph. It is the page's clock, which writes read long after the swap's call. */
export let latestSwap: number = CameFrom.Page

/** Counts a swap or a morph, and returns the origin of what it brings. */
export const countSwap = (): number => ++latestSwap

/** Records where `node` came from, unless that is known: a node that moves is the same node. */
export function recordOrigin(node: Recorded, origin: number): void {
  node[ORIGIN] ??= origin
}

/** Records that the latest swap has morphed `node`, which now holds the server's content. */
export function recordMorph(node: Recorded): void {
  if (node[ORIGIN] !== CameFrom.Library) node[ORIGIN] = latestSwap
}

/** The origin of `node` as `host` sees it. What came along with the host is its page. */
export function originOf(node: Recorded | null | undefined, host: Node): number {
  for (; node && node !== host; node = outerNode(node)) if (node[ORIGIN] !== undefined) return node[ORIGIN]
  return CameFrom.Page
}

/** The server's rows that `repeat` has taken out of the page, and may put back. */
export const setAside = /* @__PURE__ */ new WeakSet<Node>()
