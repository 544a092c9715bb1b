import { warn } from '../../diagnostics/warnings.js'
import { CircularDependencyError } from '../common/errors.js'
import type { DerivedOptions, Memo } from '../common/types.js'
import { isAsync, requireFunction } from '../common/validate.js'
import { batch } from '../graph/batch.js'
import { type Checkable, enter, mustRun, needsCheck } from '../graph/check.js'
import { Flag } from '../graph/flags.js'
import { active, depend, dropSourcesAfter, markReaders, tick } from '../graph/graph.js'
import { checkReceiver, Failure, type Link, type NodeOptions, type Reader, Source } from '../graph/nodes.js'
import { isIdentical, isSame, throwUnset } from '../graph/values.js'
import { acceptOptions } from './options.js'

/** The node behind `createMemo`. Its value is `undefined` before any result, `null` after an empty one. */
export class MemoNode<T> extends Source implements Checkable, Memo<T> {
  _nextSource: Link | undefined = undefined
  _cursor: Link | Reader = this
  /** Identifies a task's run under way. A run lands only while it is this one. */
  declare _run?: object
  _checkedAt = 0
  _via: Link | undefined = undefined
  _callback: (previous: never) => unknown

  constructor(callback: (previous: never) => unknown, options?: NodeOptions, value?: T) {
    super(value, options)
    this._flags = Flag.Derived | Flag.Stale | Flag.Dirty
    this._callback = callback
  }

  get(): T {
    if (DEVELOPMENT) checkReceiver(this, 'get')
    const value = this._observe()
    if (this._flags & Flag.Failed) throw (value as Failure)._error
    return (value ?? throwUnset()) as T
  }

  /** Depends on the node, brings it up to date and returns its raw value. */
  _observe(): unknown {
    // Linked first: the run below is then watched from its start, and its sensors are live.
    const link = depend(this)
    // Most reads find a watched memo that is fresh.
    if ((this._flags & (Flag.Watched | Flag.Stale | Flag.Running)) !== Flag.Watched) {
      if (this._flags & Flag.Running) {
        // The link stays, so that the reader recovers once the cycle is gone.
        if (link) link._version = this._version - 1
        throw new CircularDependencyError('signal depends on itself')
      }
      if (needsCheck(this)) {
        // A reader's run is always inside a batch.
        if (active._reader !== undefined) this._refresh()
        else refreshInBatch(this)
      }
    }
    if (link !== undefined) {
      link._version = this._version
      link._seen = this._value
    }
    return this._value
  }

  _refresh(): void {
    this._checkedAt = tick()
    try {
      if (this._flags & Flag.Dirty ? enter(this) : mustRun(this)) this._recompute()
    } catch (error) {
      // A stack overflow inside the engine: the node has to try again.
      this._flags = (this._flags & ~Flag.Running) | Flag.Stale | Flag.Dirty
      throw error
    }
    this._flags &= ~Flag.Running
  }

  _recompute(): void {
    let result: unknown
    let failed = false
    // As `runTracked` does. A copy that sees only memos, and has no `finally`, is faster.
    const outerReader = active._reader
    active._reader = this._cursor = this
    this._checkedAt = tick()
    try {
      result = this._callback(this._lastGood() as never) ?? (this._run ? undefined : null)
    } catch (error) {
      result = error
      failed = true
    }
    active._reader = outerReader
    if (this._cursor._nextSource !== undefined) dropSourcesAfter(this._cursor)
    // Most memos have no options, and have not failed.
    const isPlain = !failed && this._options === undefined && !(this._flags & Flag.Failed)
    if (isPlain ? !isIdentical(this._value, (this._value = result)) : this._accept(result, failed)) this._version++
  }

  /** Keeps a result or an error as the value. Returns whether that is a change. */
  _accept(result: unknown, failed: boolean): boolean {
    if (!failed)
      try {
        this._options?._guard?.(result)
        if (isSame(this, this._value, result)) return false
        this._value = result
        this._flags &= ~Flag.Failed
        return true
      } catch (error) {
        result = error
      }
    this._value = new Failure(result, this._lastGood())
    this._flags |= Flag.Failed
    return true
  }

  _lastGood(): unknown {
    return (this._flags & Flag.Failed ? (this._value as Failure)._previous : this._value) ?? undefined
  }

  _schedule(): void {
    markReaders(this)
  }
}

/** Effects woken by a memo's own writes wait until it has its value. */
const refreshInBatch = (memo: MemoNode<unknown>): void => batch(() => memo._refresh())

/**
 * Derives a value from other signals. It is computed when read, and again only after one of them
 * changed. An error is cached like a value. A nullish result counts as no value.
 * @throws `get` throws what the callback threw, `UnsetSignalValueError` while there is no value, and
 * `CircularDependencyError` for a cycle.
 * @example
 * const double = createMemo(() => count.get() * 2)
 */
export function createMemo<T extends {}>(
  callback: (previous: T) => T | null | undefined,
  options: DerivedOptions<T> & { value: T },
): Memo<T>
export function createMemo<T extends {}>(
  callback: (previous: T | undefined) => T | null | undefined,
  options?: DerivedOptions<T>,
): Memo<T>
export function createMemo<T extends {}>(callback: (previous: T) => unknown, options?: DerivedOptions<T>): Memo<T> {
  if (DEVELOPMENT && isAsync(requireFunction(callback)))
    warn(undefined, 'async-memo', 'createMemo was given an async function, so its value is a promise')
  return new MemoNode(requireFunction(callback), acceptOptions(options), options?.value)
}
