// Gathers what htmx, Turbo and Idiomorph have touched, and has the bindings there brought up to date.

import type { Touched } from '../element/host/host-effect.js'
import { swapFollowers } from '../element/mistakes.js'
import { noteFocus, watchFocus } from '../element/selection/focus-memory.js'
import { setSelectionTest, structureListeners } from '../element/selection/observer.js'
import type { Cleanup } from '../signals/common/types.js'
import { testForRecords } from './large-hosts.js'
import { processReturningRows } from './libraries/htmx4.js'
import { listenToSnapshots, listenToSwaps, wrapSilentSwaps } from './libraries/index.js'
import type { Follower } from './libraries/library.js'
import { resyncNodes, touchTree } from './resync.js'
import { prepareSnapshot } from './snapshots.js'

/** Gathers what is touched. A morph tells of each element as it goes, and is over by the next microtask. */
function createFollower(signal: AbortSignal): Follower {
  let touched = new Map<Node, Touched>()
  const follower: Follower = {
    _before() {
      if (!touched.size) noteFocus()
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
  return follower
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
  wrapSilentSwaps(follower, signal)
  listenToSnapshots(prepareSnapshot, signal)
  setSelectionTest(testForRecords)
  const stopWatchingFocus = watchFocus(controller)
  // A function of its own, so that stopping one call leaves another alone.
  const processRows = (records: MutationRecord[]) => processReturningRows(records)
  structureListeners.add(processRows)
  if (DEVELOPMENT) swapFollowers.add(controller)
  return () => {
    if (DEVELOPMENT) swapFollowers.delete(controller)
    controller.abort()
    stopWatchingFocus()
    structureListeners.delete(processRows)
  }
}
