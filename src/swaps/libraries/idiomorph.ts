// Idiomorph sends no events. A global one has default callbacks, which are wrapped, as is its `morph`.

import { Touched } from '../../element/host/host-effect.js'
import type { Follower } from './library.js'

type MorphCallbacks = Partial<Record<'beforeNodeMorphed' | 'afterNodeMorphed', (node: Node, source: Node) => unknown>>

interface Idiomorph {
  defaults?: { callbacks?: MorphCallbacks }
  morph?(target: Node, content: unknown, config?: { morphStyle?: string }): unknown
}

/** Replaces a member until `signal` aborts. If the page has wrapped the replacement by then, that has to stay. */
function replaceUntil<Owner, Name extends keyof Owner>(
  signal: AbortSignal,
  owner: Owner,
  name: Name,
  replacement: Owner[Name],
): void {
  const original = owner[name]
  owner[name] = replacement
  signal.addEventListener('abort', () => {
    if (owner[name] === replacement) owner[name] = original
  })
}

/** Has a global Idiomorph report to `follower`, until `signal` aborts. */
export function followIdiomorph(follower: Follower, signal: AbortSignal): void {
  const wrapped = new WeakSet<MorphCallbacks>()
  function wrap(): void {
    const { Idiomorph: morpher } = window as { Idiomorph?: Idiomorph }
    const callbacks = morpher?.defaults?.callbacks
    if (!morpher || !callbacks || wrapped.has(callbacks)) return
    wrapped.add(callbacks)
    const { morph } = morpher
    if (morph)
      replaceUntil(signal, morpher, 'morph', (target, content, config) => {
        // No callback tells of the element whose children it morphs.
        if (!signal.aborted && config?.morphStyle === 'innerHTML') {
          follower._before()
          follower._touch(target, Touched.Morph)
        }
        return morph(target, content, config)
      })
    const { beforeNodeMorphed: before, afterNodeMorphed: after } = callbacks
    replaceUntil(signal, callbacks, 'beforeNodeMorphed', (node, source) => {
      if (!signal.aborted) follower._before()
      return before?.(node, source)
    })
    replaceUntil(signal, callbacks, 'afterNodeMorphed', (node, source) => {
      if (!signal.aborted) follower._touch(node, Touched.Morph)
      return after?.(node, source)
    })
  }
  wrap()
  // Its script may come after this one, or with a swap.
  for (const type of ['DOMContentLoaded', 'htmx:beforeSwap', 'htmx:before:swap', 'turbo:before-morph-element'])
    window.addEventListener(type, wrap, { capture: true, signal })
}
