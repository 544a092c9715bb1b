import { report } from '../../diagnostics/report.js'
import { bindingQueue, requestFlush } from '../../scheduler/frame.js'
import { effectQueue, endBatch, startBatch } from '../../signals/graph/batch.js'
import { toCleanup } from '../../signals/graph/cleanup.js'
import { EffectNode } from '../../signals/graph/effect-node.js'
import { Flag } from '../../signals/graph/flags.js'
import { within } from '../../signals/graph/graph.js'
import type { Reader } from '../../signals/graph/nodes.js'
import { effectIndexes } from './effect-index.js'

/** What another library has announced that it did to a node. A later one tells more. */
export const enum Touched {
  /** It may have put the server's attributes back, after a swap. */
  Settle,
  /** It put back what the user had entered on a page from history. */
  Restore,
  /** It swapped the node's children. */
  Swap,
  /** It may have morphed the node. Only what has changed tells. */
  Resync,
  /** It made the node like the one that the server has just sent. */
  Morph,
}

/** An effect that works for an element. Its errors are logged under that element, and stop nothing else. */
export class HostEffect extends EffectNode {
  _host: HTMLElement
  _target: Element | undefined

  constructor(owner: Reader | undefined, host: HTMLElement, target?: Element, callback?: () => unknown) {
    super(owner, callback)
    this._host = host
    this._target = target
    effectIndexes.delete(host)
  }

  override _fail(error: unknown): void {
    report(this._host, error, this._target)
  }

  override _keepCleanup(result: unknown): void {
    this._cleanup = toCleanup(result, (error) => this._fail(error))
  }

  override _schedule(): void {
    if (this._flags & Flag.Frame) {
      bindingQueue.push(this)
      requestFlush()
    } else effectQueue.push(this)
  }

  /** Runs for the first time, now. */
  _start(): this {
    startBatch()
    try {
      this._execute()
    } catch (error) {
      this._fail(error)
    }
    endBatch()
    return this
  }

  /** Runs for the first time in the next frame, and in frames from then on. */
  _startInFrame(): this {
    this._flags |= Flag.Frame | Flag.Stale | Flag.Dirty
    // A shortcut past `_schedule`, for each binding of each element. An override of that has no say in the first run.
    bindingQueue.push(this)
    requestFlush()
    return this
  }

  /** Calls user code untracked, and owns what it makes. Returns its result, unless it threw. */
  _run<This, Input>(callback: (this: This, input: Input) => unknown, receiver?: This, input?: Input): unknown {
    let result: unknown
    try {
      result = within(this, callback, receiver, input as Input)
    } catch (error) {
      this._fail(error)
    }
    // The code may have ended this very owner, and what it made since must go as well.
    if (this._flags & Flag.Disposed) this._dispose()
    return result
  }

  /** For a binding that has stood for its selection so far: puts an attachment above it. */
  _attachment?(): HostEffect

  /** Forgets what it assumed about the DOM, after a swap or a morph. */
  _resync?(touch: Touched): void
}
