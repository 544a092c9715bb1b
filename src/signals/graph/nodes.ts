import { warn } from '../../diagnostics/warnings.js'
import type { Cleanup, Signal } from '../common/types.js'

/**
 * One dependency. A link is always in its reader's list of sources, in reading order. It is in its
 * source's list of readers ("attached") only while the reader is watched, so that a source never
 * keeps an unwatched memo alive.
 */
export interface Link {
  _source: Source
  _reader: Reader
  _nextReader: Link | undefined
  /** Set exactly while attached. The first link points back to the source itself. */
  _previousReader: Link | Source | undefined
  _nextSource: Link | undefined
  /** The source's version and value when it was read. The value reveals a change that was undone. */
  _version: number
  _seen: unknown
}

/** A node that depends on others: a memo, a task or an effect. */
export interface Reader {
  _flags: number
  /** Head of the list of sources. */
  _nextSource: Link | undefined
  /** The last link that the latest run has confirmed, or the reader itself before its first read. */
  _cursor: Link | Reader
  /** When its latest run began, or a check since. Checks of watched nodes may skip it. It also tells runs apart. */
  _checkedAt: number
  /** Called when the node has become stale. */
  _schedule(): void
}

/** What a node keeps of its options. `nodeOptions` makes these from a user's. */
export interface NodeOptions {
  _isSame?(previous: unknown, next: unknown): boolean
  /** Throws if the value is refused. */
  _guard?(value: unknown): void
  /** Called when the first watcher has come. */
  _start?(source: Source): void
  equals?: never
  guard?: never
  watched?: never
}

/** A node that others can depend on. */
export class Source<T = unknown> {
  _flags = 0
  _value: T
  /** Counts changes of the value. */
  _version = 0
  /** The `_checkedAt` of the last run that read this node, so that a run links to it once. */
  _readIn = 0
  /** Head of the list of readers. */
  _nextReader: Link | undefined = undefined
  _lastReader: Link | Source = this
  _options: NodeOptions | undefined
  /** Ends what the `watched` callback began. Few nodes have one, so the others do without the field. */
  declare _cleanup?: Cleanup

  constructor(value?: T, options?: NodeOptions) {
    this._value = value as T
    this._options = options
  }

  /** Called when the last watcher has left. */
  _release?(): void

  /** Tells another copy of the library that this is a signal. A symbol would keep the class in every bundle. */
  'uielement:signal'(): void {}
}

/** The base of signals that are made of other signals: stores, lists and collections. */
export abstract class Composite {
  /** As on `Source`. */
  'uielement:signal'(): void {}
}

/** Stands in a node's value for an error that its callback threw. */
export class Failure {
  _error: unknown
  /** The last good value, which the next run is handed. */
  _previous: unknown

  constructor(error: unknown, previous: unknown) {
    this._error = error
    this._previous = previous
  }
}

/**
 * Whether `value` is a signal of any kind, made by this copy of the library.
 * @example
 * const value = isSignal(input) ? input.get() : input
 */
export const isSignal = (value: unknown): value is Signal<unknown> =>
  value instanceof Source || value instanceof Composite

/** Development only: warns if a signal's method has lost its signal, as in `setText(count.get)`. */
export function checkReceiver(receiver: unknown, method: string): void {
  if (!isSignal(receiver)) warn(undefined, 'detached-method', `${method}() was called without its signal`)
}
