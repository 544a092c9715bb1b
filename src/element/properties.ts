// Keys as properties, for frameworks and plain scripts.

import { nameOf, report, type Subject } from '../diagnostics/report.js'
import { parse } from '../parsers/reading.js'
import { parserOf, type Statics } from './host/plan.js'
import { peek } from './read.js'
import { Origin } from './state/key-node.js'
import { assignValue, readKey, slotOf } from './state/keys.js'

const accessorsByClass = /* @__PURE__ */ new WeakMap<Statics, string[]>()

/** Whether `element` is a `UIElement` of this copy of the library. Every constructor registers its class here. */
export const isOwnElement = (element: Element): boolean => accessorsByClass.has(element.constructor as Statics)

/** Sets a key as assigning its property does. */
export function assignProperty(host: HTMLElement, name: string, value: unknown): void {
  const slot = slotOf(host, name)
  // React and Vue hand `count="5"` to the property, where it would turn a number into a string.
  const parser = typeof value === 'string' && parserOf(host, name)
  const current = parser && peek(slot)
  assignValue(slot, parser && typeof current !== 'string' ? parse(slot, parser, value, current) : value, Origin.Set)
}

/** The names in `static properties` that became accessors. The first call for a class adds them. */
export function accessorsOf(statics: Statics, subject: Subject): string[] {
  let names = accessorsByClass.get(statics)
  if (!names) {
    names = statics.properties ? [...accessorsOf(Object.getPrototypeOf(statics), subject)] : []
    accessorsByClass.set(statics, names)
    for (const name of statics.properties ?? []) {
      if (names.includes(name)) continue
      if (name in statics.prototype || name === 'init' || name === 'attributeMapping') {
        report(subject, `property ${nameOf(name)} would hide a member`)
        continue
      }
      names.push(name)
      Object.defineProperty(statics.prototype, name, {
        configurable: true,
        get() {
          return readKey(this, name)
        },
        set(value) {
          assignProperty(this, name, value)
        },
      })
    }
  }
  return names
}

/** Moves values that were assigned before the upgrade, and so hide the accessors, into them. */
export function adoptProperties(host: HTMLElement, names: readonly string[]): void {
  const fields = host as unknown as Record<string, unknown>
  for (const name of names)
    if (Object.hasOwn(host, name)) {
      const value = fields[name]
      delete fields[name]
      if (value != null) fields[name] = value
    }
}
