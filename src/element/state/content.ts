// Server-rendered content as the value of a key.

import { shorthands } from '../../parsers/built-in.js'
import { Outcome, outcome, parse } from '../../parsers/reading.js'
import { Flag } from '../../signals/graph/flags.js'
import { entryOf, parserOf } from '../host/plan.js'
import { type Parser, RESET } from '../host/types.js'
import { peek } from '../read.js'
import { type ContentHolder, Origin, replaceSignal, type Slot, storeValue } from './key-node.js'

/** Whether a binding's content counts as empty. */
export const isBlank = (content: unknown): boolean => (typeof content === 'string' ? !content.trim() : content == null)

/** Sets a key to `content`, in the key's type. Returns whether the content could serve. */
function take(slot: Slot, content: unknown, isReset?: boolean): boolean {
  const current = peek(slot)
  const parser = parserOf(slot._host, slot._key) ?? (entryOf(shorthands, typeof current) as Parser<unknown> | undefined)
  const isText = typeof content === 'string'
  let value: unknown
  if (!isBlank(content))
    if (isText && parser) value = parse(slot, parser, content, current)
    // Whether a class is set, say, tells nothing about a number.
    else if (current === undefined || typeof current === typeof content) value = content
  if (isReset && parser) value ??= parse(slot, parser, null, current)
  if (value == null) return false
  const override = isText ? (parser && outcome === Outcome.Fault) || content : undefined
  storeValue(slot, value, Origin.Content, isReset ? RESET : override)
  return true
}

/** Tells a key of a new binding. A key that has nothing better starts from that binding's content. */
export function offerContent(slot: Slot, holder: ContentHolder): void {
  const isTaken = slot._origin <= Origin.Default && take(slot, holder._serverContent())
  if (isTaken || !slot._holder || slot._holder._flags & Flag.Disposed) slot._holder = holder
}

/** Returns a writable key to what the server rendered in its first binding. */
export function resetKey(slot: Slot): void {
  if (!take(slot, slot._holder?._serverContent(), true)) replaceSignal(slot, undefined, Origin.None)
  // There is no content to go back to yet. The first binding will offer it.
  else if (!slot._holder && slot._origin === Origin.Content) slot._origin = Origin.Default
}
