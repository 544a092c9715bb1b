// Development only: every call is behind `DEVELOPMENT`, so production builds hold none of this file.
import type { Subject } from './report.js'

const REMEDIES = {
  'no-match': 'Check the selector. If the element arrives later or is optional, use all().',
  'uncalled-parser': 'Call the factory, as in asInteger().',
  'hidden-accessor': 'Remove the class field, or write it with `declare`. Put the starting value in `init`.',
  'method-attribute': 'Rename the attribute: frameworks assign it as a property, which replaces the method.',
  'two-copies': 'Load one copy. Signals of one copy are plain objects to the other.',
}

const given = /* @__PURE__ */ new Set<string>()

/** Warns once for each tag and message. */
export function warn(subject: Subject, code: keyof typeof REMEDIES, problem: string): void {
  const message = `[uielement:${code}] <${subject.localName}> ${problem}. ${REMEDIES[code]}`
  if (!given.has(message)) console.warn(message)
  given.add(message)
}

/** Logs what an element with a `debug` attribute does. */
export function trace(host: Element, ...details: unknown[]): void {
  if (host.hasAttribute('debug')) console.debug(`<${host.localName}>`, ...details)
}
