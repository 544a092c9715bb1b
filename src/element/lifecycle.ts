// What happens around an element's own lifecycle callbacks. Each step takes that callback, if any.

import { report } from '../diagnostics/report.js'
import { trace } from '../diagnostics/warnings.js'
import { isWriting } from '../scheduler/frame.js'
import { isThenable } from '../signals/common/validate.js'
import { Flag } from '../signals/graph/flags.js'
import { within } from '../signals/graph/graph.js'
import type { Source } from '../signals/graph/nodes.js'
import { abortWith } from '../signals/primitives/effect.js'
import { awaitCallback } from './async-callback.js'
import { changeAttribute, observeLate } from './attributes.js'
import { connectionOf, coreOf, Phase } from './host/core.js'
import { HostEffect } from './host/host-effect.js'
import { type Declaring, parserOf, planOf, type Statics } from './host/plan.js'
import { warnOfMistakes } from './mistakes.js'
import { parseEarlyProperty } from './properties.js'
import {
  ChangedBy,
  flushStructure,
  notifyStructure,
  observeRoot,
  STRUCTURE,
  type Watchable,
} from './selection/observer.js'
import { consumeContext, provideContexts, requestAgain, sendContext } from './sharing/context.js'
import { Author, authorOf } from './state/authorship.js'
import type { KeyNode } from './state/key-node.js'
import { keyOf, startKey } from './state/keys.js'
import { latestSwap } from './state/origin.js'
import { isParsed, whenParsed } from './streaming.js'

/** A subclass's lifecycle callback. */
export type Callback = (this: HTMLElement, ...inputs: unknown[]) => unknown

/** Calls `action` outside any effect, and logs its error under `host`. */
function attempt<Inputs extends unknown[]>(
  host: HTMLElement,
  action: (this: HTMLElement, ...inputs: Inputs) => unknown,
  ...inputs: Inputs
): void {
  try {
    within(undefined, action, host, ...inputs)
  } catch (error) {
    report(host, error)
  }
}

/** Instance fields did not exist while the constructor ran, so what they declare takes effect now. */
function begin(this: Declaring): void {
  const names = Reflect.ownKeys({ ...this.attributeMapping, ...planOf(this.constructor)._init, ...this.init })
  const parsed = names.filter((name) => typeof name === 'string' && parserOf(this, name)) as string[]
  for (const name of parsed) parseEarlyProperty(keyOf(this, name, true))
  const own = { ...this.attributeMapping, ...this.init }
  observeLate(
    this,
    parsed.filter((name) => name in own),
  )
  for (const name of names) startKey(keyOf(this, name))
}

/** Has the element take its place in the tree. Selections were deaf to changes while it was elsewhere. */
function join(this: Declaring, isMove?: boolean): void {
  const { _consumed: consumed, _provided: provided } = planOf(this.constructor)
  const root = this.root
  if (root && root !== this) notifyStructure(root)
  notifyStructure(this)
  if (isMove) requestAgain(this)
  else {
    for (const context of consumed) consumeContext(this, context)
    if (provided.length) provideContexts(this, provided)
  }
  for (const context of provided) sendContext(this, context)
}

function runCallback(connection: HostEffect, callback?: Callback): void {
  const host = connection._host
  const core = coreOf(host)
  if (connection._flags & Flag.Disposed) return
  if (DEVELOPMENT) trace(host, 'connects')
  core._phase = Phase.Connected
  core._connectedAt = latestSwap
  if (core._hooks) for (const hook of core._hooks) connection._run(hook)
  if (!callback || connection._flags & Flag.Disposed) return
  const result = connection._run(
    callback,
    host,
    planOf(host.constructor)._takesAbort ? abortWith(connection) : undefined,
  )
  if (isThenable(result)) awaitCallback(connection, result)
}

/** Opens a connection. Contexts flow at once, and `callback` runs when the children are parsed. */
export function connect(host: Declaring, callback?: Callback, isUpgrade = false): void {
  const core = coreOf(host)
  const phase = core._phase
  if (phase >= Phase.Waiting) return
  if (phase === Phase.New) {
    if (DEVELOPMENT) attempt(host, warnOfMistakes, host)
    if (host.init || host.attributeMapping || (host.constructor as Statics).init) attempt(host, begin)
  }
  core._phase = Phase.Waiting
  // A shortcut past `join`: a new element has no selections to wake, unless it has used them before it connects.
  const hasSearched = phase !== Phase.New || core._connection || (host as Watchable)[STRUCTURE]
  const connection = (core._connection ??= new HostEffect(undefined, host))
  const plan = planOf(host.constructor)
  observeRoot(host)
  if (hasSearched || plan._consumed.length || plan._provided.length) connection._run(join, host)
  if (!callback || isParsed(host, isUpgrade)) runCallback(connection, callback)
  else whenParsed(host, () => runCallback(connection, callback))
}

/** A task that was only ever read has no watcher whose leaving would abort it. */
function release(this: HTMLElement, connection?: HostEffect): void {
  connection?._dispose()
  for (let key = coreOf(this)._lastKey as KeyNode | undefined; key; key = key._previousKey) {
    const node = key._value as Source
    if (authorOf(key) === Author.Derived && !(node._flags & Flag.Watched)) node._release?.()
  }
}

/** Ends the connection. `callback` runs only if its `connectedCallback` did. */
export function disconnect(host: HTMLElement, callback?: Callback): void {
  const core = coreOf(host)
  const { _phase: phase, _connection: connection } = core
  if (DEVELOPMENT) trace(host, 'disconnects')
  core._phase = Phase.Disconnected
  core._connection = undefined
  attempt(host, release, connection)
  if (callback && phase === Phase.Connected) attempt(host, callback)
}

/** Each is called with a host that `moveBefore` has moved. */
export const moveListeners = /* @__PURE__ */ new Set<(host: HTMLElement) => void>()

/** After `moveBefore` the connection stands, but the providers and the root may be others. */
export function move(host: HTMLElement, callback?: Callback): void {
  if (DEVELOPMENT) trace(host, 'moves')
  observeRoot(host)
  for (const listener of moveListeners) listener(host)
  // First, or its selections would find what a swap has just brought without knowing that it is fresh.
  if (!isWriting) flushStructure(ChangedBy.Swap)
  connectionOf(host)?._run(join, host, true)
  if (callback) connectionOf(host)?._run(callback, host)
}

/** Updates the attribute's key, and then runs `callback`. */
export function attributeChanged(
  host: HTMLElement,
  callback: Callback | undefined,
  name: string,
  old: string | null,
  text: string | null,
  namespace?: string | null,
): void {
  // A shortcut past `attempt`: this runs for each attribute of each element, and tracks nothing by itself.
  try {
    changeAttribute(host, name, old, text)
  } catch (error) {
    report(host, error)
  }
  if (callback) attempt(host, callback, name, old, text, namespace)
}
