import type { Abort, MaybeCleanup, Signal } from '../../signals/graph/types.js'

/** As a value: every binding of the key shows what the server rendered. */
export const RESET: unique symbol = /* @__PURE__ */ Symbol('RESET')

/** As a value: the key is deleted, and bound attributes and style properties are removed. */
export const UNSET: unique symbol = /* @__PURE__ */ Symbol('UNSET')

/** A context key that knows the type of its value. Keys of `@lit/context` fit. */
export type Context<T, Name = unknown> = Name & { __context__: T }

/** A key of an element's state. */
export type Key = string | symbol | Context<unknown>

/** The state of an element that declares none: any key, with a value of unknown type. */
export type AnyState = Record<string | symbol, unknown>

/** Turns the text of an attribute, or `null` for an absent one, into a value. */
export type Parser<T> = {
  // Declared as a method, so that a parser may ask for a narrower host.
  parse(value: string | null, host?: HTMLElement, old?: T): T
}['parse']

/** Parsers by key. A string is one of `boolean`, `integer`, `number`, `string` and `json`. */
export type AttributeMapping = Readonly<Record<string, string | Parser<unknown>>>

/** A value, or one of the two special ones. */
export type OrSpecial<T> = T | typeof RESET | typeof UNSET

/**
 * A function type that lends no types to the parameters of a callback. In a union of function types
 * TypeScript infers parameters only if one member offers them, and it skips a member whose
 * signatures differ in their type parameters.
 */
export interface Unguided<Inputs extends unknown[], Result> {
  (...inputs: Inputs): Result
  <_>(...inputs: Inputs): Result
}

/** Gives the next value of a key. Without a parameter it is a derived value. */
type Updater<T> = {
  // Declared as a method, so that an element without a `State` type may annotate the parameter.
  update(previous: T): OrSpecial<T>
}['update']

/** What `set` takes for a key of type `T`. The parameter of a task needs its annotation, `AbortSignal`. */
export type Settable<T> = OrSpecial<T & {}> | Signal<T> | Updater<T> | Unguided<[abort: Abort], PromiseLike<T>>

/** An `init` entry that needs its element: `fromEvent` and `fromDescendants` make these. */
export interface Producer<T> {
  (host: HTMLElement, key: Key): Signal<T>
  readonly isProducer: true
}

/** A starting value: a value, a signal, a derived or async function, a parser or a producer. */
export type Initial<T> =
  OrSpecial<T> | Signal<T> | (() => T) | ((abort: Abort) => PromiseLike<T>) | Parser<T> | Producer<T>

/** Where a binding gets its value: a key, a signal, or a function of the target and its index. */
export type ValueSource<T, Target = Element> =
  Key | Signal<T> | ((target: Target, index: number) => OrSpecial<T> | PromiseLike<T> | null | undefined)

/**
 * Ties a target to its host, until the returned cleanup runs. Effects and bindings made inside end
 * with it. One that declares `index` is made again when the index changes.
 */
export type HostBinding<Target, Host> = (host: Host, target: Target, index: number) => MaybeCleanup

/** A binding that fits any host. */
export type AnyHostBinding<Target = Element> = HostBinding<Target, HTMLElement>
