import { ownerFor } from '../element/host/core.js'
import { HostEffect } from '../element/host/host-effect.js'
import { type Key, UNSET } from '../element/host/types.js'
import { dependOnIndex } from '../element/selection/attachment.js'
import { warnOfSource, warnOfTypo } from '../element/state/key-mistakes.js'
import { KeyNode } from '../element/state/key-node.js'
import { keyOf } from '../element/state/keys.js'
import { UnsetSignalValueError } from '../signals/common/errors.js'
import type { Signal } from '../signals/common/types.js'
import { isAsync, requireValue } from '../signals/common/validate.js'
import type { EffectNode } from '../signals/graph/effect-node.js'
import { Flag } from '../signals/graph/flags.js'
import { runTracked, track } from '../signals/graph/graph.js'
import { isSignal, type Reader, type Source } from '../signals/graph/nodes.js'
import { derive } from '../signals/primitives/task.js'

type SourceFunction = (target: Element, index: number) => unknown

const PENDING = /* @__PURE__ */ Symbol()

/** A frame effect that reads a source, tracked, and then acts on the DOM, untracked. */
export abstract class SourceBinding extends HostEffect {
  declare _target: Element
  _source: KeyNode | Signal<unknown> | SourceFunction
  /** Only what is bound under `all` has one. */
  declare _index?: number
  /** Tells the binding from the target's others of its kind. */
  declare _name: string

  constructor(owner: Reader | undefined, host: HTMLElement, target: Element, index: number, source: unknown) {
    requireValue(source, 'source')
    super(owner, host, target)
    if (index) this._index = index
    if (typeof source === 'function') {
      if (source.length > 1) dependOnIndex()
      this._source = isAsync(source as SourceFunction)
        ? derive(source.bind(undefined, target, index) as never)
        : (source as SourceFunction)
    }
    // Most sources are names, for which `typeof` is quicker than the two `instanceof` of `isSignal`.
    else this._source = typeof source === 'object' && isSignal(source) ? source : keyOf(host, source as Key)
    if (DEVELOPMENT) {
      warnOfSource(host, source)
      if (this._source instanceof KeyNode) warnOfTypo(this._source)
    }
  }

  override _compute(): unknown {
    let source: unknown = this._source
    if (source instanceof KeyNode) {
      const value = track(source)
      if (!(source._flags & Flag.HoldsSignal)) return value === null ? UNSET : value
      source = value
    }
    try {
      return typeof source === 'function' ? source(this._target, this._index ?? 0) : (source as Signal<unknown>).get()
    } catch (error) {
      if (!(error instanceof UnsetSignalValueError)) throw error
      // A memo or task that came up empty has no value. Any other is still waiting for one.
      return (source as Source)._value === null ? undefined : PENDING
    }
  }

  override _execute(): void {
    const value = runTracked(this)
    if (value !== PENDING) this._apply(value)
  }

  /** Acts on the source's value, which may be nullish, `RESET` or `UNSET`. */
  abstract _apply(value: unknown): void
}

/** Makes a binding from a function that makes its node. After the host's removal it does nothing. */
export const bindNode =
  (create: (owner: EffectNode, host: HTMLElement, target: Element, index: number) => HostEffect) =>
  (host: HTMLElement, target: Element, index = 0): void => {
    const owner = ownerFor(host)
    if (owner) create(owner, host, target, index)._startInFrame()
  }
