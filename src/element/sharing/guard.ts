// Text stays text: the places where a string would become markup or code.

import { announceWrite } from '../../dom/writes.js'

const MARKUP = /^(innerhtml|outerhtml|srcdoc)$/i
const SCRIPT_CODE = /text|src|href/i
const URL_VALUED = /^((xlink:)?href|src|(form)?action|poster|cite|ping|background|protocol)$/i
/** URL parsers skip leading spaces and control characters, and tabs and newlines anywhere. */
export const isScriptUrl = (url: string): boolean => /^[\0- ]*javascript:/i.test(url.replace(/[\t\n\r]/g, ''))

/** Throws if writing `value` to that property could run code. Attributes have some more such places. */
export function guardWrite(target: Element, name: string, value: unknown): void {
  const tag = target.localName
  const isBuiltIn = !tag.includes('-')
  // A built-in element turns any value into a string. A custom one may take rich data under these names.
  const isUrl =
    (isBuiltIn || typeof value === 'string') && (URL_VALUED.test(name) || (tag === 'object' && name === 'data'))
  if (
    (isUrl && isScriptUrl(`${value}${name === 'protocol' ? ':' : ''}`)) ||
    MARKUP.test(name) ||
    (tag === 'script' && SCRIPT_CODE.test(name)) ||
    (name.startsWith('on') &&
      (name in HTMLBodyElement.prototype || (isBuiltIn && name in Object.getPrototypeOf(target))))
  )
    refuseWrite(target, name)
}

/** Throws the error for a write that could run code. */
export function refuseWrite(target: Element, name: string): never {
  throw new Error(`refused to write "${name}" of <${target.localName}>: it could run code`)
}

/** Assigns a property, if that is safe and changes it. An object that `mayHaveChanged` in place is assigned again. */
export function writeProperty(target: Element, name: string, value: unknown, mayHaveChanged?: boolean): void {
  const fields = target as unknown as Record<string, unknown>
  guardWrite(target, name, value)
  if (Object.is(fields[name], value) && !(mayHaveChanged && typeof value === 'object')) return
  fields[name] = value
  announceWrite(target)
}
