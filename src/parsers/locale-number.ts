import { readNumber, visibleText } from './built-in.js'
import { createParser, type Parser } from './reading.js'

interface Notation {
  _format: Intl.NumberFormat
  _group: string
  _decimal: string
  /** The locale's own digits, from zero to nine. */
  _digits: string[]
}

const notations = /* @__PURE__ */ new Map<string, Notation>()

/** Servers and browsers disagree on which space and which apostrophe groups digits. */
const unify = (text: string): string => visibleText(text).replace(/\s/g, ' ').replaceAll('\u2019', "'")

/** Left to itself, `Intl` throws for a malformed language, and takes the visitor's for an unknown one. */
function formatFor(language: string): Intl.NumberFormat {
  const options = { useGrouping: 'always' as unknown as boolean }
  try {
    return new Intl.NumberFormat([language, 'en'], options)
  } catch {
    return new Intl.NumberFormat('en', options)
  }
}

function notationOf(language: string): Notation {
  let notation = notations.get(language)
  if (!notation) {
    const format = formatFor(language)
    const parts = format.formatToParts(1234567.5)
    const symbol = (type: string) => parts.find((part) => part.type === type)?.value ?? ''
    notation = {
      _format: format,
      _group: unify(symbol('group')) || ' ',
      _decimal: symbol('decimal'),
      _digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    }
    notations.set(language, notation)
  }
  return notation
}

function languageOf(element: Element | undefined): string {
  const marked = element?.closest('[lang]')
  const outer = (element?.getRootNode() as ShadowRoot | undefined)?.host
  if (!marked && outer instanceof Element) return languageOf(outer)
  // Never the visitor's language: the same page must read the same for everyone. Servers also write `de_CH`.
  return (marked ?? globalThis.document?.documentElement)?.getAttribute('lang')?.trim().replaceAll('_', '-') || 'en'
}

function readLocaleNumber(text: string, host?: HTMLElement): number {
  const language = languageOf(host)
  const { _format: format, _group: group, _decimal: decimal, _digits: digits } = notationOf(language)
  const normalize = (written: string) =>
    [...unify(written)]
      .map((character) => (digits.includes(character) ? digits.indexOf(character) : character))
      .join('')
  const [, sign, whole = '', fraction] = /^([+\u2212-]?)(.*?)(?:\0(.*))?$/s.exec(
    normalize(text).replace(decimal, '\0'),
  ) as RegExpExecArray
  // A space groups digits in any language.
  const groups = whole.replaceAll(' ', group).split(group)
  const integer = groups.join('')
  const isGroupedRightly = () =>
    /^[1-9]\d{0,2}(_\d{3})+$/.test(groups.join('_')) || normalize(format.format(BigInt(integer))) === groups.join(group)
  if (!/^\d+$/.test(integer + (fraction ?? '')) || (groups.length > 1 && !isGroupedRightly()))
    throw new SyntaxError(`not a number in language "${language}"`)
  return readNumber(`${sign}${integer}.${fraction ?? ''}`)
}

/**
 * Makes a parser for numbers as people write them, by the nearest `lang` attribute, or else English.
 * A separator in the wrong place is a fault: in German `1.234,5` is read, and `1.5` is not.
 * @throws Reports an error for unreadable text, and gives the fallback.
 * @example
 * static attributeMapping = { price: asLocaleNumber() }
 */
export const asLocaleNumber = (fallback = 0): Parser<number> => createParser(fallback, readLocaleNumber)
