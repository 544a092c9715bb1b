// Idiomorph sends no events. A global one has default callbacks, which are wrapped, as is its `morph`.

import { Touched } from '../../element/host/host-effect.js'
import type { Follower, PrepareMorph } from './library.js'

type MorphCallbacks = Partial<Record<'beforeNodeMorphed' | 'afterNodeMorphed', (node: Node, source: Node) => unknown>>

interface Idiomorph {
  defaults: { callbacks: MorphCallbacks }
  morph(target: Node, content: unknown, config?: { morphStyle?: string }): unknown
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

/** Calls `wrap` once for a global Idiomorph. Its script may come after this one, or with a swap. */
function whenIdiomorphLoads(wrap: (morpher: Idiomorph) => void, signal?: AbortSignal): void {
  const wrapped = new WeakSet<Idiomorph>()
  function wrapIfNew(): void {
    const { Idiomorph: morpher } = window as { Idiomorph?: Idiomorph }
    if (!morpher?.defaults?.callbacks || wrapped.has(morpher)) return
    wrapped.add(morpher)
    wrap(morpher)
  }
  wrapIfNew()
  for (const type of ['DOMContentLoaded', 'htmx:beforeSwap', 'htmx:before:swap', 'turbo:before-morph-element'])
    window.addEventListener(type, wrapIfNew, { capture: true, signal })
}

/** Has a global Idiomorph report to `follower`, until `signal` aborts. */
export function followIdiomorph(follower: Follower, signal: AbortSignal): void {
  whenIdiomorphLoads((morpher) => {
    const { morph, defaults } = morpher
    replaceUntil(signal, morpher, 'morph', (target, content, config) => {
      // No callback tells of the element whose children it morphs.
      if (!signal.aborted && config?.morphStyle === 'innerHTML') {
        follower._before()
        follower._touch(target, Touched.Morph)
      }
      return morph(target, content, config)
    })
    const { beforeNodeMorphed: before, afterNodeMorphed: after } = defaults.callbacks
    replaceUntil(signal, defaults.callbacks, 'beforeNodeMorphed', (node, source) => {
      if (!signal.aborted) follower._before()
      return before?.(node, source)
    })
    replaceUntil(signal, defaults.callbacks, 'afterNodeMorphed', (node, source) => {
      if (!signal.aborted) follower._touch(node, Touched.Morph)
      return after?.(node, source)
    })
  }, signal)
}

/** Has a global Idiomorph call `prepare` for each of its morphs. */
export function announceIdiomorph(prepare: PrepareMorph): void {
  whenIdiomorphLoads((morpher) => {
    const { morph } = morpher
    morpher.morph = (target, content, config) => {
      queueMicrotask(prepare(target, '[hx-preserve]'))
      return morph(target, content, config)
    }
  })
}
