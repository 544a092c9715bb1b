// Keys as properties, for frameworks and plain scripts.

import { nameOf, report, type Subject } from '../diagnostics/report.js'
import { runParser } from '../parsers/reading.js'
import { asOneChange } from '../signals/graph/change.js'
import { coreOf, Phase } from './host/core.js'
import { entryOf, parserOf, planOf, type Statics } from './host/plan.js'
import { Author, mayWrite, Writer } from './state/authorship.js'
import { noteRead } from './state/key-mistakes.js'
import { type KeyNode, peekKey, readKey, replaceKey } from './state/key-node.js'
import { assignValue, keyOf, startKey } from './state/keys.js'

/** A base class's members that `static properties` may name: `true` if the key replaces the member. */
type Sharing = { 'uielement:shared'?: object }

/** Marks a text that was assigned before instance fields could give its key a parser. */
const UNPARSED = {}

/** Sets a key as assigning its property does. */
export function assignProperty(key: KeyNode, value: unknown): void {
  // React and Vue hand `count="5"` to the property, where it would turn a number into a string.
  const parser = typeof value === 'string' && parserOf(key._host, key._name)
  if (value != null) {
    assignValue(key, parser ? runParser(key, parser, value as string, peekKey(key))._value : value, Author.Set)
    if (parser === undefined && coreOf(key._host)._phase === Phase.New) key._readFrom = UNPARSED
  } else if (mayWrite(key, Writer.Clearing)) {
    // They clear a property by assigning `null` or `undefined`.
    asOneChange(() => {
      replaceKey(key, undefined, Author.None)
      startKey(key)
    })
  }
}

/** Runs the parser over a text that was assigned before the key had one. */
export function parseEarlyProperty(key: KeyNode): void {
  if (key._readFrom === UNPARSED) assignProperty(key, key._value)
}

/** The names in `static properties` that became accessors. The first call for a class adds them. */
export function accessorsOf(statics: Statics & Sharing, subject: Subject): string[] {
  const plan = planOf(statics)
  if (plan._properties) return plan._properties
  const names = (plan._properties = statics.properties ? [...accessorsOf(Object.getPrototypeOf(statics), subject)] : [])
  for (const name of statics.properties ?? []) {
    const isReplaced = entryOf(statics['uielement:shared'], name)
    if (names.includes(name) || isReplaced === false) continue
    if (!isReplaced && (name in statics.prototype || name === 'init' || name === 'attributeMapping')) {
      report(subject, `property ${nameOf(name)} would hide a member`)
      continue
    }
    names.push(name)
    Object.defineProperty(statics.prototype, name, {
      configurable: true,
      get() {
        if (DEVELOPMENT) noteRead(keyOf(this, name))
        return readKey(keyOf(this, name))
      },
      set(value) {
        assignProperty(keyOf(this, name), value)
      },
    })
  }
  return names
}

/** Moves values that were assigned before the upgrade, and so hide the accessors, into them. */
export function upgradeProperties(host: HTMLElement, names: readonly string[]): void {
  const fields = host as unknown as Record<string, unknown>
  for (const name of names)
    if (Object.hasOwn(host, name)) {
      const value = fields[name]
      delete fields[name]
      if (value != null) fields[name] = value
    }
}
