import type { Abort, DerivedOptions, Memo, Task } from '../common/types.js'
import { isAsync, isThenable, requireFunction } from '../common/validate.js'
import { batch } from '../graph/batch.js'
import { mustRun } from '../graph/check.js'
import { EffectNode } from '../graph/effect-node.js'
import { Flag } from '../graph/flags.js'
import { invalidate, publish, track, within } from '../graph/graph.js'
import { sourcesOf } from '../graph/links.js'
import { checkReceiver, type NodeOptions, type Reader, Source } from '../graph/nodes.js'
import { write } from '../graph/values.js'
import { MemoNode } from './memo.js'
import { acceptOptions } from './options.js'

type Work = (previous: never, abort: never) => unknown

/** A memo whose callback may return a promise. While it does not, it behaves as a plain memo. */
export class TaskNode<T> extends MemoNode<T> implements Task<T> {
  _pending = new Source(false)
  declare _controller?: { abort(): void }
  /** Hears of changes during a run that nobody watches, since no write marks an unwatched node. */
  declare _sourceWatcher: EffectNode | undefined

  /** For the task of a collection's item: a node that has no value once the item has left. */
  declare _entry?: Source

  _work: Work

  constructor(work: Work, options?: NodeOptions, value?: T) {
    super(TaskNode.prototype._begin, options, value)
    this._work = work
  }

  isPending(): boolean {
    if (DEVELOPMENT) checkReceiver(this, 'isPending')
    this._observe()
    return track(this._pending)
  }

  abort(): void {
    if (DEVELOPMENT) checkReceiver(this, 'abort')
    batch(() => {
      const controller = this._controller
      this._finish()
      within(undefined, () => controller?.abort())
    })
  }

  refresh(): void {
    if (DEVELOPMENT) checkReceiver(this, 'refresh')
    batch(() => {
      this.abort()
      invalidate(this)
    })
  }

  _finish(): void {
    this._sourceWatcher?._dispose()
    this._run = this._controller = undefined
    write(this._pending, false)
  }

  override _release(): void {
    // The result never came, so the next reader starts over.
    if (this._run) this.refresh()
  }

  /** Drops the run if a source has changed since it began. */
  _dropIfOutdated(): void {
    const isOutdated = mustRun(this)
    this._flags &= ~Flag.Running
    if (isOutdated) this._release()
  }

  /** Follows the states at the far end of the sources. */
  _watchSources(): void {
    if (this._flags & Flag.Watched) return
    this._dropIfOutdated()
    if (this._entry && !track(this._entry)) this._release()
    const nodes = new Set<Source & Partial<Reader>>([this])
    for (const node of nodes) {
      if (!(node._flags & Flag.Derived)) track(node)
      for (let link = node._nextSource; link; link = link._nextSource) nodes.add(link._source)
    }
  }

  _begin(previous: unknown): unknown {
    if (this._run) this.abort()
    // Whoever still holds the task of an item that has left may run it again.
    if (this._entry && !this._entry._value) this._entry = undefined
    const controller = this._flags & Flag.Abortable ? new AbortController() : undefined
    const result = this._work(previous as never, controller?.signal as never)
    if (!isThenable(result)) return result
    const run = {}
    const land = (outcome: unknown, failed: boolean) =>
      batch(() => {
        if (this._run === run) this._dropIfOutdated()
        if (this._run !== run) return
        this._finish()
        if (this._accept(outcome, failed)) publish(this, this._value)
      })
    this._flags |= Flag.Async
    this._run = run
    this._controller = controller
    write(this._pending, true)
    if (controller && !(this._flags & Flag.Watched)) {
      this._sourceWatcher = new EffectNode(undefined, () => this._watchSources())
      this._sourceWatcher._flags |= Flag.Passive
      invalidate(this._sourceWatcher)
    }
    Promise.resolve(result).then(
      (value) => land(value ?? null, false),
      (error) => land(error, true),
    )
    return previous
  }
}

/**
 * Derives a value asynchronously. Only reads before the first `await` are tracked. A changed source
 * or the loss of the last watcher aborts the run, and its result is dropped.
 * @throws `get` throws the rejection, and `UnsetSignalValueError` until the first result.
 * @example
 * const user = createTask(async (_, abort) => (await fetch(`/users/${id.get()}`, { signal: abort })).json())
 */
export function createTask<T extends Previous, Previous extends {} = T>(
  // A type parameter of its own, or naming `previous` would settle `T` before the result is seen.
  callback: (previous: Previous | undefined, abort: Abort) => PromiseLike<T>,
  options?: DerivedOptions<T> & { value?: Previous },
): Task<T> {
  const task = new TaskNode<T>(requireFunction(callback), acceptOptions(options), options?.value)
  task._flags |= Flag.Async | Flag.Abortable
  return task
}

/** Makes a node that turns out to be a memo or a task by what `callback` returns. */
export function derive<T>(
  callback: (abort: Abort) => unknown,
  declaredAsync = isAsync(callback),
  options?: NodeOptions,
  value?: T,
): TaskNode<T> {
  const node = new TaskNode((_, abort: Abort) => callback(abort), options, value)
  if (declaredAsync) node._flags |= Flag.Async
  if (declaredAsync || callback.length) node._flags |= Flag.Abortable
  return node
}

/**
 * A task if `callback` is async or returns a promise, and a memo otherwise.
 * @example
 * const label = computed(() => `${count.get()} likes`)
 */
export function computed<T extends {}>(callback: (abort: Abort) => PromiseLike<T>, options?: DerivedOptions<T>): Task<T>
export function computed<T extends {}>(callback: () => T | null | undefined, options?: DerivedOptions<T>): Memo<T>
export function computed<T extends {}>(callback: (abort: Abort) => unknown, options?: DerivedOptions<T>): Memo<T> {
  return derive(requireFunction(callback), undefined, acceptOptions(options), options?.value)
}

/** Whether the last run of `reader` came upon a task that is under way. */
export const isLoading = (reader: Reader): boolean =>
  sourcesOf(reader).some((source) => source instanceof TaskNode && source._run)
