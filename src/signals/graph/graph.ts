// Who reads whom, and how a write travels. A write only marks its readers stale; `check.ts` later
// finds out which of them really have to run. Nothing here recurses.
// The hot paths of the engine compare with `undefined`: to test an object for truth, V8 has to load its map.
// It also loads that of the left side of `===`, so the object at hand stands there. Even an inlined call checks
// that its function is still the same, so the commonest case is often tested for ahead of the call.

import { requireFunction } from '../common/validate.js'
import { batchDepth, flushEffects } from './batch.js'
import { Flag } from './flags.js'
import type { Link, Reader, Source } from './nodes.js'

/**
 * Holds the node whose reads are being recorded. Each write that has readers makes a new holder, so never keep one:
 * every run stores into it, and a collector must take note whenever an old object comes to hold a young node.
 */
export let active: { _reader: Reader | undefined } = { _reader: undefined }

let clock = 0
/** Returns a time that is later than all before. Each run of a reader has its own. */
export const tick = (): number => ++clock
/** The time of the last write. An unwatched memo that was checked later is still fresh. */
export let writtenAt = 0

/** The owner while no reader is active. A run does not touch it, which saves each run two writes. */
let untrackedOwner: Reader | undefined

/** Where marking or unlinking resumes. Neither calls user code meanwhile, so one stack serves them all. */
const branches: Link[] = []

/** The effect or scope that owns the effects made now. A memo owns none. */
export const activeOwner = (): Reader | undefined =>
  active._reader === undefined ? untrackedOwner : active._reader._flags & Flag.Effect ? active._reader : undefined

/** Runs `callback` untracked, with `owner` owning the effects it makes. It passes on its arguments, which saves callers a closure. */
export function within<T, Inputs extends unknown[], This = undefined>(
  owner: Reader | undefined,
  callback: (this: This, ...inputs: Inputs) => T,
  receiver?: This,
  ...inputs: Inputs
): T {
  const outerReader = active._reader
  const outerOwner = untrackedOwner
  active._reader = undefined
  untrackedOwner = owner
  try {
    return callback.apply(receiver as This, inputs)
  } finally {
    active._reader = outerReader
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

/** Runs an effect, and makes what it reads its sources. Call it inside a batch. */
export function runTracked(reader: Reader & { _compute(): unknown }): unknown {
  const outerReader = active._reader
  active._reader = reader._cursor = reader
  reader._checkedAt = tick()
  try {
    return reader._compute()
  } finally {
    active._reader = outerReader
    if (reader._cursor._nextSource !== undefined) dropSourcesAfter(reader._cursor)
  }
}

/** Makes `source` a source of the active reader. Returns the link on the run's first read of it. */
export function depend(source: Source): Link | undefined {
  const reader = active._reader
  if (reader === undefined || source._readIn === reader._checkedAt) return
  source._readIn = reader._checkedAt
  const link = reader._cursor._nextSource
  // Most runs read what the last one did, in the same order. The rest is out of the way, so that engines inline this.
  const isKnown = link !== undefined && source === link._source && link._previousReader !== undefined
  return isKnown ? (reader._cursor = link) : relink(source, reader, link)
}

function relink(source: Source, reader: Reader, link: Link | undefined): Link {
  if (link === undefined || source !== link._source)
    link = reader._cursor._nextSource = {
      _source: source,
      _reader: reader,
      _nextReader: undefined,
      _previousReader: undefined,
      _nextSource: link,
      _version: -1,
      _seen: undefined,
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
 * Puts a detached link of a watched reader into its source's list. A memo that becomes watched by
 * this is left stale: checking it attaches its own links, and only those it still needs.
 */
export function attach(link: Link): void {
  if (!(link._reader._flags & Flag.Watched)) return
  const source = link._source
  link._previousReader = source._lastReader
  source._lastReader = source._lastReader._nextReader = link
  if (source._flags & Flag.Watched || link._reader._flags & Flag.Passive) return
  source._flags |= source._flags & Flag.Derived ? Flag.Watched | Flag.Stale : Flag.Watched
  source._options?._start?.(source)
}

function hasWatcher(source: Source): boolean {
  let link = source._nextReader
  while (link !== undefined && link._reader._flags & Flag.Passive) link = link._nextReader
  return link !== undefined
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
      if (source._nextReader === undefined || (source._cleanup !== undefined && !hasWatcher(source))) {
        source._flags &= ~Flag.Watched
        if (source._cleanup ?? source._release) (ending ??= []).push(source)
        if (source._flags & Flag.Derived) {
          if (link !== undefined) branches.push(link)
          link = (source as Source & Reader)._nextSource
        }
      }
    }
    if (link === undefined) link = branches.pop()
  }
  // User code runs last, when the lists are whole again.
  if (ending)
    for (const source of ending) {
      const cleanup = source._cleanup
      source._release?.()
      cleanup?.()
    }
}

/** Marks everything downstream of `source` stale and queues the effects among it. */
export function markReaders(source: Source): void {
  let link = source._nextReader
  while (link !== undefined) {
    const reader = link._reader
    const flags = reader._flags
    link = link._nextReader
    if (!(flags & Flag.Stale)) {
      reader._flags = flags | Flag.Stale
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
  writtenAt = clock
  if (source._nextReader === undefined) return
  active = { _reader: active._reader }
  // Only a batch can undo a write for a memo. For a binding nothing can: the DOM may have changed meanwhile.
  const unchecked = batchDepth ? Flag.Frame : Flag.Frame | Flag.Derived
  for (let link: Link | undefined = source._nextReader; link !== undefined; link = link._nextReader) {
    const reader = link._reader
    const flags = reader._flags
    if (flags & Flag.Stale) continue
    // A running reader may yet read the new value, which only the check can tell.
    reader._flags = flags | (flags & unchecked && !(flags & Flag.Running) ? Flag.Stale | Flag.Dirty : Flag.Stale)
    reader._schedule()
  }
  flushEffects()
}

/** Wakes the readers of a node that stands for an event and has no value of its own. */
export const notify = (source: Source): void => publish(source, tick())

/** Makes `reader` run again although none of its sources changed. */
export function invalidate(reader: Reader): void {
  const flags = reader._flags
  reader._flags = flags | Flag.Stale | Flag.Dirty
  writtenAt = clock
  if (!(flags & Flag.Stale)) reader._schedule()
  flushEffects()
}
