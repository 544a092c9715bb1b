// A state whose value is kept as a text outside the page's scripts, under a name.

import { Author, isBlankValue, recordAuthor } from '../../element/state/authorship.js'
import type { KeyNode, Yielding } from '../../element/state/key-node.js'
import { cached } from '../../signals/common/cached.js'
import { batch } from '../../signals/graph/batch.js'
import { active, notify, track, untrack } from '../../signals/graph/graph.js'
import { checkReceiver, Source } from '../../signals/graph/nodes.js'
import { sameItems } from '../../signals/graph/values.js'
import { MemoNode } from '../../signals/primitives/memo.js'
import { nodeOptions } from '../../signals/primitives/options.js'
import { StateNode } from '../../signals/primitives/state.js'

/** For each name, a node that changes when its text may have. States compare their own text. */
const changes = /* @__PURE__ */ new Map<string, Source>()

/** Has the states of that name read their text again, or else all states. */
export function announceText(name?: string | null): void {
  const due = name == null ? [...changes.values()] : [changes.get(name)]
  batch(() => {
    for (const change of due) if (change) notify(change)
  })
}

/** Reads its text on each `get`. While there is none, a blank fallback yields to the server's content. */
export abstract class TextState<T extends {}> extends StateNode<T> implements Yielding {
  _name: string
  _fallback: T
  /** The server's content, which stands in for a blank fallback. */
  _served: T | undefined
  /** The text that `_value` was read from. */
  _text: string | null = null
  /** Whether that text gave the value. */
  _isFromText = false
  /** Shields readers from writes that change nothing here. */
  _watchedText = new MemoNode<unknown[]>(
    () => {
      track(cached(changes, this._name, () => new Source()))
      return [this._readText(), this._served]
    },
    nodeOptions<unknown[]>({ equals: sameItems }),
  )

  constructor(name: string, fallback: T) {
    super(fallback)
    this._name = name
    this._fallback = fallback
  }

  abstract _readText(): string | null

  /** The value of a text, unless that is unreadable. */
  abstract _parse(text: string): T | undefined

  _yields(): boolean {
    untrack(() => this.get())
    return !this._isFromText && isBlankValue(this._fallback)
  }

  _yieldTo(key: KeyNode): void {
    if (this._yields()) recordAuthor(key, Author.Blank, this._value)
  }

  _standIn(value: unknown): boolean {
    if (!this._yields()) return false
    this._value = this._served = value as T
    announceText(this._name)
    return true
  }

  /** Takes a value whose text has just been written. */
  _keep(value: T, text: string | null): void {
    this._value = value
    this._text = text
    this._isFromText = text !== null
    announceText(this._name)
  }

  override get(): T {
    if (DEVELOPMENT) checkReceiver(this, 'get')
    if (active._reader) this._watchedText.get()
    const text = this._readText()
    if (text !== this._text) {
      const value = text === null ? undefined : this._parse(text)
      this._text = text
      this._isFromText = value !== undefined
      this._value = value ?? this._served ?? this._fallback
    }
    return this._value
  }
}
