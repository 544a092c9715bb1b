// Sleeping bindings. Most bindings on a served page never write, and a link to their key would be a large part of their
// cost. So one that its connection owns has no link until the key is first written. The key finds it through that
// connection, and links it where it would have been, which keeps the order of writes.

import type { EffectNode } from '../../signals/graph/effect-node.js'
import { Flag } from '../../signals/graph/flags.js'
import { hasSources, linkAt, nextPlaceAt, type ReaderPlace } from '../../signals/graph/links.js'
import type { Source } from '../../signals/graph/nodes.js'
import { coreOf } from '../host/core.js'

/** A key, as far as this needs it. */
type HostSource = Source & { _host: HTMLElement }

/** A binding that may be asleep. */
export interface Sleeper extends EffectNode {
  _source?: unknown
  /** Set while it sleeps. */
  _placeAtKey?: ReaderPlace
}

/** Has `binding` sleep on `key`, if that can find it again. Returns whether it does. */
export function trySleeping(binding: Sleeper, key: HostSource): boolean {
  const isOwnedByConnection = !binding._owner?._owner
  // A signal behind the key is written without the key's knowledge.
  if (key._flags & Flag.HoldsSignal || !isOwnedByConnection || hasSources(binding)) return false
  binding._placeAtKey ??= nextPlaceAt(key)
  key._flags |= Flag.Asleep
  return true
}

/** Links the bindings that sleep on `key`. Call it before the key changes, and before one of them gets another owner. */
export function wakeBindings(key: HostSource): void {
  if (!(key._flags & Flag.Asleep)) return
  key._flags &= ~Flag.Asleep
  for (let node: Sleeper | undefined = coreOf(key._host)._connection?._lastChild; node; node = node._previousSibling) {
    const place = node._placeAtKey
    if (!place || node._source !== key) continue
    node._placeAtKey = undefined
    linkAt(node, key, place)
  }
}
