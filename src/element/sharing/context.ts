// The context protocol of the Web Components Community Group, with Lit's `context-provider` event.
import { batch } from '../../signals/graph/batch.js'
import { notify, track, untrack } from '../../signals/graph/graph.js'
import { Source } from '../../signals/graph/nodes.js'
import type { Cleanup } from '../../signals/graph/types.js'
import { connectionOf, startEffect } from '../host/core.js'
import type { Context, Key } from '../host/types.js'
import { visitTree } from '../selection/observer.js'
import { on } from '../selection/on.js'
import { isWritable, Origin, replaceSignal, storeValue } from '../state/key-node.js'
import { readKey, slotOf } from '../state/keys.js'

interface ContextFields {
  context: unknown
  contextTarget?: Element
  callback?(value: unknown, unsubscribe?: Cleanup): void
  subscribe?: boolean
}

/** For each consumer, a node that changes when it may have another provider. */
const places = /* @__PURE__ */ new WeakMap<Node, Source>()

/**
 * Gives a context key the type of its value. The key itself is returned.
 * @example
 * const THEME = createContext<'light' | 'dark'>('theme')
 */
export const createContext = <T>(key: string | symbol): Context<T, string | symbol> =>
  key as Context<T, string | symbol>

const send = (target: Element, type: string, fields: ContextFields) =>
  untrack(() =>
    target.dispatchEvent(
      Object.assign(new Event(type, { bubbles: true, composed: true }), fields, { contextTarget: target }),
    ),
  )

const senderOf = (event: Event): Element =>
  (event as Event & ContextFields).contextTarget ?? (event.composedPath()[0] as Element)

/** Has a consumer ask for its contexts again. */
export function askAgain(consumer: Node): void {
  const place = places.get(consumer)
  if (place) notify(place)
}

// Only the provider's own subtree is visited, which keeps many providers and consumers linear.
const hearProvider = (event: Event) => batch(() => visitTree(senderOf(event), askAgain))

function trackPlace(consumer: Element): void {
  // While capturing, since an outer provider stops the announcement as it bubbles.
  consumer.ownerDocument.addEventListener('context-provider', hearProvider, true)
  if (!places.has(consumer)) places.set(consumer, new Source())
  track(places.get(consumer) as Source)
}

function serveSubscriber(host: HTMLElement, consumer: Element, { context, callback }: ContextFields): void {
  let subscription: ReturnType<typeof startEffect>
  let isServed = false
  let isOver = false
  const unsubscribe = () => {
    isOver = true
    subscription?._dispose()
  }
  subscription = startEffect(host, () => {
    if (isServed) {
      // A consumer from another library relies on its provider to hand it over to a nearer one.
      unsubscribe()
      return send(consumer, 'context-request', { context, callback, subscribe: true })
    }
    isServed = true
    trackPlace(consumer)
    startEffect(host, () => {
      const value = readKey(host, context as Key)
      untrack(() => callback?.(value, unsubscribe))
    })
  })
  // It unsubscribed from within its first callback.
  if (isOver) unsubscribe()
}

/** Serves `contexts` from the state of `host` for the running connection, and announces that. */
export function provideContexts(host: HTMLElement, contexts: readonly unknown[]): void {
  const answer = (event: Event) => {
    const request = event as Event & ContextFields
    const consumer = senderOf(event)
    if (!contexts.includes(request.context) || consumer === host) return
    event.stopImmediatePropagation()
    if (request.subscribe) serveSubscriber(host, consumer, request)
    else request.callback?.(readKey(host, request.context as Key))
  }
  startEffect(host, () => on('context-request', answer)(host, host, 0))
  for (const context of contexts) send(host, 'context-provider', { context })
}

/** Fills the key `context` of `host` from the nearest provider, for the running connection. */
export function consumeContext(host: HTMLElement, context: unknown): void {
  const slot = slotOf(host, context as Key)
  const connection = connectionOf(host)
  let leave: Cleanup | undefined
  const switchTo = (unsubscribe?: Cleanup) => {
    if (leave !== unsubscribe) leave?.()
    leave = unsubscribe
  }
  const callback = (value: unknown, unsubscribe?: Cleanup) => {
    // Lit's `ContextRoot` repeats a request that went unanswered, even after the element was removed.
    if (connection !== connectionOf(host)) return unsubscribe?.()
    switchTo(unsubscribe)
    if (slot._origin > Origin.Set || !isWritable(slot)) return
    if (value != null) storeValue(slot, value, Origin.Context)
    else if (slot._origin === Origin.Context) replaceSignal(slot, undefined, Origin.Context)
  }
  startEffect(host, () => {
    trackPlace(host)
    send(host, 'context-request', { context, callback, subscribe: true })
    return switchTo
  })
}
