import { warn } from '../../diagnostics/warnings.js'
import { isFunction, requireFunction } from '../../signals/common/validate.js'
import { endBatch, startBatch } from '../../signals/graph/batch.js'
import type { EffectNode } from '../../signals/graph/effect-node.js'
import { Flag } from '../../signals/graph/flags.js'
import { connectionOf, ownerFor } from '../host/core.js'
import type { AnyHostBinding } from '../host/types.js'
import { Attachment, dependOnIndex } from './attachment.js'
import type {
  DebounceOptions,
  DirectOptions,
  EventAt,
  EventFrom,
  EventName,
  ListenerOptions,
  ListenerOrFactory,
  OptionsFor,
} from './event-types.js'
import { callWhenDue, cancelCall, checkDebounce } from './later.js'
import type { Query } from './query.js'

type Handler = (event: Event) => unknown

/** Keeps a listener on the first match. The browser calls this very node, so a listener needs no closure. */
export class Listening extends Attachment {
  _type: string
  declare _options?: ListenerOptions
  /** What a factory has made for the target. */
  declare _handler?: Handler

  constructor(owner: EffectNode, query: Query, type: string, listener: unknown, options?: ListenerOptions) {
    super(owner, query._host, query._scope, query._selector, listener)
    this._type = type
    if (options) this._options = options
  }

  override _attach(target: Element): void {
    const listener = this._callback as (target: Element, index: number) => Handler
    if (this._options?.once && this._lastingNode()._flags & Flag.Spent) return
    if (this._options) checkDebounce(this._options)
    if (listener.length > 1) this._handler = requireFunction(listener(target, this._index ?? 0), 'listener')
    this._cleanup = this._detach
    // For `undefined`, Chromium builds an options object.
    this._emitter().addEventListener(this._type, this, this._options ?? false)
  }

  _detach(): void {
    this._emitter().removeEventListener(this._type, this, this._options ?? false)
    if (this._options) cancelCall(this)
  }

  _emitter(): EventTarget {
    return this._options?.target ?? (this._target as Element)
  }

  /** The node that outlasts a change of target or index, and so remembers that a `once` listener has fired. */
  _lastingNode(): EffectNode {
    return this._selector === undefined && this._owner instanceof Attachment ? this._owner : this
  }

  handleEvent(event: Event): void {
    const handle = () => connectionOf(this._host)?._run(this._call, this, event)
    if (this._options?.once) this._lastingNode()._flags |= Flag.Spent
    if (this._options) callWhenDue(this, handle, this._options)
    else handle()
  }

  _call(event: Event): void {
    startBatch()
    try {
      const result = (this._handler ?? (this._callback as Handler | undefined))?.call(this._emitter(), event)
      // A function that stops an effect is bound, and is no listener that was meant to be called.
      if (DEVELOPMENT && isFunction(result) && !result.name.startsWith('bound '))
        warn(this._host, 'returned-listener', `has a listener for "${this._type}" that returns a function`)
    } catch (error) {
      this._fail(error)
    }
    endBatch()
  }
}

/**
 * Listens to an event. The listener runs batched and untracked. A function with two parameters
 * makes the listener for each target.
 * @throws Reports an error if the listener is no function, or throws.
 * @example
 * this.all('button').sync(on('click', (_, index) => () => this.set('active', index)))
 */
export function on<Type extends EventName, Target extends Element = Element>(
  type: Type,
  listener: ListenerOrFactory<Type, Target, NoInfer<EventAt<Type, Target>>>,
  options?: DirectOptions,
): AnyHostBinding<Target>
export function on<
  Type extends EventName,
  Target extends Element = Element,
  Emitter extends EventTarget = EventTarget,
  PerFrame extends boolean = false,
>(
  type: Type,
  listener: ListenerOrFactory<Type, Target, EventFrom<Type, Emitter, PerFrame>>,
  options?: OptionsFor<Emitter, PerFrame | boolean>,
): AnyHostBinding<Target>
export function on<Type extends EventName, Target extends Element = Element, Emitter extends EventTarget = EventTarget>(
  type: Type,
  listener: ListenerOrFactory<Type, Target, EventFrom<Type, Emitter, true>>,
  options?: DebounceOptions<Emitter>,
): AnyHostBinding<Target>
export function on(type: string, listener: (...inputs: never[]) => unknown, options?: ListenerOptions): AnyHostBinding {
  return (host, target, index = 0) => {
    const owner = ownerFor(host)
    if (!owner) return
    if (requireFunction(listener, 'listener').length > 1) dependOnIndex()
    const node = new Listening(owner, { _host: host, _scope: target, _selector: undefined }, type, listener, options)
    node._index = index
    return node._start()._dispose.bind(node)
  }
}

/** Dispatches a `CustomEvent`, which by default bubbles and leaves shadow roots. */
export const dispatch = (target: Element, type: string, detail?: unknown, options?: EventInit): boolean =>
  target.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, ...options, detail }))
