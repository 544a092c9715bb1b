// What happens around an element's own lifecycle callbacks. Each step takes that callback, if any.
import { Flag } from '../signals/flags.js'
import { within } from '../signals/graph.js'
import type { Source } from '../signals/nodes.js'
import { changeAttribute, observeInstanceParsers } from './attributes.js'
import { askAgain, consumeContext, provideContexts } from './context.js'
import { connectionOf, coreOf, Phase } from './core.js'
import { type Declaring, staticsOf } from './declarations.js'
import { trace } from './diagnostics.js'
import type { HostEffect } from './host-effect.js'
import { warnOfMistakes } from './mistakes.js'
import { isParsed, whenParsed } from './parsed.js'
import { report } from './report.js'
import { Origin } from './slot.js'
import { slotOf, startKey } from './state.js'
import { notifyStructure } from './structure.js'

/** A subclass's lifecycle callback. */
export type Callback = (this: HTMLElement, ...inputs: unknown[]) => unknown

/** Runs `action` outside any effect, and logs its error under `host`. */
export function attempt(host: HTMLElement, action: () => unknown): void {
  try {
    within(undefined, action)
  } catch (error) {
    report(host, error)
  }
}

/** Keys that were asked for before the instance fields existed get their `init` entry now. */
function begin(host: Declaring): void {
  if (DEVELOPMENT) warnOfMistakes(host)
  if (!host.init && !host.attributeMapping) return
  observeInstanceParsers(host)
  for (const key of Reflect.ownKeys({ ...host.attributeMapping, ...host.init })) startKey(slotOf(host, key))
}

/** Wakes readers of selections, which were deaf to changes while the element was elsewhere. */
function refreshSelections(host: Declaring): void {
  notifyStructure(host)
  if (host.root && host.root !== host) notifyStructure(host.root)
}

function enter(connection: HostEffect, callback?: Callback): void {
  const host = connection._host
  const core = coreOf(host)
  if (connection._flags & Flag.Disposed) return
  if (DEVELOPMENT) trace(host, 'connects')
  core._phase = Phase.Connected
  if (core._hooks) for (const hook of core._hooks) connection._run(hook)
  if (callback && !(connection._flags & Flag.Disposed)) connection._run(() => callback.call(host))
}

/** Opens a connection. Contexts flow at once, and `callback` runs when the children are parsed. */
export function connect(host: HTMLElement, callback?: Callback, isUpgrade = false): void {
  const core = coreOf(host)
  const phase = core._phase
  if (phase >= Phase.Waiting) return
  const { providedContexts, consumedContexts } = staticsOf(host)
  if (phase === Phase.New) attempt(host, () => begin(host))
  core._phase = Phase.Waiting
  const connection = connectionOf(host) as HostEffect
  connection._run(() => {
    refreshSelections(host)
    if (consumedContexts) for (const context of consumedContexts) consumeContext(host, context)
    if (providedContexts) provideContexts(host, providedContexts)
  })
  if (!callback || isParsed(host, isUpgrade)) enter(connection, callback)
  else whenParsed(host, () => enter(connection, callback))
}

/** Ends the connection. `callback` runs only if its `connectedCallback` did. */
export function disconnect(host: HTMLElement, callback?: Callback): void {
  const core = coreOf(host)
  const { _phase: phase, _connection: connection } = core
  if (DEVELOPMENT) trace(host, 'disconnects')
  core._phase = Phase.Disconnected
  core._connection = undefined
  attempt(host, () => connection?._dispose())
  // A task that was only ever read has no watcher whose leaving would abort it.
  if (core._slots)
    for (const { _origin: origin, _value: signal } of core._slots.values()) {
      const node = signal as unknown as Source
      if (origin === Origin.Derived && !(node._flags & Flag.Watched)) attempt(host, () => node._release?.())
    }
  if (callback && phase === Phase.Connected) attempt(host, () => callback.call(host))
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
export function attributeChanged(host: HTMLElement, callback: Callback | undefined, inputs: unknown[]): void {
  attempt(host, () => {
    changeAttribute(host, inputs[0] as string, inputs[1] as string | null, inputs[2] as string | null)
    callback?.apply(host, inputs)
  })
}
