import type { SignalOptions, State } from '../common/types.js'
import { requireFunction, requireValue } from '../common/validate.js'
import { track } from '../graph/graph.js'
import { checkReceiver, Source } from '../graph/nodes.js'
import { callUntracked, write } from '../graph/values.js'
import { acceptOptions } from './options.js'

/** The node behind `createState`. Stores and lists make it directly, since their data may hold `null`. */
export class StateNode<T> extends Source<T> implements State<T> {
  get(): T {
    if (DEVELOPMENT) checkReceiver(this, 'get')
    return track(this)
  }

  set(value: T & {}): void {
    if (DEVELOPMENT) checkReceiver(this, 'set')
    write(this, requireValue(value))
  }

  update(updater: (value: T) => T & {}): void {
    if (DEVELOPMENT) checkReceiver(this, 'update')
    this.set(callUntracked(() => requireFunction(updater)(this.get())))
  }
}

/**
 * Makes a writable signal.
 * @throws `NullishSignalValueError` for `null` or `undefined`, and `InvalidSignalValueError` for a value that the
 * guard refuses.
 * @example
 * const count = createState(0)
 * count.update((n) => n + 1)
 */
export function createState<T extends {}>(value: T, options?: SignalOptions<NoInfer<T>>): State<T> {
  return new StateNode(value, acceptOptions(options, requireValue(value)))
}
