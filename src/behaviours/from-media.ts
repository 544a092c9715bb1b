import type { Signal } from '../signals/common/types.js'
import { Flag } from '../signals/graph/flags.js'
import { notify, track } from '../signals/graph/graph.js'
import type { Source } from '../signals/graph/nodes.js'
import { nodeOptions } from '../signals/primitives/options.js'
import { SensorNode } from '../signals/primitives/sensor.js'

/** Asks the browser at each read, and listens only while it is watched. */
class MediaSignal extends SensorNode<boolean> {
  _list: MediaQueryList | undefined

  constructor(list: MediaQueryList | undefined) {
    super(
      false,
      nodeOptions({
        watched: () => {
          const handle = () => notify(this as Source)
          list?.addEventListener('change', handle)
          return () => {
            list?.removeEventListener('change', handle)
            handle()
          }
        },
      }),
    )
    this._list = list
  }

  override get(): boolean {
    track(this)
    // Nobody will hear of the next change, so a memo that reads this must not keep its result.
    if (!(this._flags & Flag.Watched)) notify(this as Source)
    return !!this._list?.matches
  }
}

/**
 * A signal that tells whether a media query matches. Without a window it is false.
 * @example
 * init = { narrow: fromMedia('(max-width: 40em)') }
 */
export function fromMedia(query: string): Signal<boolean> {
  return new MediaSignal(globalThis.matchMedia?.(query))
}
