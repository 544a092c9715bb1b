// Development only: mistakes with keys and sources that fail silently otherwise.

import { nameOf } from '../../diagnostics/report.js'
import { isTypoOf } from '../../diagnostics/typos.js'
import { warn } from '../../diagnostics/warnings.js'
import { asBoolean } from '../../parsers/built-in.js'
import type { Formatting, Parser } from '../../parsers/reading.js'
import { tryParser } from '../../parsers/reading.js'
import type { Signal } from '../../signals/common/types.js'
import { isFunction } from '../../signals/common/validate.js'
import { type Fields, isContainer, sameData } from '../../signals/composites/data.js'
import { Flag } from '../../signals/graph/flags.js'
import { isSignal } from '../../signals/graph/nodes.js'
import { sameItems } from '../../signals/graph/values.js'
import { coreOf, keysIn } from '../host/core.js'
import { toKebabCase } from '../host/names.js'
import { declaredKeysOf, initOf, parserOf, planOf, type Statics } from '../host/plan.js'
import { Author, authorOf, mayWrite, Writer } from './authorship.js'
import type { KeyNode } from './key-node.js'

const checkedKeys = /* @__PURE__ */ new WeakSet<KeyNode>()
const outlines = /* @__PURE__ */ new WeakMap<KeyNode, unknown[]>()

/** Warns of a key that is read, though nobody declares or writes it, and whose name is nearly that of another. */
export function warnOfTypo(key: KeyNode): void {
  const { _host: host, _name: name } = key
  if (typeof name !== 'string' || !mayWrite(key, Writer.LateContent) || checkedKeys.has(key)) return
  checkedKeys.add(key)
  // Later, since the code that is running may yet set either key.
  queueMicrotask(() => {
    const { observedAttributes = [], properties = [] } = host.constructor as Statics
    const declared = [
      ...declaredKeysOf(host),
      ...observedAttributes,
      ...properties,
      ...planOf(host.constructor)._consumed,
    ]
    if (!mayWrite(key, Writer.LateContent) || declared.includes(name)) return
    const written = keysIn<KeyNode>(coreOf(host)).filter((other) => authorOf(other) > (authorOf(key) && Author.Content))
    const meant = [...declared, ...written.map((other) => other._name)].find(
      (other) => typeof other === 'string' && isTypoOf(name, other) && other !== toKebabCase(name),
    )
    if (meant) warn(host, 'misspelt-key', `reads the key "${name}", which looks like a slip for "${meant}"`)
  })
}

/** Another copy's classes are unknown here, but their prototypes have a mark. A store takes any name for a key of its own. */
const isForeignSignal = (value: unknown): boolean =>
  typeof value === 'object' && !!value && !isSignal(value) && 'uielement:signal' in Object(Object.getPrototypeOf(value))

/** Checks what a binding or `pass` was given as its source. */
export function warnOfSource(host: HTMLElement, source: unknown, isText?: boolean): void {
  if (typeof source === 'number' || typeof source === 'boolean')
    warn(host, 'value-as-source', `has a ${typeof source} as a source, where it is taken for the name of a key`)
  else if (isText && typeof source === 'string' && /\s/.test(source) && !declaredKeysOf(host).includes(source))
    warn(host, 'value-as-source', `has the text "${source}" as a source, where it is taken for the name of a key`)
  else if (typeof source === 'object' && !isSignal(source) && isFunction((source as Signal<unknown> | null)?.get))
    warn(host, 'foreign-signal', 'has a signal from another copy of the library as a source')
}

/** The first names and values in plain data. Getters are not run, so that looking has no effect. */
export function outlineOf(value: Fields): unknown[] {
  const outline: unknown[] = [value]
  for (let index = 0; index < outline.length && outline.length < 500; index++) {
    const item = outline[index]
    if (!isContainer(item)) continue
    const names = Object.keys(item)
    outline.push(names.length)
    for (const name of names.slice(0, 250)) outline.push(name, Object.getOwnPropertyDescriptor(item, name)?.value)
  }
  return outline
}

/** Checks a plain value that a key is about to get. */
export function warnOfValue(key: KeyNode, value: unknown, author: Author): void {
  const name = nameOf(key._name)
  if (isForeignSignal(value))
    warn(key._host, 'foreign-signal', `sets ${name} to a signal from another copy of the library`)
  if (!isContainer(value) || key._flags & Flag.HoldsSignal) return
  const outline = outlineOf(value)
  if (author === Author.Set && value === key._value && !sameItems(outline, outlines.get(key) ?? outline))
    warn(key._host, 'changed-in-place', `sets ${name} to the very object that it holds, so nothing hears of the change`)
  outlines.set(key, outline)
}

/** Checks that a parser which does not say how its value is written reads `text` as the value that it was written for. */
export function warnOfWriting(key: KeyNode, parser: Parser<unknown> & Formatting, text: string, value: unknown): void {
  const reading = tryParser(key._host, parser, text, value)
  const isBuiltIn = reading._readWith || parser === asBoolean
  if (!parser._format && !isBuiltIn && typeof value !== 'string' && !sameData(reading._value, value))
    warn(key._host, 'unreadable-write', `writes ${nameOf(key._name)} as a text that its parser reads as another value`)
}

/** The key that the running code has read last. It is no parameter, since `get` and `set` are calls of the user's. */
let lastRead: KeyNode | undefined

/** Notes that a value which is set next may have been computed from `key`. */
export function noteRead(key: KeyNode): void {
  if (!lastRead) queueMicrotask(() => (lastRead = undefined))
  lastRead = key
}

/** Warns if `+` has joined a number to a key that holds the server's digits as a text. */
export function warnOfJoinedNumber(key: KeyNode, value: unknown): void {
  if (key !== lastRead) return
  const old = key._value
  const isDigits = (text: unknown): text is string => typeof text === 'string' && /^-?\d+(\.\d+)?$/.test(text)
  const isDeclared = parserOf(key._host, key._name) || initOf(key._host, key._name) != null
  const isServed = authorOf(key) === Author.Content || authorOf(key) === Author.Attribute
  if (
    isServed &&
    !isDeclared &&
    isDigits(old) &&
    typeof value === 'string' &&
    value.startsWith(old) &&
    isDigits(value.slice(old.length))
  )
    warn(key._host, 'joined-number', `adds a number to ${nameOf(key._name)}, which started from the server as a text`)
}
