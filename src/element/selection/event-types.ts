import type { Unguided } from '../host/types.js'

/**
 * The options of `addEventListener`, and three more.
 * @example
 * const options: ListenerOptions = { target: window, perFrame: true }
 */
export interface ListenerOptions extends AddEventListenerOptions {
  /** Listens there instead of on the selected element, such as on `window`. */
  target?: EventTarget
  /** Calls the listener once a frame, with the latest event. */
  perFrame?: boolean
  /** Calls the listener with the last event, this many milliseconds after it. */
  debounce?: number
}

/** Options under which a listener runs at once, on the selected element. */
export type DirectOptions = AddEventListenerOptions & { target?: undefined; perFrame?: false; debounce?: undefined }

/** Options that say where and when a listener runs. */
export type OptionsFor<Emitter, PerFrame> = AddEventListenerOptions & {
  target?: Emitter
  perFrame?: PerFrame
  debounce?: undefined
}

/** Options under which a listener may run after a pause. */
export type DebounceOptions<Emitter> = Omit<ListenerOptions, 'target'> & { target?: Emitter }

/** The events of elements, the window and the document, by name. */
type Events = HTMLElementEventMap & Omit<WindowEventMap & DocumentEventMap, keyof HTMLElementEventMap>

/** The event of that name. Add your own to `HTMLElementEventMap`. */
export type EventOf<Type extends string> = Type extends keyof Events ? Events[Type] : Event

/** The `detail` of an event that is declared as a `CustomEvent`, and else anything. */
export type DetailOf<Type extends string> = EventOf<Type> extends CustomEvent<infer Detail> ? Detail : unknown

/** An event name, with the known ones as suggestions. */
export type EventName = keyof Events | (string & {})

/** The event as a listener on `Target` gets it. */
export type EventAt<Type extends string, Target> = EventOf<Type> & { readonly currentTarget: Target }

/** Beyond the page, an event is what the emitter's handler property takes: a socket's `close` is no dialog's. */
type SentBy<Type extends string, Emitter> = Emitter extends Node | Window
  ? EventOf<Type>
  : Emitter extends { [Name in `on${Type}`]: ((event: infer Sent extends Event) => unknown) | null }
    ? Sent
    : Emitter extends EventSource
      ? MessageEvent<string>
      : EventOf<Type>

/** The event under `OptionsFor`. In a later frame the browser has cleared its `currentTarget`. */
export type EventFrom<Type extends string, Emitter, PerFrame> = NoInfer<
  SentBy<Type, Emitter> & ([PerFrame] extends [false] ? { readonly currentTarget: Emitter } : unknown)
>

/** Handles an event. */
export type Listener<Sent> = {
  // Declared as a method, so that a listener may ask for a `CustomEvent`.
  handle(event: Sent): unknown
}['handle']

/** A listener that names its event, and so says nothing of `currentTarget`. It lends no types, as in `Unguided`. */
export type NamingListener<Type extends string> = {
  handle(event: EventOf<Type>): unknown
  handle<_>(event: EventOf<Type>): unknown
}['handle']

/** Lends its types to a callback with two parameters. For a shorter one its signatures clash, as in `Unguided`. */
interface FactoryGuide<Target, Made> {
  (target: Target, index: number): Made
  <_>(target: never): never
}

/** A listener, or a function with two parameters that makes one for each target. */
export type ListenerOrFactory<Type extends string, Target, Sent> =
  | Listener<Sent>
  | NamingListener<Type>
  | Unguided<[target: Target, index: number], Listener<Sent> | NamingListener<Type>>
  | FactoryGuide<Target, Listener<Sent> | NamingListener<Type>>
