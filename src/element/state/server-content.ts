// Server-rendered content as the value of a key.

import { shorthands } from '../../parsers/built-in.js'
import { Outcome, type Parser, runParser } from '../../parsers/reading.js'
import { isWriting } from '../../scheduler/frame.js'
import { batch, endChange, runEffects, startChange } from '../../signals/graph/batch.js'
import { Flag } from '../../signals/graph/flags.js'
import { entryOf, parserOf } from '../host/plan.js'
import { Author, Display, isBlank, mayWrite, Reach } from './authorship.js'
import { type ContentHolder, type KeyNode, peekKey, replaceKey, storeValue } from './key-node.js'

/** While a swap is being bound: the keys that have taken its content. The first binding of each decides. */
export let swappedKeys: Set<KeyNode> | undefined

/** Runs `action`, and the effects that it wakes. If it `isSwap`, the bindings that they make hold fresh content. */
export function bindChanges(action: () => void, isSwap: boolean): void {
  const outer = swappedKeys
  batch(() => {
    swappedKeys = isSwap ? new Set() : undefined
    startChange()
    try {
      action()
      runEffects()
    } finally {
      swappedKeys = outer
      endChange()
    }
  })
}

/** Sets a key to `content`, in the key's type. Returns whether the content could serve. */
export function takeContent(key: KeyNode, content: unknown, isReset?: boolean): boolean {
  const current = peekKey(key)
  const parser = parserOf(key._host, key._name) ?? (entryOf(shorthands, typeof current) as Parser<unknown> | undefined)
  let value: unknown
  let display = Display.ReadFrom
  if (!isBlank(content))
    if (typeof content === 'string' && parser) {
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

/** Tells a key of a new binding, or of one whose content a morph has changed. */
export function offerContent(key: KeyNode, holder: ContentHolder): void {
  const old = key._holder
  const isVacant = !old || old === holder || old._flags & Flag.Disposed
  // A target may also have been replaced while its host was out of the page.
  const isFresh = swappedKeys ? !swappedKeys.has(key) : old && isVacant && !isWriting && !old._target?.isConnected
  const isTaken = mayWrite(key, isFresh ? Reach.FreshContent : Reach.Content) && holder._offer(key)
  if (isTaken || isVacant) key._holder = holder
  if (isTaken) swappedKeys?.add(key)
  // The server has emptied the place that the value came from.
  else if (isFresh && isVacant && key._author === Author.Content) resetKey(key)
}

/** Returns a writable key to what the server rendered in its first binding. */
export function resetKey(key: KeyNode): void {
  const holder = key._holder
  if (!(holder ? holder._offer(key, true) : takeContent(key, null, true))) replaceKey(key, undefined, Author.None)
  // There is no content to go back to yet. The first binding will offer it.
  else if (!holder && key._author === Author.Content) key._author = Author.Default
}
