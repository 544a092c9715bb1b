// Hears from htmx, Turbo and Idiomorph what they have touched, and has the bindings there brought up to date.

import { finishTransitions } from '../bindings/structure/animation.js'
import { markForSnapshot } from '../bindings/structure/insertion.js'
import { visitTree } from '../dom/nodes.js'
import { Touched } from '../element/host/host-effect.js'
import { swapFollowers } from '../element/mistakes.js'
import { noteFocus, watchFocus } from '../element/selection/focus-memory.js'
import { structureListeners } from '../element/selection/observer.js'
import { flushUpdates } from '../scheduler/frame.js'
import type { Cleanup } from '../signals/common/types.js'
import type { Follower } from './libraries/index.js'
import { followStream, listenToSnapshots, listenToSwaps, processReturningRows } from './libraries/index.js'
import { resyncNodes, touchTree } from './resync.js'

type MorphCallbacks = Partial<Record<'beforeNodeMorphed' | 'afterNodeMorphed', (node: Node, source: Node) => unknown>>

/** Gathers what is touched. A morph tells of each element as it goes, and is over by the next microtask. */
function createFollower(signal: AbortSignal): Follower {
  let touched = new Map<Node, Touched>()
  const hooked = new WeakSet<MorphCallbacks>()
  const follower: Follower = {
    _before() {
      if (!touched.size) noteFocus()
      hookIdiomorph()
    },
    _touch(node, touch) {
      if (!touched.size) queueMicrotask(follower._flush)
      if (touch >= (touched.get(node) ?? touch)) touched.set(node, touch)
    },
    _touchTree(root, touch, skipped) {
      if (root.isConnected) touchTree(root, touch, follower._touch, skipped)
    },
    _flush() {
      const nodes = touched
      touched = new Map()
      if (nodes.size && !signal.aborted) resyncNodes(nodes)
    },
  }
  function hookIdiomorph(): void {
    const { Idiomorph: morpher } = window as { Idiomorph?: { defaults?: { callbacks?: MorphCallbacks } } }
    const callbacks = morpher?.defaults?.callbacks
    if (!callbacks || hooked.has(callbacks)) return
    hooked.add(callbacks)
    const { beforeNodeMorphed: before, afterNodeMorphed: after } = callbacks
    callbacks.beforeNodeMorphed = (node, source) => {
      if (!signal.aborted) follower._before()
      return before?.(node, source)
    }
    callbacks.afterNodeMorphed = (node, source) => {
      if (!signal.aborted) follower._touch(node, Touched.Morph)
      return after?.(node, source)
    }
  }
  hookIdiomorph()
  // Its script may come after this one.
  window.addEventListener('DOMContentLoaded', hookIdiomorph, { signal })
  return follower
}

function prepareSnapshot(): Cleanup {
  flushUpdates()
  finishTransitions()
  const marks: (Cleanup | undefined)[] = []
  visitTree(document, (node) => marks.push(markForSnapshot(node as Element)))
  return () => {
    for (const remove of marks) remove?.()
  }
}

/**
 * Keeps components right while htmx 2, htmx 4, Turbo or a global Idiomorph change the page: it resyncs what each
 * swap, settle or morph touched, and prepares the page for their snapshots. Call it once.
 * @returns A function that stops it.
 * @example
 * followSwaps()
 */
export function followSwaps(): Cleanup {
  if (!globalThis.document) return () => {}
  const controller = new AbortController()
  const { signal } = controller
  const follower = createFollower(signal)
  listenToSwaps(follower, signal)
  window.addEventListener('turbo:before-stream-render', (event) => followStream(follower, event as CustomEvent), {
    signal,
  })
  listenToSnapshots(prepareSnapshot, signal)
  watchFocus()
  structureListeners.add(processReturningRows)
  if (DEVELOPMENT) swapFollowers.add(controller)
  return () => {
    if (DEVELOPMENT) swapFollowers.delete(controller)
    controller.abort()
  }
}
