import { ownerFor } from '../element/host/core.js'
import { HostEffect } from '../element/host/host-effect.js'
import { type AnyHostBinding, type Key, UNSET } from '../element/host/types.js'
import { dependOnIndex } from '../element/selection/attachment.js'
import { Slot } from '../element/state/key-node.js'
import { slotOf } from '../element/state/keys.js'
import { UnsetSignalValueError } from '../signals/graph/errors.js'
import { runTracked, track } from '../signals/graph/graph.js'
import { isSignal, type Reader, Source } from '../signals/graph/nodes.js'
import type { Signal } from '../signals/graph/types.js'
import { isAsync, isFunction, requireValue } from '../signals/graph/validate.js'
import { derive } from '../signals/primitives/task.js'

type SourceFunction = (target: Element, index: number) => unknown

const PENDING = /* @__PURE__ */ Symbol()

/** A frame effect that reads a source, tracked, and then acts on the DOM, untracked. */
export abstract class SourceBinding extends HostEffect {
  declare _target: Element
  _source: Slot | Signal<unknown> | SourceFunction
  _index: number
  /** What the binding does, for kinds that have no updater to say so. */
  declare _name?: string

  constructor(owner: Reader, host: HTMLElement, target: Element, index: number, source: unknown) {
    requireValue(source, 'source')
    super(owner, host, target)
    this._index = index
    if (isFunction(source)) {
      if (source.length > 1) dependOnIndex()
      this._source = isAsync(source) ? toTask(source as SourceFunction, target, index) : (source as SourceFunction)
    } else this._source = isSignal(source) ? source : slotOf(host, source as Key)
  }

  override _compute(): unknown {
    const source = this._source
    const signal = source instanceof Slot ? track(source) : source
    try {
      if (!signal) return signal === null ? UNSET : signal
      return isFunction(signal) ? signal(this._target, this._index) : (signal as Signal<unknown>).get()
    } catch (error) {
      if (!(error instanceof UnsetSignalValueError)) throw error
      // A memo or task that came up empty has no value. Any other is still waiting for one.
      return signal instanceof Source && signal._value === null ? undefined : PENDING
    }
  }

  override _execute(): void {
    const value = runTracked(this)
    if (value !== PENDING) this._apply(value)
  }

  /** Acts on the source's value, which may be nullish, `RESET` or `UNSET`. */
  abstract _apply(value: unknown): void
}

const toTask = (source: SourceFunction, target: Element, index: number) => derive(() => source(target, index))

/** Makes a binding from a function that makes its node. After the host's removal it does nothing. */
export const bindNode =
  <Target extends Element>(
    create: (owner: Reader, host: HTMLElement, target: Target, index: number) => HostEffect,
  ): AnyHostBinding<Target> =>
  (host, target, index = 0) => {
    const owner = ownerFor(host)
    if (owner) create(owner, host, target, index)._startInFrame()
  }
