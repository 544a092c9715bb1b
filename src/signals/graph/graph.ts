// Who reads whom, and how a write travels. A write only marks its readers stale; `check.ts` later
// finds out which of them really have to run. Nothing here recurses.
// The hot paths of the engine compare with `undefined`: to test an object for truth, V8 has to load its map.

import { batchDepth, flushEffects } from './batch.js'
import { Flag } from './flags.js'
import type { Link, Reader, Source } from './nodes.js'
import { requireFunction } from './validate.js'

type Computing = Reader & { _callback(previous: unknown): unknown; _compute(): unknown }

/** The node whose reads are being recorded. */
export let activeReader: Reader | undefined
/** Advances with every write. An unwatched memo that was checked at this time is still fresh. */
export let clock = 0

/** The owner while no reader is active. A run does not touch it, which saves each run two writes. */
let untrackedOwner: Reader | undefined
let activeRun = 0
let runCount = 0

/** Where marking or unlinking resumes. Neither calls user code meanwhile, so one stack serves them all. */
const branches: Link[] = []

/** The effect or scope that owns the effects made now. A memo owns none. */
export const activeOwner = (): Reader | undefined =>
  activeReader === undefined ? untrackedOwner : activeReader._flags & Flag.Effect ? activeReader : undefined

/** Runs `callback` untracked, with `owner` owning the effects it makes. It passes on its arguments, which saves callers a closure. */
export function within<T, Inputs extends unknown[], This = undefined>(
  owner: Reader | undefined,
  callback: (this: This, ...inputs: Inputs) => T,
  receiver?: This,
  ...inputs: Inputs
): T {
  const outerReader = activeReader
  const outerOwner = untrackedOwner
  activeReader = undefined
  untrackedOwner = owner
  try {
    return callback.apply(receiver as This, inputs)
  } finally {
    activeReader = outerReader
    untrackedOwner = outerOwner
  }
}

/**
 * Runs `callback` without depending on the signals it reads, and returns its result.
 * @example
 * const count = createState(0)
 * createEffect(() => console.log(untrack(() => count.get())))
 */
export const untrack = <T>(callback: () => T): T => within(activeOwner(), requireFunction(callback))

/**
 * Runs a reader, and makes what it reads its sources. Call it inside a batch. A memo is handed its `previous` value.
 * Its callback has a call of its own here, which is faster than a method in between.
 */
export function runTracked(reader: Reader, isMemo?: boolean, previous?: unknown): unknown {
  const outerReader = activeReader
  const outerRun = activeRun
  activeReader = reader._cursor = reader
  activeRun = ++runCount
  try {
    return isMemo ? (reader as Computing)._callback(previous) : (reader as Computing)._compute()
  } finally {
    activeReader = outerReader
    activeRun = outerRun
    if (reader._cursor._nextSource !== undefined) dropSourcesAfter(reader._cursor)
  }
}

/** Makes `source` a source of the active reader. Returns the link on the run's first read of it. */
export function depend(source: Source): Link | undefined {
  const reader = activeReader
  if (reader === undefined || source._readIn === activeRun) return
  source._readIn = activeRun
  const link = reader._cursor._nextSource
  // Most runs read what the last one did, in the same order. The rest is out of the way, so that engines inline this.
  const isKnown = link !== undefined && link._source === source && link._previousReader !== undefined
  return isKnown ? (reader._cursor = link) : relink(source, reader, link)
}

function relink(source: Source, reader: Reader, link: Link | undefined): Link {
  if (link === undefined || link._source !== source)
    link = reader._cursor._nextSource = {
      _source: source,
      _reader: reader,
      _version: -1,
      _seen: undefined,
      _nextSource: link,
      _previousReader: undefined,
      _nextReader: undefined,
    }
  // Before a `watched` callback runs, which may dispose the reader.
  reader._cursor = link
  attach(link)
  return link
}

/** Returns the value of a node that is known to be up to date, and depends on it. */
export function track<T>(source: Source<T>): T {
  const link = depend(source)
  if (link !== undefined) {
    link._version = source._version
    link._seen = source._value
  }
  return source._value
}

/**
 * Puts a loose link of a watched reader into its source's list. A memo that becomes watched by
 * this is left stale: checking it attaches its own links, and only those it still needs.
 */
export function attach(link: Link): void {
  if (!(link._reader._flags & Flag.Watched)) return
  const source = link._source
  link._previousReader = source._lastReader
  source._lastReader = source._lastReader._nextReader = link
  if (source._flags & Flag.Watched) return
  source._flags |= source._flags & Flag.Derived ? Flag.Watched | Flag.Stale : Flag.Watched
  source._options?._start?.(source)
}

/** Cuts a reader's list of sources after `last`, and lets go of all that is no longer watched. */
export function dropSourcesAfter(last: Link | Reader): void {
  let link = last._nextSource
  let ending: Source[] | undefined
  last._nextSource = undefined
  while (link !== undefined) {
    const { _source: source, _previousReader: previous, _nextReader: next } = link
    link._previousReader = link._nextReader = undefined
    link = link._nextSource
    if (previous !== undefined) {
      previous._nextReader = next
      if (next !== undefined) next._previousReader = previous
      else source._lastReader = previous
      if (source._nextReader === undefined) {
        source._flags &= ~Flag.Watched
        if (source._cleanup !== undefined || source._release !== undefined) (ending ??= []).push(source)
        if (source._flags & Flag.Derived) {
          if (link !== undefined) branches.push(link)
          link = (source as Source & Reader)._nextSource
        }
      }
    }
    if (link === undefined) link = branches.pop()
  }
  // User code runs last, when the lists are whole again.
  if (ending !== undefined)
    for (const source of ending) {
      const cleanup = source._cleanup
      source._release?.()
      cleanup?.()
    }
}

/**
 * Marks everything downstream of `source` stale and queues the effects among it.
 * Its own readers with one of the flags in `unchecked` will run without a check.
 */
export function markReaders(source: Source, unchecked = 0): void {
  let link = source._nextReader
  while (link !== undefined) {
    const reader = link._reader
    const flags = reader._flags
    // A running reader may yet read the new value, which only the check can tell.
    const isUnchecked = flags & unchecked && link._source === source && !(flags & Flag.Running)
    link = link._nextReader
    if (!(flags & Flag.Stale)) {
      reader._flags = flags | (isUnchecked ? Flag.Stale | Flag.Dirty : Flag.Stale)
      if (flags & Flag.Effect) reader._schedule()
      else {
        if (link !== undefined) branches.push(link)
        link = (reader as Reader & Source)._nextReader
      }
    }
    if (link === undefined) link = branches.pop()
  }
}

/** Gives `source` a value that is known to differ, and wakes its readers. */
export function publish<T>(source: Source<T>, value: T): void {
  source._value = value
  source._version++
  clock++
  if (source._nextReader !== undefined) {
    // Only a batch can undo a write for a memo. For a binding nothing can: the DOM may have changed meanwhile.
    markReaders(source, batchDepth ? Flag.Frame : Flag.Frame | Flag.Derived)
    flushEffects()
  }
}

/** Wakes the readers of a node that stands for an event and has no value of its own. */
export const notify = (source: Source): void => publish(source, clock)

/** Makes `reader` run again although none of its sources changed. */
export function invalidate(reader: Reader): void {
  const flags = reader._flags
  reader._flags = flags | Flag.Stale | Flag.Dirty
  clock++
  if (!(flags & Flag.Stale)) reader._schedule()
  flushEffects()
}
