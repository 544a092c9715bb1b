import { requireFunction } from '../signals/common/validate.js'
import type { Formatting, Parser } from './reading.js'
import { parserFrom } from './reading.js'

/**
 * How to read a value from a text, and how to write it.
 * @example
 * const options: ParserOptions<string[]> = { parse: (text) => text.split(','), format: (tags) => tags.join(',') }
 */
export interface ParserOptions<T> {
  /** Reads a text, which is trimmed. It throws, or gives `NaN` or nothing, if that is unreadable. */
  parse(text: string, host?: HTMLElement): T | null | undefined
  /** Writes a value so that `parse` reads it back. */
  format(value: T, host: HTMLElement): string
  /** The value of an absent, empty or unreadable text. Default: what `parse` makes of an empty one, if anything. */
  fallback?: T
}

/**
 * Makes a parser that also says how its value is written: in texts, in controls and in the attribute that it is read from.
 * @throws `InvalidCallbackError` if `parse` or `format` is no function.
 * @example
 * const share = createParser({ parse: (text) => Number(text) / 100, format: (value) => String(value * 100) })
 */
export function createParser<T extends {}>({ parse, format, fallback }: ParserOptions<T>): Parser<T> {
  requireFunction(parse, 'parse')
  requireFunction(format, 'format')
  const read = (text: string, host?: HTMLElement) => {
    const value = parse(text, host)
    if (value == null || Number.isNaN(value instanceof Date ? value.getTime() : value))
      throw new SyntaxError('parse gave no value')
    return value
  }
  const readEmpty = (host?: HTMLElement) => {
    try {
      return read('', host)
    } catch {
      // Then the key is missing until it has a text.
    }
  }
  const readText = parserFrom<T | undefined>(fallback, read)
  const parser: Parser<T> & Formatting = (text, host) => (readText(text, host) ?? readEmpty(host)) as T
  parser._format = (value, host) => `${format(value as T, host)}`
  return parser
}
