import { notify } from '../signals/graph/graph.js'
import { Source } from '../signals/graph/nodes.js'
import type { Signal } from '../signals/graph/types.js'
import { LiveValue } from './live-value.js'

/**
 * A signal that tells whether a media query matches. Without a window it is false.
 * @example
 * init = { narrow: fromMedia('(max-width: 40em)') }
 */
export function fromMedia(query: string): Signal<boolean> {
  const list = globalThis.matchMedia?.(query)
  const changes = new Source(0, {
    watched() {
      const hear = () => notify(changes)
      list?.addEventListener('change', hear)
      return () => list?.removeEventListener('change', hear)
    },
  })
  return new LiveValue(changes, () => !!list?.matches)
}
