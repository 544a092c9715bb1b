import { Flag } from './flags.js'
import { attach, tick, writtenAt } from './graph.js'
import type { Link, Reader, Source } from './nodes.js'
import { isSame } from './values.js'

/** A memo or task as the check sees it. */
export interface Checkable extends Source, Reader {
  /** The link through which a check came down to this node: the check's stack. */
  _via: Link | undefined
  /** Brings the node up to date. */
  _refresh(): void
  /** Runs the callback and keeps its result or its error. */
  _recompute(): void
}

/** Whether `source` may be out of date. No write marks an unwatched memo, so the clock decides. */
export function needsCheck(source: Source): source is Checkable {
  const flags = source._flags
  return (
    (flags & Flag.Stale) !== 0 ||
    ((flags & (Flag.Derived | Flag.Watched)) === Flag.Derived && (source as Checkable)._checkedAt <= writtenAt)
  )
}

/** Of two or more changes, one may have undone the rest. */
function wasUndone(link: Link): boolean {
  try {
    return isSame(link._source, link._seen, link._source._value)
  } catch {
    // A throwing `equals` must not abandon the walk halfway. Running once more is always safe.
    return false
  }
}

/** Clears the marks first, so that a write made during the check marks the node again. */
export function enter(node: Reader): boolean {
  const flags = node._flags
  node._flags = (flags & ~(Flag.Stale | Flag.Dirty)) | Flag.Running
  return (flags & Flag.Dirty) !== 0
}

/**
 * Whether `root` has to run. Brings its sources up to date in reading order and stops at the first
 * that changed, since the next run may not read the later ones. Leaves `root` flagged as running.
 */
export function mustRun(root: Reader): boolean {
  let node = root
  let link = root._nextSource
  let changed = enter(root)
  try {
    for (;;) {
      while (link !== undefined && !changed) {
        if (link._previousReader === undefined) attach(link)
        const flags = link._source._flags
        // A cycle. The run that follows reports it.
        if (flags & Flag.Running) changed = true
        else if (flags & Flag.Stale || needsCheck(link._source)) {
          // Read anew: V8 would remember that the source above may be a state, and compile slow stores for it.
          const below = link._source as Checkable
          if (!(flags & Flag.Watched)) below._checkedAt = tick()
          below._via = link
          // As `enter` does, with the flags that are at hand.
          below._flags = (flags & ~(Flag.Stale | Flag.Dirty)) | Flag.Running
          changed = (flags & Flag.Dirty) !== 0
          node = below
          link = below._nextSource
        } else {
          const changes = link._source._version - link._version
          changed = changes === 1 || (changes !== 0 && !wasUndone(link))
          link = link._nextSource
        }
      }
      if (root === node) return changed
      const finished = node as Checkable
      if (changed) finished._recompute()
      link = finished._via as Link
      finished._flags &= ~Flag.Running
      finished._via = undefined
      node = link._reader
      // As above. This copy sees only memos, which makes its loads cheaper.
      const changes = finished._version - link._version
      changed = changes === 1 || (changes !== 0 && !wasUndone(link))
      link = link._nextSource
    }
  } catch (error) {
    // Only a stack overflow gets here. No node on the way down may stay flagged as running.
    for (; node !== root; node = ((node as Checkable)._via as Link)._reader)
      node._flags = (node._flags & ~Flag.Running) | Flag.Stale | Flag.Dirty
    throw error
  }
}
