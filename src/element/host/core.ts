import type { EffectNode } from '../../signals/graph/effect-node.js'
import { Flag } from '../../signals/graph/flags.js'
import { activeOwner } from '../../signals/graph/graph.js'
import type { Source } from '../../signals/graph/nodes.js'
import { HostEffect } from './host-effect.js'
import type { Key } from './types.js'

/** How far an element has come. */
export const enum Phase {
  /** It was never connected. */
  New,
  Disconnected,
  /** It is connected, and its `connectedCallback` waits for its children. */
  Waiting,
  Connected,
}

/** All that the library keeps for one element. What few elements need is added when they do. */
export interface Core {
  _phase: Phase
  /** The newest key. Each leads to the one before it. */
  _lastKey: Source | undefined
  /** Owns what ends when the element is removed. */
  _connection: HostEffect | undefined
  /** The latest swap when it last connected. Only what a later one brings is fresh. */
  _connectedAt: number
  /** The same keys, once there are too many to search one by one. */
  _keysByName?: Map<Key, Source>
  /** Run on each connection before `connectedCallback`, whether or not that calls `super`. */
  _hooks?: (() => void)[]
  /** How many runs of an async `connectedCallback` are under way. */
  _runs?: number
}

/** A symbol, so that the core collides with no member of a subclass. */
export const CORE = /* @__PURE__ */ Symbol()

/** An element that may have a core. */
export type WithCore = Node & { [CORE]?: Core }

/** The core of `host`. An element can get one before its upgrade, from a parent that passes to it. */
export const coreOf = (host: WithCore): Core =>
  (host[CORE] ??= { _phase: Phase.New, _lastKey: undefined, _connection: undefined, _connectedAt: 0 })

/** An element's keys, oldest first. */
export function keysIn<Kept extends { _previousKey: Kept | undefined }>(core: Core): Kept[] {
  const keys: Kept[] = []
  for (let key = core._lastKey as unknown as Kept | undefined; key; key = key._previousKey) keys.push(key)
  return keys.reverse()
}

/** The connection of `host`. One made before the first connect becomes that one. There is none after removal. */
export function connectionOf(host: HTMLElement): HostEffect | undefined {
  const core = coreOf(host)
  return core._phase === Phase.Disconnected ? undefined : (core._connection ??= new HostEffect(undefined, host))
}

/** Who owns what a method of `host` makes now: its connection, or the running effect if that is part of it. */
export function ownerFor(host: HTMLElement): EffectNode | undefined {
  const active = activeOwner() as EffectNode | undefined
  for (let owner = active; owner; owner = owner._owner) {
    if (owner === (host as WithCore)[CORE]?._connection) return active
    // The element moved while connecting. Its new connection has made all this already.
    if (owner._flags & Flag.Disposed && (owner as HostEffect)._host === host) return
  }
  return connectionOf(host)
}

/** Runs `callback` as an effect of `host`, unless that was removed. */
export function startEffect(host: HTMLElement, callback: () => unknown, target?: Element): HostEffect | undefined {
  const owner = ownerFor(host)
  return owner && new HostEffect(owner, host, target, callback)._start()
}

/** Has `hook` run on each connection of `host`, the present one included. */
export function onEachConnection(host: HTMLElement, hook: () => void): void {
  const core = coreOf(host)
  core._hooks = [...(core._hooks ?? []), hook]
  if (core._phase === Phase.Connected) core._connection?._run(hook)
}
