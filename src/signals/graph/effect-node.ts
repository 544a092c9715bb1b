// Effects and their ownership tree. Scopes, connections and bindings are all this one node.

import { CircularDependencyError } from '../common/errors.js'
import type { Cleanup } from '../common/types.js'
import { effectQueue, endBatch, heldErrors, type Queued, startBatch } from './batch.js'
import { enter, mustRun, needsCheck } from './check.js'
import { toCleanup } from './cleanup.js'
import { Flag } from './flags.js'
import { dropSourcesAfter, runTracked, within } from './graph.js'
import type { Link, Reader } from './nodes.js'

/** A reader at the end of the graph, which owns the effects made while it runs. */
export class EffectNode implements Reader, Queued {
  _flags = Flag.Effect | Flag.Watched
  _nextSource: Link | undefined
  _cursor: Link | Reader
  _checkedAt: number
  _callback: (() => unknown) | undefined
  _cleanup: Cleanup | undefined = undefined
  _lastChild: EffectNode | undefined = undefined
  _owner: EffectNode | undefined
  _previousSibling: EffectNode | undefined
  _nextSibling: EffectNode | undefined = undefined

  constructor(owner: Reader | undefined, callback?: () => unknown) {
    const previous = (owner as EffectNode | undefined)?._lastChild
    this._owner = owner as EffectNode | undefined
    this._previousSibling = previous
    this._callback = callback
    // Last, which puts them where a memo has them: code that gets either then needs no second path.
    this._nextSource = undefined
    this._cursor = this
    this._checkedAt = 0
    if (previous !== undefined) previous._nextSibling = this
    if (this._owner !== undefined) this._owner._lastChild = this
  }

  _compute(): unknown {
    return this._callback?.()
  }

  _schedule(): void {
    effectQueue.push(this)
  }

  /** Receives what was thrown. A failed cleanup ends the effect: the next run would pile onto the last. */
  _fail(error: unknown, isFromCleanup?: boolean): void {
    heldErrors.push(error)
    if (isFromCleanup) retire(this)
  }

  /** Takes what the user's callback returned as the cleanup. */
  _keepCleanup(result: unknown): void {
    this._cleanup = toCleanup(result)
  }

  /** Undoes the last run and runs again. Call it inside a batch. */
  _execute(): void {
    if (this._cleanup !== undefined || this._lastChild !== undefined) clean(this)
    if (this._flags & Flag.Disposed) return
    try {
      const result = runTracked(this)
      if (result !== undefined) this._keepCleanup(result)
    } finally {
      // It disposed itself halfway, and what it made since must go as well.
      if (this._flags & Flag.Disposed) clean(this)
    }
  }

  _settle(isRepeat: boolean): void {
    if (this._flags & Flag.Disposed) return
    // An owner that waits in the same queue goes first, as its run may dispose this effect.
    for (let owner = this._owner; owner !== undefined; owner = owner._owner)
      if (owner._flags & Flag.Stale && !((owner._flags ^ this._flags) & Flag.Frame)) {
        this._schedule()
        return
      }
    try {
      if (isRepeat) this._flags += Flag.Turn
      if (this._flags >= Flag.TurnLimit) interrupt(this)
      else if (this._flags & Flag.Dirty ? enter(this) : mustRun(this)) this._execute()
    } catch (error) {
      this._fail(error)
    }
    this._flags &= ~Flag.Running
  }

  _dispose(): void {
    startBatch()
    retire(this)
    if (this._cleanup !== undefined || this._lastChild !== undefined) clean(this)
    endBatch()
  }
}

/** Skips the turn of an effect that never settles. */
function interrupt(effect: EffectNode): void {
  effect._flags &= ~Flag.Stale
  if (effect._flags >= Flag.TurnLimit + Flag.Turn) return
  // Marking stops at a stale memo, which would leave the effect deaf to later writes.
  for (let link = effect._nextSource; link; link = link._nextSource)
    if (needsCheck(link._source)) link._source._refresh()
  if (!heldErrors.length) throw new CircularDependencyError('effect never settles')
}

/** Takes an effect out of the graph and out of its owner. Harmless when repeated. */
function retire(effect: EffectNode): void {
  const { _owner: owner, _previousSibling: previous, _nextSibling: next } = effect
  if (previous !== undefined) previous._nextSibling = next
  if (next !== undefined) next._previousSibling = previous
  else if (owner !== undefined) owner._lastChild = previous
  effect._flags = (effect._flags & ~(Flag.Watched | Flag.Stale)) | Flag.Disposed
  effect._owner = effect._previousSibling = effect._nextSibling = effect._callback = undefined
  effect._cursor = effect
  if (effect._nextSource !== undefined) dropSourcesAfter(effect)
}

/** Disposes all that `root` owns, newest and deepest first, and then runs its own cleanup. */
export function clean(root: EffectNode): void {
  for (let node = root; ; ) {
    while (node._lastChild) node = node._lastChild
    const { _owner: owner, _cleanup: cleanup } = node
    node._cleanup = undefined
    if (node !== root) retire(node)
    if (cleanup)
      try {
        // The node is the receiver, so that nodes of one kind can share a cleanup.
        within(undefined, cleanup, node)
      } catch (error) {
        node._fail(error, true)
      }
    if (node === root) return
    // A cleanup may have disposed an owner in between.
    node = owner ?? root
  }
}
