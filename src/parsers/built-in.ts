import { warn } from '../diagnostics/warnings.js'
import { formatFor, isLanguageMissing, languageOf } from './language.js'
import type { Formatting } from './reading.js'
import { type Parser, parserFrom } from './reading.js'

/** Drops zero-width spaces and direction marks, which templates for other scripts put around values. */
export const visibleText = (text: string): string => text.replace(/[\u200b-\u200f\u061c]/g, '').trim()

/** `Number` alone would take an empty text, and hexadecimal, octal and binary. */
const PLAIN_NUMBER = /^[\d.e+-]+$/i

/** Reads a plain decimal number, and throws for anything else. */
export function readNumber(text: string): number {
  // Most numbers are written as JavaScript would, which is quicker to see.
  if (Number.isFinite(+text) && (`${+text}` === text || PLAIN_NUMBER.test(text))) return +text
  const plain = visibleText(text).replaceAll('\u2212', '-')
  if (plain !== text) return readNumber(plain)
  throw new SyntaxError('not a plain number')
}

/**
 * Reads an absent attribute and `false`, in any letter case, as false, and all else as true.
 * @example
 * static attributeMapping = { open: asBoolean }
 */
export function asBoolean(): Parser<boolean>
export function asBoolean(value: string | null): boolean
export function asBoolean(value?: string | null): boolean | Parser<boolean> {
  return value === undefined ? asBoolean : value !== null && visibleText(value).toLowerCase() !== 'false'
}

/**
 * Makes a parser for plain decimal numbers. `1,234` and `12px` are faults.
 * @throws Reports an error for unreadable text, and gives the fallback.
 * @example
 * static attributeMapping = { opacity: asNumber(1) }
 */
export const asNumber = (fallback = 0): Parser<number> => parserFrom(fallback, readNumber)

/** Reads a plain decimal number, and drops its fraction. */
export function readInteger(text: string, host?: HTMLElement): number {
  if (DEVELOPMENT && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text)) {
    const language = languageOf(host)
    if (isLanguageMissing(language) || !formatFor(language).format(1.5).includes('.'))
      warn(host, 'grouped-integer', `drops all behind the point of "${text}", which may group digits in "${language}"`)
  }
  // Adding zero turns -0 into 0.
  const integer = Math.trunc(readNumber(text)) + 0
  if (Number.isSafeInteger(integer)) return integer
  throw new RangeError('too large')
}

/**
 * Makes a parser like `asNumber` that drops the fraction. An integer too large to be exact is a fault.
 * @throws Reports an error for unreadable text, and gives the fallback.
 * @example
 * static attributeMapping = { step: asInteger(1) }
 */
export const asInteger = (fallback = 0): Parser<number> => parserFrom(fallback, readInteger)

/**
 * Makes a parser that keeps the text as it is.
 * @example
 * static attributeMapping = { label: asString('Untitled') }
 */
export const asString =
  (fallback = ''): Parser<string> =>
  (value) =>
    value ?? fallback

/**
 * Makes a parser for one of `choices`, whatever its letter case. The first is the fallback.
 * @throws Reports an error for unreadable text, and gives the fallback.
 * @example
 * static attributeMapping = { size: asEnum(['medium', 'small', 'large']) }
 */
export const asEnum = <const Choice extends string>(choices: readonly [Choice, ...Choice[]]): Parser<Choice> =>
  parserFrom(choices[0], (text) => {
    const wanted = visibleText(text).toLowerCase()
    const choice =
      choices.find((listed) => listed === text) ?? choices.find((listed) => listed.toLowerCase() === wanted)
    if (choice === undefined) throw new RangeError(`not one of ${choices.join(', ')}`)
    return choice
  })

/**
 * Makes a parser for JSON. It does not check the shape of the data.
 * @throws Reports an error for unreadable text, and gives the fallback.
 * @example
 * static attributeMapping = { tags: asJSON([]) }
 */
export const asJSON = <T extends {}>(fallback: T): Parser<T> => withJSONFormat(parserFrom(fallback, readJSON))

const readJSON = (text: string) => JSON.parse(text)

function withJSONFormat<T>(parser: Parser<T> & Formatting): Parser<T> {
  // A text in which the server wrote no JSON is there for people.
  parser._format = (value, _, served = '[') => (/^["[{]/.test(served) ? JSON.stringify(value) : String(value))
  return parser
}

/** The parsers that `attributeMapping` knows by name. */
export const shorthands: Record<string, Parser<unknown>> = {
  boolean: asBoolean,
  integer: /* @__PURE__ */ asInteger(),
  number: /* @__PURE__ */ asNumber(),
  string: /* @__PURE__ */ asString(),
  // Made anew, so that no two elements share a fallback that one of them might change.
  json: /* @__PURE__ */ withJSONFormat((value) => parserFrom({}, readJSON)(value)),
}
