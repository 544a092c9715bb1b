// Observed attributes as keys.

import { Outcome, outcome, parse } from '../parsers/reading.js'
import { coreOf, Phase } from './host/core.js'
import { type Declaring, parserOf, staticsOf } from './host/plan.js'
import type { Parser } from './host/types.js'
import { peek } from './read.js'
import { resetKey } from './state/content.js'
import { isWritable, Origin, storeValue } from './state/key-node.js'
import { slotOf } from './state/keys.js'

/** Turns `maxCount` into `max-count`. */
export const toKebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase()

function applyAttribute(
  host: HTMLElement,
  key: string,
  old: string | null,
  text: string | null,
  parser?: Parser<unknown>,
): void {
  const slot = slotOf(host, key, true)
  const isNew = coreOf(host)._phase === Phase.New
  // An early `set` or property wins over the attribute that the element starts with.
  if (slot._writing || slot._origin > Origin.Set || !isWritable(slot)) return
  if (isNew && old === null && slot._origin === Origin.Set) return
  const value = parser ? parse(slot, parser, text, peek(slot)) : text
  if (value == null) {
    if (text === null) resetKey(slot)
  } else if (parser && isNew && outcome === Outcome.Blank) {
    // An empty attribute says nothing, so `init` and the server's content still get their turn.
    if (slot._origin !== Origin.Init) storeValue(slot, value, Origin.Default)
  } else storeValue(slot, value, Origin.Attribute, (parser && outcome === Outcome.Fault) || undefined)
}

/** Updates the key of an attribute: the spelling that has a parser, or else both spellings. */
export function changeAttribute(host: HTMLElement, name: string, old: string | null, text: string | null): void {
  const exactParser = parserOf(host, name)
  const key = exactParser ? name : name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  const parser = exactParser ?? parserOf(host, key)
  applyAttribute(host, key, old, text, parser)
  if (key !== name && !parser) applyAttribute(host, name, old, text)
}

/** Observes the attributes of parsers in instance fields, which the registry could not be told of. */
export function observeInstanceParsers(host: Declaring): void {
  const names = Object.keys({ ...host.init, ...host.attributeMapping })
    .filter((key) => parserOf(host, key))
    .map(toKebabCase)
    .filter((name) => !staticsOf(host).observedAttributes?.includes(name))
  if (!names.length) return
  const read = (name: string) => changeAttribute(host, name, null, host.getAttribute(name))
  for (const name of names) if (host.hasAttribute(name)) read(name)
  new MutationObserver((records) => {
    // By now nobody can tell who wrote it, so a reflected attribute is read back through its parser.
    for (const record of records) read(record.attributeName as string)
  }).observe(host, { attributeFilter: names })
}
