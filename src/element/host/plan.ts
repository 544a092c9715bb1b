// What a subclass declares about its keys. Instance fields exist only once its constructor has run,
// so these are looked up when needed.

import { shorthands } from '../../parsers/built-in.js'
import { isAsync, isFunction } from '../../signals/graph/validate.js'
import type { AttributeMapping, Key, Parser, Producer } from './types.js'

/** The static members that the library reads. */
export interface Statics extends CustomElementConstructor {
  localName?: string
  registry?: CustomElementRegistry
  observedAttributes?: readonly string[]
  attributeMapping?: AttributeMapping
  properties?: readonly string[]
  providedContexts?: readonly unknown[]
  consumedContexts?: readonly unknown[]
}

/** The instance members that the library reads. */
export interface Declaring extends HTMLElement {
  init?: object
  attributeMapping?: AttributeMapping
  root?: ParentNode
}

/** The class of `host`. */
export const staticsOf = (host: HTMLElement): Statics => host.constructor as Statics

/** Lets a subclass assign a static member that its base class computes. */
export const overrideStatic = (statics: object, name: string, value: unknown): object =>
  Object.defineProperty(statics, name, { value, writable: true, configurable: true })

/** The entry for `key`. Names that every object inherits, such as `toString`, are ordinary keys. */
export const entryOf = (entries: object | undefined, key: Key): unknown =>
  entries && Object.hasOwn(entries, key as string) ? entries[key as never] : undefined

/** Whether an `init` entry is a parser: a plain function with a parameter. */
export const isParser = (entry: unknown): entry is Parser<unknown> =>
  isFunction(entry) && entry.length > 0 && !isAsync(entry) && !(entry as Producer<unknown>).isProducer

/** The parser of `key`, if it has one. A misspelled shorthand is passed on, and reported when it is run. */
export function parserOf(host: Declaring, key: Key): Parser<unknown> | undefined {
  const mapped = entryOf(host.attributeMapping, key) ?? entryOf(staticsOf(host).attributeMapping, key)
  if (mapped) return ((typeof mapped === 'string' && shorthands[mapped]) || mapped) as Parser<unknown>
  const entry = entryOf(host.init, key)
  if (isParser(entry)) return entry
}
