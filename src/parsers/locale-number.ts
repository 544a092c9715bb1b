import { warn } from '../diagnostics/warnings.js'
import { cached } from '../signals/common/cached.js'
import { formatFor, isLanguageMissing, languageOf } from './language.js'
import { Notation } from './notation.js'
import type { Formatting, Parser } from './reading.js'
import { parserFrom } from './reading.js'

/** The numbering system of each digit that has been met. */
const systems = /* @__PURE__ */ new Map<string, string>()

/** The digits that a text is written in. Servers differ on whether a language gets its own or ASCII ones. */
function numberingSystemOf(text: string): string {
  const digit = /(?!\d)\p{Nd}/u.exec(text)?.[0]
  if (!digit) return 'latn'
  const hasDigit = (numberingSystem: string) =>
    formatFor('en', { numberingSystem } as Intl.NumberFormatOptions)
      .format(1234567890)
      .includes(digit)
  const { supportedValuesOf } = Intl as unknown as { supportedValuesOf(kind: string): string[] }
  return cached(systems, digit, () => supportedValuesOf('numberingSystem').find(hasDigit) ?? 'latn')
}

function checkedLanguageOf(host: HTMLElement | undefined, isAmbiguous: boolean): string {
  const language = languageOf(host)
  if (DEVELOPMENT && isAmbiguous && isLanguageMissing(language))
    warn(host, 'missing-locale', `takes numbers for English, since this browser lacks the language "${language}"`)
  return language
}

/** What is worked out for each set of options. Elements that call the factory in `init` share it this way. */
const notations = /* @__PURE__ */ new Map<string, Notation>()
const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>()

/** Servers often know only the language of a region. But where the two use one sign in opposite ways, that is ambiguous. */
function readWithoutRegion(text: string, tag: string, notationOf: (tag: string) => Notation): number | undefined {
  const language = notationOf(tag.replace(/-.*/, ''))
  return notationOf(tag)._group === language._decimal ? undefined : language._read(text)
}

/**
 * Makes a parser for numbers as people write them, by the nearest `lang` attribute, or else English. It also writes
 * them: in the format of `options`, or else with the language's decimal sign, all digits and no grouping.
 * A separator in the wrong place is a fault: in German `1.234,5` is read, and `1.5` is not.
 * @param options Those of `Intl.NumberFormat`, for a currency, a percentage, a unit or grouping.
 * @throws Reports an error for unreadable text, and gives the fallback. Throws for a notation that cannot be read back.
 * @example
 * static attributeMapping = { price: asLocaleNumber(0, { style: 'currency', currency: 'EUR' }) }
 */
export function asLocaleNumber(fallback = 0, options?: Intl.NumberFormatOptions): Parser<number> {
  if ((options?.notation ?? 'standard') !== 'standard')
    throw new RangeError(`asLocaleNumber cannot read the notation "${options?.notation}" back`)
  const name = JSON.stringify(options)
  const parser: Parser<number> & Formatting = parserFrom(fallback, (text, host) => {
    const language = checkedLanguageOf(host, /[.,]/.test(text))
    // The separators of the text's own digits come first, and then those of the language's usual ones.
    for (const numberingSystem of [numberingSystemOf(text), undefined]) {
      const notationOf = (tag: string) =>
        cached(
          notations,
          `${tag} ${numberingSystem} ${name}`,
          () => new Notation(tag, { ...options, numberingSystem } as Intl.NumberFormatOptions),
        )
      const number = notationOf(language)._read(text) ?? readWithoutRegion(text, language, notationOf)
      if (number !== undefined) return number
    }
    throw new SyntaxError(`not a number in language "${language}"`)
  })
  parser._isLocale = true
  parser._format = (value, host) => {
    if (typeof value !== 'number') return String(value)
    const language = checkedLanguageOf(host, !!options || !Number.isInteger(value))
    const create = () => formatFor(language, options ?? { useGrouping: false, maximumSignificantDigits: 21 })
    return cached(formats, `${language} ${name}`, create).format(value)
  }
  return parser
}
