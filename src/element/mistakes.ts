// Development only: mistakes in a class or a page that fail silently otherwise.

import { nameOf } from '../diagnostics/report.js'
import { warn } from '../diagnostics/warnings.js'
import { outerNode, visitTree } from '../dom/nodes.js'
import { asEnum, asInteger, asJSON, asNumber, asString } from '../parsers/built-in.js'
import { asLocaleNumber } from '../parsers/locale-number.js'
import { isFunction } from '../signals/common/validate.js'
import { isPlainObject } from '../signals/composites/data.js'
import { listenToSnapshots, listenToSwaps } from '../swaps/libraries/index.js'
import { CORE, coreOf, Phase, type WithCore } from './host/core.js'
import { Touched } from './host/host-effect.js'
import { toKebabCase } from './host/names.js'
import { type Declaring, planOf, type Statics } from './host/plan.js'
import { accessorsOf } from './properties.js'
import { Author, authorOf } from './state/authorship.js'
import type { KeyNode } from './state/key-node.js'

const THIS_COPY = {}
/** One set of listeners serves the page. */
let isListeningToSwaps = false

/** Keys that `set` wrote before the first connection, and whether their attribute was on the element by then. */
const earlyKeys = /* @__PURE__ */ new WeakMap<KeyNode, boolean>()

/** The calls of `followSwaps` that have not been stopped. */
export const swapFollowers = /* @__PURE__ */ new Set<unknown>()

/** Checks an element as it is first connected. */
export function warnOfMistakes(host: Declaring): void {
  const statics = host.constructor as Statics
  const factories: unknown[] = [asEnum, asInteger, asJSON, asLocaleNumber, asNumber, asString]
  for (const entries of [planOf(statics)._mapping, planOf(statics)._init, host.attributeMapping, host.init])
    for (const [key, entry] of Object.entries(entries ?? {}))
      if (factories.includes(entry)) warn(host, 'uncalled-parser', `has a parser factory as the parser of "${key}"`)
  for (const [old, current] of Object.entries({ states: 'init', attributeMap: 'attributeMapping' }))
    for (const object of [host, statics] as unknown as Record<string, unknown>[])
      if (isPlainObject(object[old]) && !Object.hasOwn(object, current))
        warn(host, 'old-spelling', `has a field \`${old}\`, and not \`${current}\``)
  for (const name of accessorsOf(statics, host))
    if (Object.hasOwn(host, name)) warn(host, 'hidden-accessor', `has a class field that hides the property "${name}"`)
  for (const name of statics.observedAttributes ?? [])
    for (let prototype = statics.prototype; prototype; prototype = Object.getPrototypeOf(prototype))
      if (isFunction(Object.getOwnPropertyDescriptor(prototype, name)?.value))
        warn(host, 'method-attribute', `observes "${name}", which is also the name of a method`)
  if (isListeningToSwaps) return
  isListeningToSwaps = true
  const ignore = () => {}
  const handle = (node: Node, touch: Touched) => touch >= Touched.Swap && warnOfSwap(node, touch === Touched.Swap)
  const handleTree = (node: Node, touch: Touched) => touch === Touched.Morph && warnOfSwap(node, true)
  listenToSwaps({ _before: ignore, _flush: ignore, _touch: handle, _touchTree: handleTree })
  listenToSnapshots(() => {
    warnOfSwap(document, true)
    return ignore
  })
}

function warnOfSwap(target: Node, searchesInside: boolean): void {
  if (swapFollowers.size) return
  let host: Element | undefined
  const look = (node: Node) => {
    if ((node as WithCore)[CORE]?._connection) host ??= node as Element
  }
  for (let node: Node | null | undefined = target; node; node = outerNode(node)) look(node)
  if (!host && searchesInside) visitTree(target as Element, look)
  if (host) warn(host, 'unfollowed-swap', 'is touched by htmx or Turbo')
}

/** Leaves a mark on the page's registry, and warns if another copy of the library left one before. */
export function warnOfOtherCopy(): void {
  const marked = customElements as unknown as Record<symbol, object | undefined>
  const first = (marked[Symbol.for('uielement')] ??= THIS_COPY)
  if (first !== THIS_COPY) warn({ localName: 'html' }, 'two-copies', 'has loaded two copies of the library')
}

/** Checks a call of `set`, and remembers one that may come from a constructor. */
export function noteSet(key: KeyNode, count: number): void {
  if (count > 2)
    warn(key._host, 'old-spelling', `gives set(${nameOf(key._name)}) a third argument, and not an entry in \`init\``)
  if (coreOf(key._host)._phase === Phase.New && typeof key._name === 'string')
    earlyKeys.set(key, key._host.hasAttribute(toKebabCase(key._name)))
}

/** Warns if the `set` that hides a first attribute came from a constructor: during an upgrade, or for the parser. */
export function warnOfHiddenAttribute(key: KeyNode): void {
  const { readyState, currentScript } = key._host.ownerDocument
  const hadAttribute = earlyKeys.get(key)
  if (
    authorOf(key) === Author.Set &&
    (hadAttribute || (hadAttribute === false && readyState === 'loading' && !currentScript))
  )
    warn(key._host, 'hidden-attribute', `sets ${nameOf(key._name)} in its constructor, which hides the attribute`)
}
