// One way to write numbers, as `Intl` shows it, and how to read that back.

import { readNumber, visibleText } from './built-in.js'
import { formatFor } from './language.js'

/** Servers and browsers disagree on which space, apostrophe and minus they write. */
const unify = (text: string): string =>
  visibleText(text.replace(/[\u202a-\u202e\u2066-\u2069]/g, ''))
    .replace(/\s/g, ' ')
    .replaceAll('\u2019', "'")
    .replaceAll('\u2212', '-')

/** Numbers that bring out every plural form of a currency's or a unit's name. */
const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1e6, 1.5, -1]

const WORD = /[\p{L}\p{M}]+/gu

/** Reads numbers in the digits, separators and signs of one format. */
export class Notation {
  _grouped: Intl.NumberFormat
  _group: string
  _decimal: string
  _digits: string[]
  /** What may stand before or behind the number, longest first. */
  _words: string[]
  /** The words of the currency's name, in lower case. */
  _nameWords: string[]
  _isPercent: boolean

  constructor(language: string, options: Intl.NumberFormatOptions) {
    const { style, currency, unit, numberingSystem } = options as Intl.NumberFormatOptions & {
      numberingSystem?: string
    }
    const make = (more: object) => formatFor(language, { numberingSystem, ...more } as Intl.NumberFormatOptions)
    const separated = { useGrouping: 'always', minimumFractionDigits: 1, maximumFractionDigits: 1 }
    const parts = make({ style, currency, unit, ...separated }).formatToParts(1234567.5)
    const symbol = (type: string) => parts.find((part) => part.type === type)?.value ?? ''
    const displays = style === 'currency' ? ['symbol', 'narrowSymbol', 'code'] : []
    const words = [make(options), ...displays.map((currencyDisplay) => make({ style, currency, currencyDisplay }))]
      .flatMap((format) => SAMPLES.flatMap((sample) => format.formatToParts(sample)))
      .flatMap(({ type, value }) => (/^(currency|percentSign|unit)$/.test(type) ? unify(value) : []))
    const named = style === 'currency' && make({ style, currency, currencyDisplay: 'name' })
    const nameParts = named ? SAMPLES.flatMap((sample) => named.formatToParts(sample)) : []
    this._nameWords = nameParts.flatMap(
      ({ type, value }) => (type === 'currency' && value.toLowerCase().match(WORD)) || [],
    )
    this._grouped = make({ useGrouping: 'always' })
    this._group = unify(symbol('group')) || ' '
    this._decimal = symbol('decimal')
    this._digits = Array.from({ length: 10 }, (_, digit) => unify(this._grouped.format(digit)))
    this._isPercent = style === 'percent'
    this._words = [...new Set([...words, ...(this._isPercent ? '%' : '')])].sort(
      (one, other) => other.length - one.length,
    )
  }

  _withAsciiDigits(text: string): string {
    return [...unify(text)].map((sign) => (this._digits.includes(sign) ? this._digits.indexOf(sign) : sign)).join('')
  }

  /** Whether `word` is one of the currency's name, or that cut short. One letter is not enough: `5 k` is no five kroner. */
  _isName(word: string, hasPoint: boolean): boolean {
    const lower = word.toLowerCase()
    const mayBeShort = lower.length >= (hasPoint ? 2 : 3)
    return this._nameWords.some((name) => name === lower || (mayBeShort && name.startsWith(lower)))
  }

  /** What stands before or behind a number, but for its currency or unit. */
  _strip(affix = ''): string {
    const withoutSigns = (text: string) => this._words.reduce((rest, word) => rest.replace(word, ''), text)
    // Signs go first, as a name may begin with one: `US$`. But they may also be the start of a name: `kr` and `kroner`.
    const bare = withoutSigns(affix)
    const named = () =>
      affix.replace(/([\p{L}\p{M}]+)(\.|-(?=\p{L}))?/gu, (whole, word, end) =>
        this._isName(word, end === '.') ? '' : whole,
      )
    return (bare.match(WORD) ? withoutSigns(named()) : bare).replaceAll(' ', '')
  }

  /** The number in `text`, or `undefined` if that is not written this way. */
  _read(text: string): number | undefined {
    const [, before, middle = '', after] = /^(\D*)(\d(?:.*\d)?)(\D*)$/s.exec(this._withAsciiDigits(text)) ?? []
    const bare = (this._strip(before) + middle + this._strip(after)).replace(this._decimal, '\0')
    // Accountants put a negative amount in parentheses, and some languages put the minus behind it.
    const signed = this._words.length ? bare.replace(/^\((.*)\)$|^([^-]*)-$/, '-$1$2') : bare
    const [, sign, whole = '', fraction = ''] = /^([+-]?)(.*?)(?:\0(.*))?$/s.exec(signed) as RegExpExecArray
    // A space groups digits in any language.
    const groups = whole.replaceAll(' ', this._group).split(this._group)
    const integer = groups.join('')
    if (!/^\d+$/.test(integer + fraction) || (groups.length > 1 && !this._isGroupedRightly(groups))) return
    // By the exponent, since dividing by 100 would round.
    return readNumber(`${sign}${integer}.${fraction}e${this._isPercent ? -2 : 0}`)
  }

  _isGroupedRightly(groups: string[]): boolean {
    const own = this._withAsciiDigits(this._grouped.format(BigInt(groups.join('')))).split(/\D/)
    return /^[1-9]\d{0,2}(_\d{3})+$/.test(groups.join('_')) || own.join() === groups.join()
  }
}
