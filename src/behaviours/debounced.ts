import type { Signal } from '../signals/common/types.js'
import { isFunction } from '../signals/common/validate.js'
import { notify, track, untrack } from '../signals/graph/graph.js'
import { isSignal, Source } from '../signals/graph/nodes.js'
import { createEffect } from '../signals/primitives/effect.js'
import { MemoNode } from '../signals/primitives/memo.js'
import { nodeOptions } from '../signals/primitives/options.js'

/**
 * A read-only signal that follows `source` once that has rested for `milliseconds`. While nobody watches
 * it, it holds no timer and is up to date.
 * @throws `TypeError` if `source` is no signal or function, or the time is no number from zero up.
 * @example
 * const query = debounced(() => this.get('query'), 300)
 */
export function debounced<T extends {}>(
  source: Signal<T> | (() => T | null | undefined),
  milliseconds: number,
): Signal<T> {
  if (!isSignal(source) && !isFunction(source)) throw new TypeError('debounced needs a signal or a function')
  if (!(milliseconds >= 0 && milliseconds < 2 ** 31)) throw new TypeError('debounced needs a time in milliseconds')
  const latest = new MemoNode<T>(() => (isSignal(source) ? source.get() : (source as () => T)()))
  /** Changes when the source has rested. */
  const rested = new Source()
  let isWatched = false
  return new MemoNode<T>(
    () => {
      track(rested)
      return isWatched ? untrack(() => latest.get()) : latest.get()
    },
    nodeOptions({
      watched() {
        let timer: ReturnType<typeof setTimeout> | undefined
        let isFirst = true
        isWatched = true
        const stop = createEffect(() => {
          // The raw value, since an error is passed on when the source has rested, as a value is.
          latest._observe()
          clearTimeout(timer)
          if (!isFirst) timer = setTimeout(() => notify(rested), milliseconds)
          isFirst = false
        })
        return () => {
          isWatched = false
          clearTimeout(timer)
          stop()
        }
      },
    }),
  )
}
