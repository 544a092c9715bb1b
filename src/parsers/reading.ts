// Runs a parser for a key. A parser returns only a value, so the built-in ones note the rest in the reading under way.

import { nameOf, report } from '../diagnostics/report.js'
import { requireFunction } from '../signals/common/validate.js'
import { within } from '../signals/graph/graph.js'

/**
 * Turns the text of an attribute, or `null` for an absent one, into a value.
 * @example
 * const asWords: Parser<string[]> = (text) => text?.split(' ') ?? []
 */
export type Parser<T> = {
  // Declared as a method, so that a parser may ask for a narrower host.
  parse(value: string | null, host?: HTMLElement, old?: T): T
}['parse']

/** What a parser may know about writing. */
export interface Formatting {
  /** The text that it reads as `value`. In an element's text, `served` is what the server wrote there. */
  _format?(value: unknown, host: HTMLElement, served?: string): string
  /** Set if it only spells numbers for people, so that a number field has no use for it. */
  _isLocale?: boolean
}

/** How a text was read. */
export const enum Outcome {
  Read,
  /** The text held nothing, so the result is the fallback. */
  Blank,
  /** The text was unreadable, so the result is the fallback. */
  Fault,
}

/** The key that a text is read for. */
export interface ReadingKey {
  _host: HTMLElement
  _name: unknown
}

/** What a parser made of one text. */
export interface Reading {
  _value: unknown
  _outcome: Outcome
  /** Why the text was unreadable. */
  _reason: unknown
  /** The function that a built-in parser read the text with. */
  _readWith: unknown
}

/** It is no parameter, since a user's parser may stand between `tryParser` and a built-in one. */
let currentReading: Reading | undefined

/** Makes a parser from `read`, which gets trimmed, non-empty text and throws if that is unreadable. */
export const parserFrom =
  <T>(fallback: T, read: (text: string, host?: HTMLElement) => T | null): Parser<T> =>
  (value, host) => {
    const text = value?.trim()
    try {
      if (currentReading) currentReading._readWith = read
      if (text) return read(text, host) ?? fallback
      if (currentReading) currentReading._outcome ||= Outcome.Blank
    } catch (error) {
      if (currentReading) noteFault(currentReading, error)
      else report(host, `cannot read a value from "${value}":`, error)
    }
    return fallback
  }

function noteFault(reading: Reading, reason: unknown): void {
  reading._outcome = Outcome.Fault
  reading._reason ??= reason
}

/** Reads `text`, untracked, and reports nothing. If the parser throws, its result for an absent text is the fallback. */
export function tryParser(host: HTMLElement, parser: Parser<unknown>, text: string | null, old?: unknown): Reading {
  const outer = currentReading
  const reading: Reading = { _value: undefined, _outcome: Outcome.Read, _reason: undefined, _readWith: undefined }
  currentReading = reading
  try {
    requireFunction(parser, 'its parser')
    reading._value = within(undefined, parser, undefined, text, host, old)
  } catch (error) {
    noteFault(reading, error)
    if (text !== null) reading._value = tryParser(host, parser, null, old)._value
  }
  currentReading = outer
  return reading
}

/** Reads `text` for a key, and reports a fault. */
export function runParser(key: ReadingKey, parser: Parser<unknown>, text: string | null, old?: unknown): Reading {
  const reading = tryParser(key._host, parser, text, old)
  if (reading._outcome === Outcome.Fault)
    report(key._host, `cannot read ${nameOf(key._name)} from "${text}":`, reading._reason)
  return reading
}
