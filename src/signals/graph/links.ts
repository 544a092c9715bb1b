// The links between nodes, for code outside the engine. No file there touches a link itself.

import type { Flag } from './flags.js'
import { invalidate, runTracked } from './graph.js'
import type { Link, Reader, Source } from './nodes.js'

/** The sources that the last run of `reader` has read. */
export function sourcesOf(reader: Reader): Source[] {
  const sources: Source[] = []
  for (let link = reader._nextSource; link; link = link._nextSource) sources.push(link._source)
  return sources
}

/** Whether `reader` depends on anything. */
export const hasSources = (reader: Reader): boolean => reader._nextSource !== undefined

/** Makes those readers of `source` run again that have `flag`, although it has not changed. */
export function invalidateReaders(source: Source, flag: Flag): void {
  for (let link = source._nextReader; link; link = link._nextReader)
    if (link._reader._flags & flag) invalidate(link._reader)
}

/** Has `reader` take the present value of `source` for the one that it has read, so that it does not run for it. */
export function markAsRead(reader: Reader, source: Source): void {
  for (let link = reader._nextSource; link; link = link._nextSource)
    if (link._source === source) link._version = source._version
}

/** A place in the order in which the readers of a source are woken. */
export type ReaderPlace = Link | Source

/** The place that a reader would get which came now. */
export const nextPlaceAt = (source: Source): ReaderPlace => source._lastReader

/** Runs `reader`, which reads `source` alone, and links it at `place`. If the reader before it has left, it goes first. */
export function linkAt(reader: Reader & { _compute(): unknown }, source: Source, place: ReaderPlace): void {
  const previous = (place as Link)._previousReader ? place : source
  const next = previous._nextReader
  const last = source._lastReader
  // A new link goes behind the last reader, so the list ends at `previous` meanwhile.
  source._lastReader = previous
  runTracked(reader)
  if (!next) return
  next._previousReader = source._lastReader
  source._lastReader._nextReader = next
  source._lastReader = last
}
