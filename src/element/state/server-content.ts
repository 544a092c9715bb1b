// Server-rendered content as the value of a key.

import { shorthands } from '../../parsers/built-in.js'
import { Outcome, type Parser, runParser, tryParser } from '../../parsers/reading.js'
import { isWriting } from '../../scheduler/frame.js'
import { coreOf } from '../host/core.js'
import { entryOf, parserOf } from '../host/plan.js'
import { Author, authorOf, freshWriterAt, isBlank, mayWrite, recordAuthor, Writer } from './authorship.js'
import {
  type ContentSource,
  Display,
  isGone,
  type KeyNode,
  owningKeyOf,
  peekKey,
  replaceKey,
  storeValue,
} from './key-node.js'
import { latestSwap, originOf } from './origin.js'

/** Sets a key to `content`, in the key's type. Returns whether the content could serve. */
export function takeContent(key: KeyNode, content: unknown, isReset?: boolean): boolean {
  const current = peekKey(key)
  const parser = parserOf(key._host, key._name) ?? (entryOf(shorthands, typeof current) as Parser<unknown> | undefined)
  let value: unknown
  let display = Display.ReadFrom
  if (!isBlank(content))
    if (typeof content === 'string' && parser) {
      // A text may spell a control's value in any way.
      if (key._contentSource?._isControl && tryParser(key._host, parser, content)._outcome === Outcome.Fault)
        return false
      const reading = runParser(key, parser, content, current)
      value = reading._value
      if (reading._outcome === Outcome.Fault) display = Display.Fallback
    }
    // Whether a class is set, say, tells nothing about a number.
    else if (current === undefined || typeof current === typeof content) value = content
  if (isReset && parser) value ??= runParser(key, parser, null, current)._value
  if (value != null) storeValue(key, value, Author.Content, isReset ? Display.Reset : display, content)
  return value != null
}

/** Whether the server has brought `target`, or morphed it, since the key was written and `host` connected. */
export function hasArrived(key: KeyNode, host: HTMLElement, target: Element, isMorphed?: boolean): boolean {
  const since = Math.max(key._writtenAt, coreOf(host)._connectedAt)
  return since < latestSwap && (isMorphed || originOf(target, host) > since)
}

/** The same, or whether the key's last target was replaced while the host was out of the page, where no observer looks. */
export function isFresh(key: KeyNode, host: HTMLElement, target: Element, isMorphed?: boolean): boolean {
  const old = key._contentSource
  return hasArrived(key, host, target, isMorphed) || (!!old && isGone(old) && !isWriting && !old._target?.isConnected)
}

/** Whether a key that is passed takes the server's content from the children. A blank one starts that way. */
export const takesFromChildren = (key: KeyNode): boolean =>
  authorOf(key) === Author.Blank ||
  (authorOf(key) === Author.Default && key._value === '') ||
  (!!key._contentSource && key._contentSource._host !== key._host)

/** Gives a blank key that is passed the value which the child has from its attribute. */
export function offerToParent(key: KeyNode, value: unknown): void {
  if (takesFromChildren(key) && mayWrite(key, Writer.Content) && typeof value === typeof peekKey(key))
    storeValue(key, value, Author.Content)
}

/** Tells a key of a new binding, or of one whose content `isMorphed`. */
export function offerContent(own: KeyNode, contentSource: ContentSource, isMorphed?: boolean): void {
  const key = owningKeyOf(own)
  const target = contentSource._target as Element
  if (key !== own) {
    if (isGone(own._contentSource)) own._contentSource = contentSource
    if (!takesFromChildren(key)) return
  }
  const isVacant = !key._contentSource || key._contentSource === contentSource || isGone(key._contentSource)
  // A shortcut for a page as it was served: before any swap, and with no earlier target, nothing is fresh.
  const mayBeFresh = latestSwap || key._contentSource
  const writer = mayBeFresh && isFresh(key, key._host, target, isMorphed) ? freshWriterAt(target) : Writer.Content
  const isAllowed = mayWrite(key, writer)
  const isTaken = isAllowed && contentSource._offer(key)
  if (isTaken || isVacant) key._contentSource = contentSource
  // The server has emptied the place that the value came from.
  if (isAllowed && !isTaken && isVacant && !mayWrite(key, Writer.Content)) resetKey(key)
}

/** Whether the server's `content` stays in a binding's place, although it is not the key's value as written. */
export function keepsContent(key: KeyNode, content: unknown, text: Element | undefined): boolean {
  const isSpelling =
    key._display === Display.Beside && !!text && originOf(text, key._host) >= (key._controlOrigin as number)
  return isSpelling || key._display === Display.Fallback ? !isBlank(content) : key._readFrom === content
}

/** Returns a writable key to what the server rendered in its first binding. */
export function resetKey(key: KeyNode): void {
  const contentSource = key._contentSource
  if (!(contentSource ? contentSource._offer(key, true) : takeContent(key, null, true)))
    replaceKey(key, undefined, Author.None)
  // There is no content to go back to yet. The first binding will offer it.
  else if (!contentSource && authorOf(key) === Author.Content) recordAuthor(key, Author.Default, peekKey(key))
}
