import { Touched } from '../../element/host/host-effect.js'
import { setAside } from '../../element/state/origin.js'
import type { AddressFollower, EventTable, Follower, PrepareMorph, PrepareSnapshot } from './library.js'
import { answerNow, type FormRequest, listenTo, type Requests } from './library.js'

/** One main, out-of-band or partial swap. */
interface Task {
  target: Element
  swapSpec?: { style?: string } | string
}

/** The detail of the events around one request. */
interface Exchange {
  ctx: {
    sourceElement: Element
    sourceEvent?: Event
    request: { method: string }
    response?: { status: number }
    disabledElements?: Element[]
  }
  tasks: Task[]
}

interface Settling {
  task: Task
  newContent: Node[]
}

/** What its morphs leave alone. */
const SKIPPED = '[hx-preserve], [hx-morph-skip], [hx-morph-skip-children] *'

const styleOf = ({ swapSpec }: Task) => `${typeof swapSpec === 'object' ? swapSpec.style : swapSpec}`

/** The sign that stands for `:` in the names of its events. The meta tag tells before htmx has loaded. */
function metaCharacter(): string {
  const { htmx } = window as { htmx?: { config?: { metaCharacter?: string } } }
  const config = document.querySelector('meta[name=htmx-config]')?.getAttribute('content') ?? ''
  return htmx?.config?.metaCharacter ?? /metaCharacter["']?\s*:\s*["']?([^"',\s}]+)/.exec(config)?.[1] ?? ':'
}

/** As `listenTo`, under the names that the page has configured by the time that it has loaded. */
export const listenToHtmx4: typeof listenTo = (table, listener, signal, capture) => {
  const signs = new Set<string>()
  function listen(): void {
    const sign = metaCharacter()
    if (signs.has(sign)) return
    signs.add(sign)
    const entries = Object.entries(table).map(([type, handle]) => [type.replaceAll(':', sign), handle])
    listenTo(Object.fromEntries(entries), listener, signal, capture)
  }
  listen()
  for (const type of ['DOMContentLoaded', 'load']) window.addEventListener(type, listen, { signal })
}

/** What the events of htmx 4 say was touched. */
export const htmx4Swaps: EventTable<Follower> = {
  'htmx:before:swap': (follower) => follower._before(),
  // Sent for each main, out-of-band and partial swap, right after it.
  'htmx:before:settle'(follower, _, { task, newContent }: Settling) {
    const style = styleOf(task)
    if (style.includes('Morph'))
      for (const node of [task.target, ...newContent]) follower._touchTree(node, Touched.Morph, SKIPPED)
    else if (!/beforebegin|afterend/.test(style)) follower._touch(task.target, Touched.Swap)
  },
  // Settling gives each new element with an id the server's attributes again, and no others.
  'htmx:after:settle'(follower, _, { newContent }: Settling) {
    for (const node of newContent) follower._touchTree(node, Touched.Settle)
    follower._flush()
  },
  // Right afterwards it enables what `hx-disable` names, whatever a binding has written meanwhile.
  'htmx:finally:request'(follower, _, { ctx }: Exchange) {
    for (const element of ctx.disabledElements ?? []) follower._touch(element, Touched.Settle)
  },
  'htmx:history:cache:after:restore'(follower) {
    follower._touchTree(document, Touched.Restore)
    follower._flush()
  },
}

/** For each `ctx`, what to call when its morphs are over. */
const openMorphs = /* @__PURE__ */ new WeakMap<object, (() => void)[]>()

/** A morph may be delayed, and lies somewhere between these two events. */
export const htmx4Morphs: EventTable<PrepareMorph> = {
  'htmx:before:swap'(prepare, _, { ctx, tasks }: Exchange) {
    // Until its turn, the target of a task may be a selector.
    const targetOf = ({ target }: Task) => (typeof target === 'string' ? document.querySelector(target) : target)
    const roots = tasks.flatMap((task) => (styleOf(task).includes('Morph') && targetOf(task)) || [])
    openMorphs.set(ctx, [...(openMorphs.get(ctx) ?? []), ...roots.map((root) => prepare(root, SKIPPED))])
  },
  'htmx:finally:swap'(_, _source, { ctx }: Exchange) {
    for (const end of openMorphs.get(ctx)?.splice(0) ?? []) end()
  },
}

/** The event after which `isSettling` may have another answer. */
export const htmx4Settling: EventTable<() => void> = {
  'htmx:after:settle': (notify) => notify(),
}

/** When htmx 4 has moved the address, or may have brought its page. */
export const htmx4Addresses: EventTable<AddressFollower> = {
  'htmx:after:history:update': (follower) => follower._moved(),
  'htmx:after:swap': (follower) => follower._moved(),
}

/** Its history cache takes the copy right after the event. */
export const htmx4Snapshots: EventTable<PrepareSnapshot> = {
  'htmx:history:cache:before:save': (prepare) => queueMicrotask(prepare()),
}

/** The request for each `ctx`, and for each task of its answer. */
const knownRequests = /* @__PURE__ */ new WeakMap<object, FormRequest | undefined>()

/** What the events of htmx 4 say of its requests. */
export const htmx4Requests: EventTable<Requests> = {
  // It comes ahead of the queue and the question.
  'htmx:config:request': (requests, _, { ctx }: Exchange) =>
    knownRequests.set(ctx, requests._read(ctx.sourceElement, ctx.request.method, ctx.sourceEvent)),
  'htmx:before:request': (_, _source, { ctx }: Exchange) => knownRequests.get(ctx)?._start(),
  'htmx:after:request': (_, _source, { ctx }: Exchange) => knownRequests.get(ctx)?._end(ctx.response?.status ?? 0),
  'htmx:finally:request': (_, _source, { ctx }: Exchange) => knownRequests.get(ctx)?._end(0),
  'htmx:before:swap'(_, _source, { ctx, tasks }: Exchange) {
    for (const task of tasks) knownRequests.set(task, knownRequests.get(ctx))
    answerNow(knownRequests.get(ctx))
  },
  // A task may be delayed.
  'htmx:before:settle': (_, _target, { task }: Settling) => answerNow(knownRequests.get(task)),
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
