// What happens around an element's own lifecycle callbacks. Each step takes that callback, if any.

import { report } from '../diagnostics/report.js'
import { trace } from '../diagnostics/warnings.js'
import { Flag } from '../signals/graph/flags.js'
import { within } from '../signals/graph/graph.js'
import type { Source } from '../signals/graph/nodes.js'
import { changeAttribute, observeInstanceParsers } from './attributes.js'
import { connectionOf, coreOf, Phase } from './host/core.js'
import type { HostEffect } from './host/host-effect.js'
import { type Declaring, staticsOf } from './host/plan.js'
import { warnOfMistakes } from './mistakes.js'
import { notifyStructure } from './selection/observer.js'
import { askAgain, consumeContext, provideContexts } from './sharing/context.js'
import { Origin } from './state/key-node.js'
import { slotOf, startKey } from './state/keys.js'
import { isParsed, whenParsed } from './streaming.js'

/** A subclass's lifecycle callback. */
export type Callback = (this: HTMLElement, ...inputs: unknown[]) => unknown

/** Runs `action` outside any effect, and logs its error under `host`. */
function attempt<Inputs extends unknown[], This>(
  host: HTMLElement,
  action: (this: This, ...inputs: Inputs) => unknown,
  receiver: This,
  ...inputs: Inputs
): void {
  try {
    within(undefined, action, receiver, ...inputs)
  } catch (error) {
    report(host, error)
  }
}

/** Keys that were asked for before the instance fields existed get their `init` entry now. */
function begin(host: Declaring): void {
  observeInstanceParsers(host)
  for (const key of Reflect.ownKeys({ ...host.attributeMapping, ...host.init })) startKey(slotOf(host, key))
}

/** Wakes readers of selections, which were deaf to changes while the element was elsewhere. */
function refreshSelections(host: Declaring): void {
  const { root } = host
  notifyStructure(host)
  if (root && root !== host) notifyStructure(root)
}

function join(host: HTMLElement): void {
  const { providedContexts, consumedContexts } = staticsOf(host)
  refreshSelections(host)
  if (consumedContexts) for (const context of consumedContexts) consumeContext(host, context)
  if (providedContexts) provideContexts(host, providedContexts)
}

function enter(connection: HostEffect, callback?: Callback): void {
  const host = connection._host
  const core = coreOf(host)
  if (connection._flags & Flag.Disposed) return
  if (DEVELOPMENT) trace(host, 'connects')
  core._phase = Phase.Connected
  if (core._hooks) for (const hook of core._hooks) connection._run(hook)
  if (callback && !(connection._flags & Flag.Disposed)) connection._run(callback, host)
}

/** Opens a connection. Contexts flow at once, and `callback` runs when the children are parsed. */
export function connect(host: Declaring, callback?: Callback, isUpgrade = false): void {
  const core = coreOf(host)
  const phase = core._phase
  if (phase >= Phase.Waiting) return
  if (DEVELOPMENT && phase === Phase.New) attempt(host, warnOfMistakes, undefined, host)
  if (phase === Phase.New && (host.init || host.attributeMapping)) attempt(host, begin, undefined, host)
  core._phase = Phase.Waiting
  const connection = connectionOf(host) as HostEffect
  connection._run(join, undefined, host)
  if (!callback || isParsed(host, isUpgrade)) enter(connection, callback)
  else whenParsed(host, enter.bind(undefined, connection, callback))
}

/** Ends the connection. `callback` runs only if its `connectedCallback` did. */
export function disconnect(host: HTMLElement, callback?: Callback): void {
  const core = coreOf(host)
  const { _phase: phase, _connection: connection } = core
  if (DEVELOPMENT) trace(host, 'disconnects')
  core._phase = Phase.Disconnected
  core._connection = undefined
  if (connection) attempt(host, connection._dispose, connection)
  // A task that was only ever read has no watcher whose leaving would abort it.
  for (let slot = core._lastSlot; slot; slot = slot._previousSlot) {
    const node = slot._value as unknown as Source
    if (slot._origin === Origin.Derived && node._release && !(node._flags & Flag.Watched))
      attempt(host, node._release, node)
  }
  if (callback && phase === Phase.Connected) attempt(host, callback, host)
}

/** After `moveBefore` the connection stands, but the providers and the root may be others. */
export function move(host: HTMLElement, callback?: Callback): void {
  if (DEVELOPMENT) trace(host, 'moves')
  connectionOf(host)?._run(() => {
    refreshSelections(host)
    askAgain(host)
    callback?.call(host)
  })
}

/** Updates the attribute's key, and then runs `callback`. */
export function attributeChanged(
  host: HTMLElement,
  callback: Callback | undefined,
  ...inputs: [name: string, old: string | null, text: string | null]
): void {
  attempt(host, changeAttribute, undefined, host, ...inputs)
  if (callback) attempt(host, callback, host, ...inputs)
}
