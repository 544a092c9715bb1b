import { jobs, requestFlush } from '../../scheduler/frame.js'
import { batch } from '../../signals/graph/batch.js'
import { requireFunction } from '../../signals/graph/validate.js'
import { connectionOf } from '../host/core.js'
import type { AnyHostBinding, Unguided } from '../host/types.js'
import { dependOnIndex } from './attachment.js'

/** The options of `addEventListener`, and two more. */
export interface ListenerOptions extends AddEventListenerOptions {
  /** Listens there instead of on the selected element, such as on `window`. */
  target?: EventTarget
  /** Calls the listener once a frame, with the latest event. */
  perFrame?: boolean
}

type Events = HTMLElementEventMap & Omit<WindowEventMap & DocumentEventMap, keyof HTMLElementEventMap>

/** The event of that name. Add your own to `HTMLElementEventMap`. */
export type EventOf<Type extends string> = Type extends keyof Events ? Events[Type] : Event

/** An event name, with the known ones as suggestions. */
export type EventName = keyof Events | (string & {})

/** Handles an event. */
export type Listener<Type extends string> = {
  // Declared as a method, so that a listener may ask for a `CustomEvent`.
  handle(event: EventOf<Type>): unknown
}['handle']

/** Makes the listener for one target. */
type ListenerFactory<Type extends string, Target> = (target: Target, index: number) => Listener<Type>

/** Lends its types to a callback with two parameters. For a shorter one its signatures clash, as in `Unguided`. */
interface FactoryGuide<Type extends string, Target> {
  (target: Target, index: number): Listener<Type>
  <_>(target: never): never
}

/** A listener, or a function with two parameters that makes one for each target. */
export type ListenerOrFactory<Type extends string, Target> =
  Listener<Type> | Unguided<[target: Target, index: number], Listener<Type>> | FactoryGuide<Type, Target>

/**
 * Listens to an event. The listener runs batched and untracked. A function with two parameters
 * makes the listener for each target.
 * @example
 * this.all('button').sync(on('click', (_, index) => () => this.set('active', index)))
 */
export function on<Type extends EventName, Target extends Element = Element>(
  type: Type,
  listener: ListenerOrFactory<Type, Target>,
  options?: ListenerOptions,
): AnyHostBinding<Target>
export function on(
  type: string,
  listener: Listener<string> | ListenerFactory<string, Element>,
  options?: ListenerOptions,
): AnyHostBinding {
  return (host, target, index = 0) => {
    let handler = requireFunction(listener, 'listener') as Listener<string>
    if (listener.length > 1) {
      dependOnIndex()
      handler = requireFunction((listener as ListenerFactory<string, Element>)(target, index), 'listener')
    }
    const emitter = options?.target ?? target
    const handle = (event: Event) => connectionOf(host)?._run(() => batch(() => handler.call(emitter, event)))
    const receive = options?.perFrame ? deferToFrame(handle) : handle
    emitter.addEventListener(type, receive, options)
    return () => {
      emitter.removeEventListener(type, receive, options)
      if (receive !== handle) jobs.delete(handle)
    }
  }
}

const deferToFrame = (handle: (event: Event) => void) => (event: Event) => {
  jobs.set(handle, () => handle(event))
  requestFlush()
}

/** Dispatches a bubbling, composed `CustomEvent`. */
export const emit = (target: Element, type: string, detail?: unknown): boolean =>
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }))
