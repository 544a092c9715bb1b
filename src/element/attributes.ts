// Observed attributes as keys.

import { nameOf } from '../diagnostics/report.js'
import { warn } from '../diagnostics/warnings.js'
import { asBoolean } from '../parsers/built-in.js'
import { Outcome, type Parser, runParser } from '../parsers/reading.js'
import { Flag } from '../signals/graph/flags.js'
import { coreOf, Phase } from './host/core.js'
import { attributesFor, toKebabCase } from './host/names.js'
import { declaredKeysOf, parserOf, planOf, type Statics } from './host/plan.js'
import { warnOfHiddenAttribute } from './mistakes.js'
import { Author, authorOf, mayWrite, Writer } from './state/authorship.js'
import { Display, isWritable, type KeyNode, owningKeyOf, peekKey, storeValue } from './state/key-node.js'
import { keyOf } from './state/keys.js'
import { offerToParent, resetKey } from './state/server-content.js'

function applyAttribute(key: KeyNode, old: string | null, text: string | null, parser?: Parser<unknown>): void {
  const host = key._host
  key._parser = parser ?? false
  const isNew = coreOf(host)._phase === Phase.New
  // A reflected attribute is not read back.
  if (key._flags & Flag.Reflecting) return
  if (key._flags & Flag.HoldsSignal) {
    if (!isWritable(key)) return
    if (isNew && owningKeyOf(key) !== key && authorOf(key) === Author.Passed) {
      const value = text && parser ? runParser(key, parser, text)._value : text
      if (value) offerToParent(owningKeyOf(key), value)
      return
    }
  }
  // An early `set` or property wins over the attribute that the element starts with.
  if (!mayWrite(key, isNew && old === null ? Writer.FirstAttribute : Writer.Attribute)) {
    if (DEVELOPMENT) warnOfHiddenAttribute(key)
    return
  }
  if (DEVELOPMENT && parser === asBoolean && /^\s*(0|no|off|none|null|nil|undefined)\s*$/i.test(text ?? ''))
    warn(host, 'boolean-attribute', `reads ${nameOf(key._name)} as true from the attribute text "${text}"`)
  const reading = parser && runParser(key, parser, text, key._value === undefined ? undefined : peekKey(key))
  const value = reading ? reading._value : text
  if (value == null) {
    if (text === null) resetKey(key)
  } else if (isNew && reading?._outcome === Outcome.Blank) {
    // An empty attribute says nothing, so `init` and the server's content still get their turn.
    if (authorOf(key) !== Author.Init && authorOf(key) !== Author.Blank) storeValue(key, value, Author.Default)
  } else
    storeValue(key, value, Author.Attribute, reading?._outcome === Outcome.Fault ? Display.Fallback : Display.Value)
}

/** The key that an attribute is for: one that has a parser under that very name, or else its camelCase one. */
const findKeyName = (host: HTMLElement, attribute: string): string =>
  parserOf(host, attribute)
    ? attribute
    : ((declaredKeysOf(host).find(
        (name) => typeof name === 'string' && name !== attribute && toKebabCase(name) === attribute,
      ) as string) ?? attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()))

/** Updates the key of an attribute: the spelling that has a parser, or else both spellings. */
export function changeAttribute(host: HTMLElement, attribute: string, old: string | null, text: string | null): void {
  const names = planOf(host.constructor)._keys
  let name = names.get(attribute)
  if (!name) names.set(attribute, (name = findKeyName(host, attribute)))
  const parser = parserOf(host, name)
  applyAttribute(keyOf(host, name, true), old, text, parser)
  if (name !== attribute && !parser) applyAttribute(keyOf(host, attribute, true), old, text)
}

/** Observes those attributes of `keys` that the registry could not be told of. */
export function observeLate(host: HTMLElement, keys: string[]): void {
  const observed = (host.constructor as Statics).observedAttributes
  const names = attributesFor(keys).filter((name) => !observed?.includes(name))
  if (!names.length) return
  const read = (name: string) => changeAttribute(host, name, null, host.getAttribute(name))
  for (const name of names) if (host.hasAttribute(name)) read(name)
  new MutationObserver((records) => {
    // By now nobody can tell who wrote it, so a reflected attribute is read back through its parser.
    for (const record of records) read(record.attributeName as string)
  }).observe(host, { attributeFilter: names })
}
