// Who writes over whom. No other file reads or writes the author of a key.

import { outerNode } from '../../dom/nodes.js'
import type { Signal } from '../../signals/common/types.js'
import { Flag } from '../../signals/graph/flags.js'
import { callUntracked, readSignal } from '../../signals/graph/values.js'
import { latestSwap } from './origin.js'

/** Who wrote a key last, weakest first. */
export const enum Author {
  None,
  /** Its parser, for an absent text. */
  Default,
  /** An `init` value of `''`, `[]` or `false`, which only declares the type. */
  Blank,
  /** The server, in the place of a binding. */
  Content,
  /** The client, which has sent the value with a form, and lets the server's answer replace it. */
  Submitted,
  Init,
  Attribute,
  Context,
  Set,
  Derived,
  Passed,
}

/** For each kind of writer, the strongest author that it writes over. */
export const enum Writer {
  Default = Author.None,
  Blank = Author.Default,
  /** Content that came with the page. */
  Content = Author.Blank,
  /** Content that has changed with no swap, and a named control beside a text. */
  LateContent = Author.Content,
  /** Content that a swap or a morph has brought since the key was written. */
  FreshContent = Author.Submitted,
  /** Fresh content under `data-ui-server-wins`. */
  WinningContent = Author.Set,
  Init = Author.Content,
  FirstAttribute = Author.Context,
  Attribute = Author.Set,
  Context = Author.Set,
  /** `null`, assigned to a property. */
  Clearing = Author.Set,
}

/** What authorship keeps for a key. */
export interface Authored {
  _flags: number
  _value: unknown
  _author: Author
  /** The latest swap when the key was written. Only what a later one brings is fresh. */
  _writtenAt: number
  /** For a key that holds a signal, the value that the author gave it. */
  _lentValue?: unknown
  /** Stands for what the client wrote last, once a form has sent that. Its next write drops this, even of the same value. */
  _sentToken?: object
}

/** The author of a key. Anybody may set a signal that it holds, and is its author then. */
export function authorOf(key: Authored): Author {
  const isOvertaken =
    key._flags & Flag.HoldsSignal &&
    key._author <= Author.Submitted &&
    callUntracked(readSignal, key._value as Signal<unknown>) !== key._lentValue
  return isOvertaken ? Author.Set : key._author
}

/** Whether that kind of writer may write the key. */
export const mayWrite = (key: Authored, writer: Writer): boolean => authorOf(key) <= (writer as number)

/** Records who gives a key `value`. */
export function recordAuthor(key: Authored, author: Author, value?: unknown): void {
  key._author = author
  key._writtenAt = latestSwap
  if (key._sentToken && author > Author.Submitted) key._sentToken = undefined
  if (key._flags & Flag.HoldsSignal) key._lentValue = value
}

/** Makes a key that was handed to the server that of `author` again. That is no write, so the token stays. */
export function restoreAuthor(key: Authored, author: Author): void {
  key._author = author
}

/** The kind of writer that fresh content in `target` is. */
export function freshWriterAt(target: Element): Writer {
  for (let node: Node | null | undefined = target; node; node = outerNode(node))
    if ((node as Element).hasAttribute?.('data-ui-server-wins')) return Writer.WinningContent
  return Writer.FreshContent
}

/** Whether a binding's content counts as empty. */
export const isBlank = (content: unknown): boolean => (typeof content === 'string' ? !content.trim() : content == null)

/** Whether a starting value says no more than its type. */
export const isBlankValue = (value: unknown): boolean =>
  value === '' || value === false || (Array.isArray(value) && !value.length)
