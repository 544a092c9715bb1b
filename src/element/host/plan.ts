// What a class declares, with all that it inherits, worked out once. Instance fields exist only
// when an element's constructor has run, so those are looked up when needed.

import { shorthands } from '../../parsers/built-in.js'
import type { Parser } from '../../parsers/reading.js'
import { isAsync, isFunction } from '../../signals/common/validate.js'
import type { AttributeMapping, Key, Producer } from './types.js'

/** The static members that the library reads. */
export interface Statics extends CustomElementConstructor {
  localName?: string
  registry?: CustomElementRegistry
  observedAttributes?: readonly string[]
  attributeMapping?: AttributeMapping
  init?: object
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

type Entries = Readonly<Record<string | symbol, unknown>>

/** The declarations of a class and its bases. */
export interface Plan {
  /** These two have no prototype, so that any name can be looked up in them. */
  _mapping: Entries
  _init: Entries
  _provided: unknown[]
  _consumed: unknown[]
  /** The key of each attribute that has been seen. */
  _keys: Map<string, string>
  /** The keys that have accessors. Only a class that extends this copy's `UIElement` has the list. */
  _properties: string[] | undefined
  /** Whether `define` has wrapped the class's callbacks, so that the base callbacks have nothing left to do. */
  _isManaged: boolean
  /** Whether some `connectedCallback` declares a parameter. Only then is an `AbortSignal` made. */
  _takesAbort: boolean
}

const plans = /* @__PURE__ */ new WeakMap<object, Plan>()

/** The entry for `key`. Names that every object inherits are ordinary keys, and a method has no entries. */
export const entryOf = (entries: unknown, key: Key): unknown =>
  entries && typeof entries === 'object' && Object.hasOwn(entries, key as string) ? entries[key as never] : undefined

/** The plan of a class. */
export function planOf(statics: object): Plan {
  let plan = plans.get(statics)
  if (!plan) {
    const { attributeMapping, init, providedContexts, consumedContexts, prototype } = statics as Statics
    const base = prototype && planOf(Object.getPrototypeOf(statics))
    const join = (inherited: unknown[] = [], own: readonly unknown[] = []) => [...new Set([...inherited, ...own])]
    plan = {
      _mapping: { __proto__: null, ...base?._mapping, ...attributeMapping },
      _init: { __proto__: null, ...base?._init, ...(typeof init === 'object' && init) },
      _provided: join(base?._provided, providedContexts),
      _consumed: join(base?._consumed, consumedContexts),
      _keys: new Map(),
      _properties: undefined,
      _isManaged: false,
      _takesAbort: base?._takesAbort || prototype?.connectedCallback?.length > 0,
    }
    plans.set(statics, plan)
  }
  return plan
}

/** Lets an assignment replace a member that the base class computes. */
export const overrideMember = (owner: object, name: string | symbol, value: unknown): object =>
  Object.defineProperty(owner, name, { value, writable: true, configurable: true })

/** Whether an `init` entry is a parser: a plain function with a parameter. */
export const isParser = (entry: unknown): entry is Parser<unknown> =>
  isFunction(entry) && entry.length > 0 && !isAsync(entry) && !(entry as Producer<unknown>).isProducer

/** The keys that a class has a parser for. */
export const parsedKeysOf = ({ _mapping: mapping, _init: init }: Plan): string[] => [
  ...Object.keys(mapping),
  ...Object.keys(init).filter((key) => isParser(init[key])),
]

/** Every key that `host` or its class declares. */
export function declaredKeysOf(host: Declaring): (string | symbol)[] {
  const plan = planOf(host.constructor)
  return Reflect.ownKeys({ ...plan._mapping, ...host.attributeMapping, ...plan._init, ...host.init })
}

/** Plain arrays and objects are copied, so that no two elements share one. */
function copyOfData(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!Array.isArray(value) && (!value || Object.getPrototypeOf(value) !== Object.prototype)) return value
  if (!copies.has(value)) {
    const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
    copies.set(value, copy)
    for (const name in copy) copy[name] = copyOfData(copy[name], copies)
  }
  return copies.get(value)
}

/** The `init` entry of `key`: the element's own, or else that of its class. */
export function initOf(host: Declaring, key: Key): unknown {
  const own = host.init && entryOf(host.init, key)
  if (own !== undefined) return own
  const shared = planOf(host.constructor)._init[key as string]
  // Most keys have no entry, and a copy begins with a new map.
  return shared && copyOfData(shared)
}

/** The parser of `key`, if it has one. A misspelled shorthand is passed on, and reported when it is run. */
export function parserOf(host: Declaring, key: Key): Parser<unknown> | undefined {
  const plan = planOf(host.constructor)
  // Few elements have a mapping of their own, and this runs for each key of each.
  const mapped = (host.attributeMapping && entryOf(host.attributeMapping, key)) ?? plan._mapping[key as string]
  if (mapped) return ((typeof mapped === 'string' && shorthands[mapped]) || mapped) as Parser<unknown>
  // A subclass or an instance that gives the key a value keeps the parser that it inherits.
  return [entryOf(host.init, key), plan._init[key as string]].find(isParser)
}
