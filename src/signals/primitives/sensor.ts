import type { Cleanup, MaybeCleanup, Sensor, SensorOptions } from '../common/types.js'
import { requireFunction, requireOptions, requireValue } from '../common/validate.js'
import { toCleanup } from '../graph/cleanup.js'
import { track } from '../graph/graph.js'
import { checkReceiver, Source } from '../graph/nodes.js'
import { throwUnset, write } from '../graph/values.js'
import { applyGuard, nodeOptions } from './options.js'

/** The node behind `createSensor`. */
export class SensorNode<T> extends Source<T> implements Sensor<T> {
  get(): T {
    if (DEVELOPMENT) checkReceiver(this, 'get')
    return track(this) ?? throwUnset()
  }
}

/**
 * Makes the `watched` callback of a signal that is fed from outside. `start` gets a function that
 * forwards to `receive` until the last watcher leaves. The user's own `watched` runs alongside.
 */
export const feedWhileWatched =
  <Input>(
    start: (send: (input: Input) => void) => MaybeCleanup,
    receive: (input: Input) => void,
    watched?: () => MaybeCleanup,
  ) =>
  (): Cleanup => {
    let live = true
    const stopFeed = toCleanup(start((input) => void (live && receive(input))))
    const stopWatched = toCleanup(watched?.())
    return () => {
      live = false
      try {
        stopFeed?.()
      } finally {
        stopWatched?.()
      }
    }
  }

/**
 * Makes a read-only signal fed from outside. `start` runs when the first effect depends on it,
 * and its cleanup when the last one leaves.
 * @throws `get` throws `UnsetSignalValueError` until there is a value.
 * @example
 * const now = createSensor<number>((set) => {
 *   set(Date.now())
 *   const timer = setInterval(() => set(Date.now()), 1000)
 *   return () => clearInterval(timer)
 * })
 */
export function createSensor<T extends {}>(
  start: (set: (value: T) => void) => MaybeCleanup,
  options?: SensorOptions<T>,
): Sensor<T> {
  applyGuard(requireOptions(options), options?.value as T)
  const sensor: SensorNode<T> = new SensorNode(
    options?.value,
    nodeOptions({
      ...options,
      watched: feedWhileWatched(
        requireFunction(start),
        (value: T) => write(sensor, requireValue(value)),
        options?.watched,
      ),
    }),
  )
  return sensor
}
