import { closest } from '../../dom/nodes.js'
import { Touched } from '../../element/host/host-effect.js'
import type { AddressFollower, EventTable, Follower, PrepareMorph, PrepareSnapshot } from './library.js'
import { answerNow, type FormRequest, type Requests } from './library.js'

/** The detail of the events around one request. */
interface Exchange {
  xhr: XMLHttpRequest
  target: Element
  requestConfig: { elt: Element; verb: string; triggeringEvent?: Event }
  swapOverride?: string
  shouldSwap?: boolean
}

/** What its morphs leave alone. */
const SKIPPED = '[hx-preserve]'

/** Swaps that are about to happen. Later listeners may still change the detail. */
const swapsByXhr = /* @__PURE__ */ new WeakMap<XMLHttpRequest, { _exchange: Exchange; _style: string | undefined }>()

function swapAttributeOf({ requestConfig }: Partial<Exchange>): string | undefined {
  const element = requestConfig && closest(requestConfig.elt, '[hx-swap], [data-hx-swap]')
  const { htmx } = window as { htmx?: { config?: { defaultSwapStyle?: string } } }
  return element?.getAttribute('hx-swap') ?? element?.getAttribute('data-hx-swap') ?? htmx?.config?.defaultSwapStyle
}

/** Idiomorph that is imported as a module has no global to wrap. Only the style of the swap tells that it runs. */
const isSilentMorph = (exchange: Partial<Exchange>, style: string | undefined) =>
  !('Idiomorph' in window) && !!(exchange.swapOverride ?? style)?.startsWith('morph')

function touchMorphed(follower: Follower, xhr: XMLHttpRequest): void {
  const swap = swapsByXhr.get(xhr)
  swapsByXhr.delete(xhr)
  if (swap && isSilentMorph(swap._exchange, swap._style))
    follower._touchTree(swap._exchange.target, Touched.Morph, SKIPPED)
}

/** What the events of htmx 2 say was touched. */
export const htmx2Swaps: EventTable<Follower> = {
  'htmx:beforeSwap'(follower, _, detail?: Partial<Exchange>) {
    follower._before()
    if (detail?.xhr) swapsByXhr.set(detail.xhr, { _exchange: detail as Exchange, _style: swapAttributeOf(detail) })
  },
  // The target of a swap may be far larger than what was put into it, so only its own text is read again.
  'htmx:afterSwap'(follower, target, detail?: Partial<Exchange>) {
    follower._touch(target, Touched.Swap)
    if (detail?.xhr) touchMorphed(follower, detail.xhr)
  },
  'htmx:oobAfterSwap': (follower, target, detail?: { target?: Element }) =>
    follower._touch(detail?.target ?? target, Touched.Swap),
  'htmx:load': (follower, target) => follower._touchTree(target, Touched.Settle),
  'htmx:afterSettle': (follower) => follower._flush(),
  // At the end it enables what `hx-disabled-elt` names, whatever a binding has written meanwhile.
  'htmx:beforeSend'(follower, source, { xhr }: Exchange) {
    if (!closest(source, '[hx-disabled-elt], [data-hx-disabled-elt]')) return
    const disabled = (source.getRootNode() as ParentNode).querySelectorAll('[data-disabled-by-htmx]')
    xhr.addEventListener('loadend', () => {
      for (const element of disabled) follower._touch(element, Touched.Settle)
    })
  },
}

/** The swap may be delayed or called off, and no event says so. Until it is over, the target is `.htmx-swapping`. */
export const htmx2Morphs: EventTable<PrepareMorph> = {
  'htmx:beforeSwap'(prepare, target, detail?: Partial<Exchange>) {
    if (detail?.shouldSwap && isSilentMorph(detail, swapAttributeOf(detail)))
      queueMicrotask(prepare(detail.target ?? target, SKIPPED))
  },
}

/** The events after which `isSettling` may have another answer. */
export const htmx2Settling: EventTable<() => void> = {
  'htmx:load': (notify) => notify(),
  'htmx:afterSettle': (notify) => notify(),
}

/** Whether htmx 2 or htmx 4 is about to swap `element`, or to give it the server's attributes again. */
export const isSettling = (element: Element): boolean =>
  !!closest(element, '.htmx-added, .htmx-swapping') || element.classList.contains('htmx-settling')

/** Whether htmx 2 or htmx 4 will bring the page for the entry of history that the user has gone to. */
export const isHtmxRestoring = ({ state }: PopStateEvent): boolean => !!state?.htmx

/** When htmx 2 has moved the address, or brought its page. */
export const htmx2Addresses: EventTable<AddressFollower> = {
  'htmx:pushedIntoHistory': (follower) => follower._moved(),
  'htmx:replacedInHistory': (follower) => follower._moved(),
  'htmx:historyRestore': (follower) => follower._moved(),
}

/** It takes its copy right after the event. */
export const htmx2Snapshots: EventTable<PrepareSnapshot> = {
  'htmx:beforeHistorySave': (prepare) => queueMicrotask(prepare()),
}

const requestsByXhr = /* @__PURE__ */ new WeakMap<XMLHttpRequest, FormRequest>()

const answer = (_: Requests, _target: Element, detail?: Partial<Exchange>) =>
  answerNow(detail?.xhr && requestsByXhr.get(detail.xhr))

/** What the events of htmx 2 say of its requests. */
export const htmx2Requests: EventTable<Requests> = {
  // It is sent for every request, also one that is then declined, queued or dropped.
  'htmx:confirm': (requests, source, detail: Exchange['requestConfig']) =>
    requests._takeUp(source, detail?.triggeringEvent),
  'htmx:beforeRequest'(requests, source, { xhr, requestConfig }: Exchange) {
    const request = requests._read(source, requestConfig.verb, requestConfig.triggeringEvent)
    if (!request) return
    requestsByXhr.set(xhr, request)
    // The events of a form that was replaced never reach the window. This one also comes ahead of htmx's own listener.
    xhr.addEventListener('readystatechange', () => xhr.readyState === xhr.DONE && request._end(xhr.status))
    xhr.addEventListener('loadstart', () => request._start())
  },
  // Both, since a swap may be delayed, and one that deletes its target has no event after it.
  'htmx:beforeSwap': answer,
  'htmx:afterSwap': answer,
}
