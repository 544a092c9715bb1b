// After an `await`, nobody can tell which connection a `connectedCallback` was called for. If the element
// has moved meanwhile, an earlier run adds its listeners to the new connection. The remedy is a fresh one.

import { report } from '../diagnostics/report.js'
import type { EffectNode } from '../signals/graph/effect-node.js'
import { coreOf } from './host/core.js'
import type { HostEffect } from './host/host-effect.js'
import { notifyStructure } from './selection/observer.js'

type AsyncConnection = HostEffect & {
  /** The newest thing that the connection owned when its own callback first awaited. */
  _ownedAtAwait?: EffectNode
  _isDoubled?: boolean
}

/** Follows the promise that `connectedCallback` has returned for `connection`. */
export function awaitCallback(connection: AsyncConnection, result: PromiseLike<unknown>): void {
  const host = connection._host as HTMLElement & Record<'connectedCallback' | 'disconnectedCallback', () => void>
  const core = coreOf(host)
  const finish = () => {
    const current: AsyncConnection | undefined = core._connection
    if (current && current !== connection && current._lastChild !== current._ownedAtAwait) current._isDoubled = true
    // Not before every run has ended, or the last of them would add to the fresh connection in turn.
    if (--(core._runs as number) || !current?._isDoubled) return
    host.disconnectedCallback()
    host.connectedCallback()
  }
  core._runs = (core._runs ?? 0) + 1
  // A binding that gets its attachment later would look like something new.
  notifyStructure(host)
  connection._ownedAtAwait = connection._lastChild
  result.then(finish, (error) => {
    // Rejecting is how an aborted run normally ends.
    if (core._connection === connection || error?.name !== 'AbortError') report(host, error)
    finish()
  })
}
