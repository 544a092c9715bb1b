import { Touched } from '../../element/host/host-effect.js'
import { setAside } from '../../element/state/origin.js'
import type { EventTable, Follower, PrepareSnapshot } from './library.js'

interface Settling {
  task: { target: Element; swapSpec?: { style?: string } | string }
  newContent: Node[]
}

/** What the events of htmx 4 say was touched. */
export const htmx4Swaps: EventTable<Follower> = {
  'htmx:before:swap': (follower) => follower._before(),
  // Sent for each main, out-of-band and partial swap, right after it.
  'htmx:before:settle'(follower, _, { task: { target, swapSpec }, newContent }: Settling) {
    const style = `${typeof swapSpec === 'object' ? swapSpec.style : swapSpec}`
    if (style.includes('Morph'))
      for (const node of [target, ...newContent])
        follower._touchTree(node, Touched.Morph, '[hx-preserve], [hx-morph-skip]')
    else if (!/beforebegin|afterend/.test(style)) follower._touch(target, Touched.Swap)
  },
  // Settling gives each new element with an id the server's attributes again, and no others.
  'htmx:after:settle'(follower, _, { newContent }: Settling) {
    for (const node of newContent) follower._touchTree(node, Touched.Settle)
    follower._flush()
  },
  'htmx:history:cache:after:restore'(follower) {
    follower._touchTree(document, Touched.Restore)
    follower._flush()
  },
}

/** Its history cache takes the copy right after the event. */
export const htmx4Snapshots: EventTable<PrepareSnapshot> = {
  'htmx:history:cache:before:save': (prepare) => queueMicrotask(prepare()),
}

const absentRows = /* @__PURE__ */ new WeakSet<Node>()

/** htmx 4 passes over a new row that `repeat` has already filtered out. So it is told of each such row that returns. */
export function processReturningRows(records: MutationRecord[]): void {
  const { htmx } = window as { htmx?: { process?(node: Node): void } }
  for (const { addedNodes, removedNodes } of records) {
    for (const node of removedNodes) if (setAside.has(node)) absentRows.add(node)
    for (const node of addedNodes) if (absentRows.delete(node)) htmx?.process?.(node)
  }
}
