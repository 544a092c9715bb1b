import type { Parser } from '../../parsers/reading.js'
import type { Abort, MaybeCleanup, Signal } from '../../signals/common/types.js'

/**
 * As a value: every binding of the key shows what the server rendered.
 * @example
 * this.set('count', RESET)
 */
export const RESET: unique symbol = /* @__PURE__ */ Symbol('RESET')

/**
 * As a value: the key is deleted, and bound attributes and style properties are removed.
 * @example
 * this.set('title', UNSET)
 */
export const UNSET: unique symbol = /* @__PURE__ */ Symbol('UNSET')

/**
 * A context key that knows the type of its value. Keys of `@lit/context` fit.
 * @example
 * const THEME: Context<string> = createContext<string>('theme')
 */
export type Context<T, Name = unknown> = Name & { __context__: T }

/**
 * A key of an element's state.
 * @example
 * const keys: Key[] = ['count', Symbol('private'), createContext<string>('theme')]
 */
export type Key = string | symbol | Context<unknown>

/** The state of an element that declares none: any key, with a value of unknown type. */
export type AnyState = Record<string | symbol, unknown>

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
type Updater<T, Result> = {
  // Declared as a method, so that an element without a `State` type may annotate the parameter.
  update(previous: T): Result
}['update']

/** No function fits this. It only tells an async one which literals its result may keep. */
type TaskGuide<T> = Updater<T, PromiseLike<T>> & { readonly isGuide: never }

/** What `set` takes for a key of type `T`. The parameter of a task needs its annotation, `AbortSignal`. */
export type Settable<T> =
  OrSpecial<T & {}> | Signal<T> | Updater<T, OrSpecial<T>> | Unguided<[abort: Abort], PromiseLike<T>> | TaskGuide<T>

/** An `init` entry that needs its element: `fromEvent` and `fromDescendants` make these. */
export interface Producer<T> {
  (host: HTMLElement, key: Key): Signal<T>
  readonly isProducer: true
}

/** A starting value: a value, a signal, a derived or async function, a parser or a producer. */
export type Initial<T> =
  | OrSpecial<T>
  | Signal<T>
  | (() => T)
  | Unguided<[abort: Abort], PromiseLike<T>>
  | Parser<T>
  | (Unguided<[host: HTMLElement, key: Key], Signal<T>> & { readonly isProducer: true })

/** A value as TypeScript sees it in a class field: with `string` in the place of `'small'`, at every depth. */
type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends Signal<unknown> | ((...inputs: never[]) => unknown)
        ? T
        : T extends readonly (infer Item)[]
          ? readonly Widened<Item>[]
          : { [Name in keyof T]: Widened<T[Name]> }

/**
 * Starting values that are checked exactly: every key, and every literal. `null` means no start value.
 * @example
 * const defaults: Init<{ size: 'small' | 'large' }> = { size: 'small' }
 */
export type Init<State> = { [Name in keyof State]?: Initial<State[Name]> | null }

/** Starting values as a class field without an annotation gives them. */
export type PlainInit<State> = {
  [Name in keyof State]?:
    | Initial<State[Name]>
    | Widened<State[Name]>
    | Signal<Widened<State[Name]>>
    | (() => Widened<State[Name]>)
    | ((abort: Abort) => PromiseLike<Widened<State[Name]>>)
    | null
}

/**
 * Settings for the types of a whole program. With `strictKeys`, a binding's key must be one of its host's.
 * @example
 * declare module 'uielement' {
 *   interface Settings {
 *     strictKeys: true
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs add to it
export interface Settings {}

/** The keys of a host that declares none. */
export type AnyName = string | symbol

declare const NAMES: unique symbol

/** Tells a binding the keys of the host that it is made for. No element has this method. */
export interface HasKeys<Names> {
  [NAMES]?(name: Names): void
}

declare const STATE: unique symbol

/** Tells a binding the types of its host's keys. No element has this method. Give it `Fields` of the state. */
export interface HasState<State> {
  [STATE]?(state: State): void
}

/** A key as a source. An editor suggests `Names`, and under `strictKeys` nothing else fits. */
export type SourceKey<Names> = Settings extends { strictKeys: true }
  ? NoInfer<Names> | Context<unknown>
  : NoInfer<Names> | (string & {}) | symbol | Context<unknown>

/**
 * Where a binding gets its value: a key, a signal, or a function of the target and its index.
 * @example
 * const setLabel = (source: ValueSource<string>) => setAttribute('aria-label', source)
 */
export type ValueSource<T, Target = Element, Names = AnyName> =
  SourceKey<Names> | Signal<T> | ((target: Target, index: number) => OrSpecial<T> | PromiseLike<T> | null | undefined)

/** The name of a class, an attribute or the like, where it also stands for the key. */
export type NameAsKey<Names> = Settings extends { strictKeys: true } ? NoInfer<Names> & string : string

/**
 * Ties a target to its host, until the returned cleanup runs. Effects and bindings made inside end
 * with it. One that declares `index` is made again when the index changes.
 */
export type HostBinding<Target, Host> = (host: Host, target: Target, index: number) => MaybeCleanup

/** A binding that fits any host. `Names` only guides the choice of its source. */
export type AnyHostBinding<Target = Element, Names = AnyName> = HostBinding<Target, HTMLElement & HasKeys<Names>>
