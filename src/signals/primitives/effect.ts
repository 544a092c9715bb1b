import type { Abort, Cleanup, MaybeCleanup } from '../common/types.js'
import { isAsync, requireFunction } from '../common/validate.js'
import { endBatch, startBatch } from '../graph/batch.js'
import { EffectNode } from '../graph/effect-node.js'
import { Flag } from '../graph/flags.js'
import { activeOwner, within } from '../graph/graph.js'
import type { Reader } from '../graph/nodes.js'

/**
 * The body of an effect. Its `AbortSignal` aborts before the next run and on disposal.
 * @example
 * const ping: EffectCallback = (abort) => fetch('/ping', { signal: abort })
 */
export type EffectCallback = (abort: Abort) => unknown

/** Adapts a callback that wants an `AbortSignal`, as an async one may. Others cost nothing extra. */
export const withAbort = (callback: EffectCallback): (() => unknown) =>
  callback.length || isAsync(callback) ? () => callback(abortWith(activeOwner())) : (callback as () => unknown)

/** A signal that aborts when `owner` ends or runs again. */
export function abortWith(owner: Reader | undefined): Abort {
  const controller = new AbortController()
  new EffectNode(owner)._cleanup = () => controller.abort()
  return controller.signal
}

/**
 * Runs `callback` now, and again after a signal it read has changed. It may return a cleanup.
 * Effects made inside it end with the run. If this call throws, no effect is left behind.
 * @returns A function that disposes the effect.
 * @throws What the first run throws. A later run's error goes to whoever wrote the signal.
 * @example
 * const stop = createEffect(() => console.log(count.get()))
 */
export function createEffect(callback: EffectCallback): Cleanup {
  const effect = new EffectNode(activeOwner(), withAbort(requireFunction(callback)))
  try {
    startBatch()
    try {
      effect._execute()
    } catch (error) {
      // Before the flush, or its own writes could run it again.
      effect._dispose()
      throw error
    } finally {
      endBatch()
    }
  } catch (error) {
    effect._dispose()
    throw error
  }
  return effect._dispose.bind(effect)
}

/**
 * Runs `callback` untracked and owns the effects it makes. It may return a cleanup.
 * With `root`, the scope outlives the effect or scope in which it was made.
 * @returns A function that disposes the scope.
 * @example
 * const stop = createScope(() => void createEffect(() => console.log('owned')))
 */
export function createScope(callback: () => MaybeCleanup, options?: { root?: boolean }): Cleanup {
  requireFunction(callback)
  const scope = new EffectNode(options?.root ? undefined : activeOwner())
  try {
    scope._keepCleanup(within(scope, callback))
  } catch (error) {
    scope._dispose()
    throw error
  }
  if (scope._flags & Flag.Disposed) scope._dispose()
  return scope._dispose.bind(scope)
}
