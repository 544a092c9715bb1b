// Runs parsers for keys. A parser is not told its key, so this file remembers it for the error message.
import { nameOf, report } from '../diagnostics/report.js'
import type { Parser } from '../element/host/types.js'
import type { Slot } from '../element/state/key-node.js'
import { within } from '../signals/graph/graph.js'
import { requireFunction } from '../signals/graph/validate.js'

/** How a text was read. */
export const enum Outcome {
  Read,
  /** The text held nothing, so the result is the fallback. */
  Blank,
  /** The text was unreadable, so the result is the fallback. */
  Fault,
}

/** How the latest `parse` went. */
export let outcome = Outcome.Read

let reading: Slot | undefined

function fault(text: string | null, reason: unknown, host?: HTMLElement): void {
  if (!reading || outcome !== Outcome.Fault)
    report(reading?._host ?? host, `cannot read ${reading ? nameOf(reading._key) : 'a value'} from "${text}":`, reason)
  outcome = Outcome.Fault
}

/** Makes a parser from `read`, which gets trimmed, non-empty text and throws if that is unreadable. */
export const createParser =
  <T>(fallback: T, read: (text: string, host?: HTMLElement) => T | null): Parser<T> =>
  (value, host) => {
    const text = value?.trim()
    try {
      if (text) return read(text, host) ?? fallback
      if (outcome === Outcome.Read) outcome = Outcome.Blank
    } catch (error) {
      fault(value, error, host)
    }
    return fallback
  }

/** Reads `text` for a key, untracked. If the parser throws, its result for an absent text is the fallback. */
export function parse(slot: Slot, parser: Parser<unknown>, text: string | null, old?: unknown): unknown {
  const outer = reading
  reading = slot
  outcome = Outcome.Read
  try {
    return within(undefined, requireFunction(parser, 'its parser'), undefined, text, slot._host, old)
  } catch (error) {
    fault(text, error)
    try {
      return within(undefined, parser, undefined, null, slot._host, old)
    } catch {
      // One error is enough. Without a fallback the key stays as it is.
    }
  } finally {
    reading = outer
  }
}
