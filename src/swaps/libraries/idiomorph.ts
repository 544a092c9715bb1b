// Idiomorph sends no events. A global one has default callbacks, which are wrapped.

import { Touched } from '../../element/host/host-effect.js'
import type { Follower } from './library.js'

type MorphCallbacks = Partial<Record<'beforeNodeMorphed' | 'afterNodeMorphed', (node: Node, source: Node) => unknown>>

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
    const { Idiomorph: morpher } = window as { Idiomorph?: { defaults?: { callbacks?: MorphCallbacks } } }
    const callbacks = morpher?.defaults?.callbacks
    if (!callbacks || wrapped.has(callbacks)) return
    wrapped.add(callbacks)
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
