// All that is specific to htmx and Turbo: their public events, and what each says was touched.

import { Touched } from '../../element/host/host-effect.js'
import { setAside } from '../../element/state/origin.js'

/** What a neighbour's event may ask for. */
export interface Follower {
  /** The page is about to change. */
  _before(): void
  _touch(node: Node, touch: Touched): void
  /** The same for all that is inside `node`, but for the subtrees that match `skipped`. */
  _touchTree(node: Node, touch: Touched, skipped?: string): void
  /** The change is whole, and others are about to look at the page. */
  _flush(): void
}

type Hearing = (follower: Follower, target: Element, detail: never) => void

interface Settling {
  task: { target: Element; swapSpec?: { style?: string } | string }
  newContent: Node[]
}

type Stream = Element & { targetElements?: Element[] }

const before: Hearing = (follower) => follower._before()
const flush: Hearing = (follower) => follower._flush()
// The target of a swap may be far larger than what was put into it, so only its own text is looked at.
const swapped: Hearing = (follower, target) => follower._touch(target, Touched.Swap)
const settled: Hearing = (follower, target) => follower._touchTree(target, Touched.Settle)

const htmx2: Record<string, Hearing> = {
  'htmx:beforeSwap': before,
  'htmx:afterSwap': swapped,
  'htmx:oobAfterSwap': (follower, target, detail?: { target?: Element }) =>
    follower._touch(detail?.target ?? target, Touched.Swap),
  'htmx:load': settled,
  'htmx:afterSettle': flush,
}

const htmx4: Record<string, Hearing> = {
  'htmx:before:swap': before,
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

const turbo: Record<string, Hearing> = {
  'turbo:before-morph-element': before,
  'turbo:morph-element': (follower, target) => follower._touch(target, Touched.Morph),
  'turbo:morph': flush,
  'turbo:render': settled,
  'turbo:frame-render': settled,
}

/** Has `follower` hear the libraries, until `signal` aborts. */
export function listenToSwaps(follower: Follower, signal?: AbortSignal): void {
  for (const [type, handle] of Object.entries({ ...htmx2, ...htmx4, ...turbo })) {
    const listener = (event: Event) =>
      handle(follower, event.composedPath()[0] as Element, (event as CustomEvent).detail as never)
    window.addEventListener(type, listener, { capture: true, signal })
  }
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

/** No event follows a Turbo stream, so its `render` is wrapped, as Turbo's manual shows. */
export function followStream(follower: Follower, { detail }: CustomEvent<{ render(stream: Stream): unknown }>): void {
  const { render } = detail
  detail.render = async (stream) => {
    const targetsOf = () => (stream.matches('[target], [targets]') && stream.targetElements) || []
    const touchAdded = (records: MutationRecord[]) => {
      for (const { addedNodes } of records) for (const node of addedNodes) follower._touchTree(node, Touched.Settle)
    }
    const observer = new MutationObserver(touchAdded)
    observer.observe(document, { childList: true, subtree: true })
    try {
      return await render(stream)
    } finally {
      touchAdded(observer.takeRecords())
      observer.disconnect()
      if (!/^(before|after)$/.test(stream.getAttribute('action') as string))
        for (const target of targetsOf()) follower._touch(target, Touched.Swap)
    }
  }
}

/** Calls `prepare` before a library copies the page for its history, and what that returns afterwards. */
export function listenToSnapshots(prepare: () => () => void, signal?: AbortSignal): void {
  // While bubbling, so that the page's own listeners have made their last changes. htmx takes its copy at once.
  for (const type of ['htmx:beforeHistorySave', 'htmx:history:cache:before:save'])
    window.addEventListener(type, () => queueMicrotask(prepare()), { signal })
  // Turbo takes it in a later task.
  const prepareForTurbo = () => window.addEventListener('turbo:load', prepare(), { once: true })
  window.addEventListener('turbo:before-cache', prepareForTurbo, { signal })
}
