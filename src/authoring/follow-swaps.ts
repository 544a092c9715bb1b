// Hears from htmx, Turbo and Idiomorph, through their public events and callbacks, what they have touched.

import { resyncNodes } from '../bindings/resync.js'
import { markForSnapshot } from '../bindings/structure/insertion.js'
import { visitTree } from '../dom/nodes.js'
import { Touched } from '../element/host/host-effect.js'
import { swapFollowers } from '../element/mistakes.js'
import { flushUpdates } from '../scheduler/frame.js'
import type { Cleanup } from '../signals/graph/types.js'

type MorphCallbacks = { afterNodeMorphed?(node: Node, source: Node): unknown }
type StreamElement = Element & { targetElements?: Element[] }
type StreamEvent = CustomEvent<{ render(stream: StreamElement): unknown }>

const originOf = (event: Event) => event.composedPath()[0] as Element

/**
 * Keeps components right while htmx, Turbo or a global Idiomorph change the page: it resyncs what each
 * swap, settle or morph touched, and prepares the page for their snapshots. Call it once.
 * @returns A function that stops it.
 * @example
 * followSwaps()
 */
export function followSwaps(): Cleanup {
  if (!globalThis.document) return () => {}
  const controller = new AbortController()
  const { signal } = controller
  const listen = (types: string, listener: (event: Event) => void, capture = true) => {
    for (const type of types.split(' ')) window.addEventListener(type, listener, { capture, signal })
  }

  let touched = new Set<Node>()
  let isMorph = false
  const flush = () => {
    const [nodes, wasMorph] = [touched, isMorph]
    touched = new Set()
    isMorph = false
    if (nodes.size && !signal.aborted) resyncNodes(nodes, wasMorph ? Touched.Morph : Touched.Swap)
  }
  const touch = (node: Node) => {
    // A morph tells of each element as it goes, and is over by the next microtask.
    if (!touched.size) queueMicrotask(flush)
    touched.add(node)
  }
  const touchMorphed = (node: Node) => {
    isMorph = true
    touch(node)
  }

  // The target of a swap may be far larger than what was put into it, so only its own text is looked at.
  listen('htmx:afterSwap turbo:frame-render', (event) => touch(originOf(event)))
  listen('htmx:oobAfterSwap', (event) => touch((event as CustomEvent).detail?.target ?? originOf(event)))
  // Sent for each new element, once its attributes have settled.
  listen('htmx:load', (event) => visitTree(originOf(event), touch))
  listen('turbo:morph-element', (event) => touchMorphed(originOf(event)))
  listen('htmx:afterSettle turbo:morph', flush)
  listen(
    'turbo:before-stream-render',
    (event) => {
      const { detail } = event as StreamEvent
      const { render } = detail
      detail.render = async (stream) => {
        const result = await render(stream)
        if (stream.matches('[target], [targets]')) stream.targetElements?.forEach(touch)
        return result
      }
    },
    false,
  )

  const hooked = new WeakSet<MorphCallbacks>()
  const hookIdiomorph = () => {
    const callbacks = (window as { Idiomorph?: { defaults?: { callbacks?: MorphCallbacks } } }).Idiomorph?.defaults
      ?.callbacks
    if (!callbacks || hooked.has(callbacks)) return
    hooked.add(callbacks)
    const own = callbacks.afterNodeMorphed
    callbacks.afterNodeMorphed = (node, source) => {
      if (!signal.aborted) touchMorphed(node)
      return own?.(node, source)
    }
  }
  hookIdiomorph()
  // Its script may come after this one.
  listen('DOMContentLoaded htmx:beforeSwap', hookIdiomorph)

  const marks: (Cleanup | undefined)[] = []
  const unmark = () => {
    for (const remove of marks.splice(0)) remove?.()
  }
  // While bubbling, so that the page's own listeners have made their last changes.
  listen(
    'turbo:before-cache htmx:beforeHistorySave',
    (event) => {
      flushUpdates()
      visitTree(document, (node) => marks.push(markForSnapshot(node as Element)))
      // htmx takes its copy at once, and Turbo in a later task.
      if (event.type.startsWith('htmx')) queueMicrotask(unmark)
    },
    false,
  )
  listen('turbo:load', unmark)

  if (DEVELOPMENT) swapFollowers.add(controller)
  return () => {
    if (DEVELOPMENT) swapFollowers.delete(controller)
    controller.abort()
    unmark()
  }
}
