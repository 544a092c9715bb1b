// The context protocol of the Web Components Community Group, with Lit's `context-provider` event.

import { visitTree } from '../../dom/nodes.js'
import { cached } from '../../signals/common/cached.js'
import type { Cleanup } from '../../signals/common/types.js'
import { batch } from '../../signals/graph/batch.js'
import { publish, untrack } from '../../signals/graph/graph.js'
import { callUntracked } from '../../signals/graph/values.js'
import { connectionOf, startEffect } from '../host/core.js'
import type { HostEffect } from '../host/host-effect.js'
import type { Context, Key } from '../host/types.js'
import { on } from '../selection/on.js'
import { Author, authorOf, mayWrite, Writer } from '../state/authorship.js'
import { isWritable, readKey, replaceKey, storeValue } from '../state/key-node.js'
import { keyOf } from '../state/keys.js'

type ContextCallback = (value: unknown, unsubscribe?: Cleanup) => void

interface ContextEvent extends Event {
  context: unknown
  contextTarget?: Element
  callback: ContextCallback
  subscribe?: boolean
}

/** A request that stands, and is sent again when its consumer may have another provider. */
interface StandingRequest {
  _context: unknown
  _send(): void
  /** These three are set if an element of this library serves the request. */
  _provider?: HTMLElement
  _effect?: HostEffect
  _unsubscribe?: Cleanup
}

const requests = /* @__PURE__ */ new WeakMap<Node, Map<unknown, StandingRequest>>()

/**
 * Gives a context key the type of its value. The key itself is returned.
 * @example
 * const THEME = createContext<'light' | 'dark'>('theme')
 */
export const createContext = <T>(key: string | symbol): Context<T, string | symbol> =>
  key as Context<T, string | symbol>

/** Sends a request, or without a callback a provider's announcement. */
export const sendContext = (contextTarget: Element, context: unknown, callback?: ContextCallback): boolean =>
  untrack(() =>
    contextTarget.dispatchEvent(
      Object.assign(
        new Event(callback ? 'context-request' : 'context-provider', { bubbles: true, composed: true }),
        { context, contextTarget },
        callback && { callback, subscribe: true },
      ),
    ),
  )

const senderOf = (event: ContextEvent): Element => event.contextTarget ?? (event.composedPath()[0] as Element)

/** Has a consumer ask again, for one context or for all. */
export function requestAgain(consumer: Node, context?: unknown): void {
  const standing = requests.get(consumer)
  if (standing)
    for (const [name, request] of [...standing])
      if (standing.get(name) === request && request._context === (context ?? request._context)) request._send()
}

// Only the provider's own subtree is visited, which keeps many providers and consumers linear.
const handleProvider = (event: Event) =>
  batch(() => visitTree(senderOf(event as ContextEvent), (node) => requestAgain(node, (event as ContextEvent).context)))

function requestsOf(consumer: Element): Map<unknown, StandingRequest> {
  // While capturing, since an outer provider stops the announcement as it bubbles.
  consumer.ownerDocument.addEventListener('context-provider', handleProvider, true)
  return cached(requests, consumer, () => new Map())
}

/** One callback is one subscription. Its request outlasts the provider's connection, which may begin again. */
function serve(host: HTMLElement, consumer: Element, { context, callback }: ContextEvent): void {
  const standing = requestsOf(consumer)
  const known = standing.get(callback)
  const request: StandingRequest =
    known?._provider === host && known._context === context
      ? known
      : {
          _context: context,
          _provider: host,
          // A consumer from another library relies on its provider to hand it over to a nearer one.
          _send: () => sendContext(consumer, context, callback),
          _unsubscribe() {
            request._effect?._dispose()
            if (standing.get(callback) === request) standing.delete(callback)
          },
        }
  if (known?._context === context) known?._effect?._dispose()
  standing.set(callback, request)
  request._effect = startEffect(host, () => {
    callUntracked(callback, readKey(keyOf(host, context as Key)), request._unsubscribe)
  })
  // It unsubscribed from within its first callback.
  if (standing.get(callback) !== request) request._effect?._dispose()
}

/** Serves `contexts` from the state of `host` for the running connection. */
export function provideContexts(host: HTMLElement, contexts: readonly unknown[]): void {
  on('context-request', (event: Event) => {
    const request = event as ContextEvent
    const consumer = senderOf(request)
    if (!contexts.includes(request.context) || consumer === host) return
    event.stopImmediatePropagation()
    if (request.subscribe) serve(host, consumer, request)
    else request.callback(readKey(keyOf(host, request.context as Key)))
  })(host, host, 0)
}

/** Fills the key `context` of `host` from the nearest provider, for the running connection. */
export function consumeContext(host: HTMLElement, context: unknown): void {
  const key = keyOf(host, context as Key)
  const connection = connectionOf(host)
  const standing = requestsOf(host)
  let leave: Cleanup | undefined
  const switchTo = (unsubscribe?: Cleanup) => {
    if (leave !== unsubscribe) leave?.()
    leave = unsubscribe
  }
  const callback: ContextCallback = (value, unsubscribe) => {
    // Lit's `ContextRoot` repeats a request that went unanswered, even after the element was removed.
    if (connection !== connectionOf(host)) return unsubscribe?.()
    switchTo(unsubscribe)
    if (!mayWrite(key, Writer.Context) || !isWritable(key)) return
    const isSentAgain = typeof value === 'object' && value === key._value
    if (value != null) storeValue(key, value, Author.Context)
    else if (authorOf(key) === Author.Context) replaceKey(key, undefined, Author.Context)
    // That is how a provider says that the object has changed in place.
    if (value && isSentAgain) publish(key, value)
  }
  const send = () => {
    switchTo()
    sendContext(host, context, callback)
  }
  startEffect(host, () => {
    standing.set(key, { _context: context, _send: send })
    untrack(send)
    return () => standing.delete(key) && switchTo()
  })
}
