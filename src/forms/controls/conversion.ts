// Between the text of a control and the value of a key.

import { isBlank } from '../../element/state/authorship.js'
import { asBoolean, readInteger, readNumber } from '../../parsers/built-in.js'
import type { Formatting } from '../../parsers/reading.js'
import { Outcome, type Parser, tryParser } from '../../parsers/reading.js'
import { isContainer, sameData } from '../../signals/composites/data.js'
import type { Control, Wanted } from './adapter.js'

const isNumber = (value: unknown): value is number => typeof value === 'number'

/** How servers spell false in a control, and an unanswered question. */
const FALSE = /^\s*(false|0|no|off)\s*$/i
const UNKNOWN = /^(unknown|none|null)$/i

function toNumber(text: string): number | undefined {
  try {
    return readNumber(text)
  } catch {
    // Halfway through typing `-1.5`, the text is no number yet. That is no error.
  }
}

/** The ways to write a value, plainest first. A bare function tells only how it reads, so these are tried on it. */
function spellingsOf(value: unknown): string[] {
  if (isNumber(value)) {
    const digits = value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
    return [`${value}`, digits, digits.replace('.', ','), digits.replace('.', '\u066b')]
  }
  const time = value instanceof Date && value.toJSON()
  if (time) return [time.slice(0, 10), time.slice(0, 16), time]
  return isContainer(value) ? [String(value), JSON.stringify(value)] : [String(value)]
}

/** Converts for one key: by its parser, or else to the type of its value. */
export class Conversion {
  _host: HTMLElement
  _parser: (Parser<unknown> & Formatting) | undefined
  /** The key's value, and the first item that it last had as an array. */
  _sample: unknown
  _item: unknown

  constructor(host: HTMLElement, parser: Parser<unknown> | undefined, sample: unknown, item: unknown) {
    this._host = host
    this._parser = parser
    this._sample = sample
    this._item = item
  }

  _parse(parser: Parser<unknown>, text: string | null): unknown {
    const { _value: value, _outcome: outcome, _readWith: read } = tryParser(this._host, parser, text, this._sample)
    if (outcome === Outcome.Fault || Number.isNaN(value)) return
    // Dropping a typed fraction would leave the form with another number than the key.
    const exact = read === readInteger && text ? toNumber(text) : undefined
    return exact !== undefined && Math.trunc(exact) === value && exact % 1 ? exact : (value ?? undefined)
  }

  _holdsNumbers(isNumeric?: boolean): boolean {
    return isNumber(this._sample) || (!!isNumeric && typeof this._sample !== 'string')
  }

  /** The value of an empty control. */
  _blank(isNumeric?: boolean): unknown {
    const standard = this._holdsNumbers(isNumeric) ? 0 : typeof this._sample === 'boolean' ? false : ''
    return (this._parser && this._parse(this._parser, null)) ?? standard
  }

  /** Whether an entry says nothing. Spaces are text, unless a number is wanted. */
  _isBlank(entry: unknown): boolean {
    if (typeof this._sample === 'boolean' && typeof entry === 'string' && UNKNOWN.test(entry)) return true
    return entry === null || entry === '' || (isNumber(this._sample) && isBlank(entry))
  }

  /** The value for an entry, or `undefined` if that is unreadable. */
  _toValue(entry: unknown, isNumeric?: boolean): unknown {
    if (Array.isArray(entry)) return entry.map((item) => (typeof item === 'string' ? this._toItem(item) : item))
    if (this._isBlank(entry)) return this._blank(isNumeric)
    if (typeof entry !== 'string') return entry
    if (this._parser === asBoolean) return !FALSE.test(entry)
    if (isNumeric && this._parser?._isLocale) return toNumber(entry)
    if (this._parser) {
      const number = isNumeric && !this._parser._format && isNumber(this._sample) ? toNumber(entry) : undefined
      return this._parse(this._parser, number === undefined ? entry : this._toText(number))
    }
    if (this._holdsNumbers(isNumeric)) return toNumber(entry)
    return typeof this._sample === 'boolean' ? !FALSE.test(entry) : entry
  }

  _toItem(text: string): unknown {
    return isNumber(this._item) ? (toNumber(text) ?? text) : typeof this._item === 'boolean' ? !FALSE.test(text) : text
  }

  /** A text that reads back as `value`. */
  _toText(value: unknown): string {
    const parser = this._parser
    if (parser?._format) return parser._format(value, this._host)
    const spellings = parser && typeof value !== 'string' ? spellingsOf(value) : []
    return spellings.find((text) => parser && sameData(this._parse(parser, text), value)) ?? String(value)
  }
}

/** One value of a key, as its controls ask about it. The answers are prepared once, so that a group stays linear. */
export class WantedValue implements Wanted {
  _value: unknown
  _conversion: Conversion
  _radios: () => Control[]
  _spelling: string | undefined
  _items: Set<unknown> | undefined
  _radioText: string | null | undefined
  _enabledTexts: Set<string> | undefined

  constructor(value: unknown, conversion: Conversion, radios: () => Control[]) {
    this._value = value
    this._conversion = conversion
    this._radios = radios
  }

  _pick(texts: string[]): string | null {
    const conversion = this._conversion
    if (texts.includes(this._text())) return this._text()
    // A blank option stands for the value that it is read as, unless another spells that out.
    const isBlankMatch = (text: string) => conversion._isBlank(text) && sameData(conversion._blank(), this._value)
    return texts.find((text) => this._matches(text)) ?? texts.find(isBlankMatch) ?? null
  }

  _pickRadio(): string | null {
    if (this._radioText === undefined) this._radioText = this._pick(this._radios().map((radio) => radio.value))
    return this._radioText
  }

  _hasEnabledRadio(text: string): boolean {
    this._enabledTexts ??= new Set(this._radios().flatMap((radio) => (radio.matches(':disabled') ? [] : radio.value)))
    return this._enabledTexts.has(text)
  }

  _numberText(): string {
    const parser = this._conversion._parser
    return parser?._format && !parser._isLocale ? this._text() : String(this._value)
  }

  _text(): string {
    return (this._spelling ??= this._conversion._toText(this._value))
  }

  _matches(text: string): boolean {
    const { _value: value, _conversion: conversion } = this
    if (!Array.isArray(value))
      return text === this._text() || (!conversion._isBlank(text) && sameData(conversion._toValue(text), value))
    this._items ??= new Set([...value, ...value.map(String)])
    return this._items.has(text) || this._items.has(conversion._toItem(text))
  }
}
