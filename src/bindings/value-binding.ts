// The base of the value bindings: compare, write, and remember what the server rendered.

import { trace } from '../diagnostics/warnings.js'
import { ownerFor } from '../element/host/core.js'
import type { HostEffect } from '../element/host/host-effect.js'
import { RESET, UNSET } from '../element/host/types.js'
import { attachAbove, type DeferringBinding } from '../element/selection/deferred.js'
import { Author, authorOf, mayWrite, Writer } from '../element/state/authorship.js'
import { warnOfSource, warnOfWriting } from '../element/state/key-mistakes.js'
import { type ContentSource, Display, KeyNode, owningKeyOf, parserFor, peekKey } from '../element/state/key-node.js'
import { keepsContent, offerContent, takeContent } from '../element/state/server-content.js'
import { type Sleeper, trySleeping, wakeBindings } from '../element/state/sleeping.js'
import type { Formatting } from '../parsers/reading.js'
import { isAsync } from '../signals/common/validate.js'
import { Flag } from '../signals/graph/flags.js'
import type { ReaderPlace } from '../signals/graph/links.js'
import type { Reader } from '../signals/graph/nodes.js'
import { isIdentical } from '../signals/graph/values.js'
import { warnOfOverwrittenText, watchForUndoing } from './mistakes.js'
import { SourceBinding } from './source-binding.js'

/** A kind of thing that can be bound, such as an attribute. One object serves all names and targets. */
export interface Aspect<T = unknown, Saved = unknown, Target extends Element = Element> {
  _kind: string
  /** The live value, or `null` if there is none. */
  _read(target: Target, name: string): T | null | undefined
  _write(target: Target, name: string, value: T, saved: Saved): void
  _remove?(target: Target, name: string): void
  /** Turns a source's value into the type that `_read` gives. */
  _convert?(value: unknown, name: string, binding: ValueBinding): T | null
  /** Turns what `_read` gave into what a key is offered. */
  _toContent?(live: T | null | undefined, name: string): unknown
  /** Keeps what the value alone cannot bring back, before the first write. `_restore` gets it, unless it is `undefined`. */
  _save?(target: Target, name: string): Saved
  _restore?(target: Target, name: string, saved: Saved & {}): void
  /** Set if a text, a boolean or a number's digits that `_read` gives need no writing. */
  _isPlain?: boolean
  /** Set if `_read` may give another value than the one that was written. */
  _isInexact?: boolean
  /** Set if the user changes it, as they do a control. */
  _isOperable?: boolean
  /** The class of its bindings, unless that is the plain one. */
  _binding?: typeof ValueBinding
}

/** What the server rendered in one aspect. It is recorded just before the client's first write. */
interface Original {
  _value: unknown
  _saved: unknown
  /** What the client left there last. A binding that has not run yet knows it from here. */
  _shown: unknown
}

const ORIGINALS = /* @__PURE__ */ Symbol()

/** The records live on the target, by kind and name, and so outlast connections and hosts. */
type Recorded = Element & { [ORIGINALS]?: Record<string, Original> }

/** Keeps one aspect of one target in step with a source. */
export class ValueBinding extends SourceBinding implements ContentSource, Sleeper {
  declare _target: Recorded
  _aspect: Aspect
  /** What the binding last saw or left in the DOM. */
  _shown: unknown = undefined
  /** Set while the binding stands for its own selection. */
  _selector: string | undefined = undefined
  _placeAtKey: ReaderPlace | undefined = undefined

  constructor(
    owner: Reader,
    host: HTMLElement,
    target: Element,
    index: number,
    source: unknown,
    aspect: Aspect,
    name: string,
  ) {
    super(owner, host, target, index, source)
    this._aspect = aspect
    this._name = name
    this._startInFrame()
    if (DEVELOPMENT && aspect._kind === 'text') warnOfSource(host, source, true)
    if (!(this._source instanceof KeyNode)) return
    const earlier = this._source._contentSource as ValueBinding | undefined
    if (earlier?._target === target && earlier._aspect === aspect && earlier._name === name)
      this._shown = earlier._shown
    offerContent(this._source, this)
  }

  override _execute(): void {
    const key = this._source
    // `null` stands for `UNSET`, which the tracked read translates.
    if (!(key instanceof KeyNode) || key._value === null || !trySleeping(this, key)) super._execute()
    else if (!this._plainlyShows(key)) this._apply(key._value)
  }

  /** A shortcut: most of a served page agrees with its keys, which this tells without converting the value. */
  _plainlyShows(key: KeyNode): boolean {
    const value = key._value
    const hasFormat = key._display !== Display.Value || (parserFor(key) as Formatting)?._format
    return (
      !!this._aspect._isPlain && !hasFormat && this._readLive() === (typeof value === 'number' ? `${value}` : value)
    )
  }

  override _attachment(): HostEffect {
    const source = this._source
    const isKey = source instanceof KeyNode
    if (isKey) wakeBindings(source)
    return attachAbove(this, bindAspect(isKey ? source._name : source, this._aspect, this._name))
  }

  _original(): Original | undefined {
    return this._target[ORIGINALS]?.[this._aspect._kind + this._name]
  }

  _record(served: unknown): Original {
    const { _target: target, _aspect: aspect, _name: name } = this
    const original = { _value: served, _shown: served, _saved: aspect._save?.(target, name) }
    return ((target[ORIGINALS] ??= {})[aspect._kind + name] = original)
  }

  _forget(): void {
    delete this._target[ORIGINALS]?.[this._aspect._kind + this._name]
  }

  _readLive(): unknown {
    return (this._shown = this._aspect._read(this._target, this._name) ?? null)
  }

  _serverContent(): unknown {
    const original = this._original()
    const live = original ? original._value : this._readLive()
    return this._aspect._toContent ? this._aspect._toContent(live, this._name) : live
  }

  _offer(key: KeyNode, isReset?: boolean): boolean {
    // `false` and `[]` yield to controls alone: a panel that is open without script may start closed with it.
    const yields = isReset || this._aspect._isOperable || authorOf(key) !== Author.Blank || peekKey(key) === ''
    return yields && takeContent(key, this._serverContent(), isReset)
  }

  _apply(value: unknown): void {
    const source = this._source
    const key = source instanceof KeyNode ? source : undefined
    const owningKey = key && owningKeyOf(key)
    if (owningKey?._display === Display.Reset) value = RESET
    else if (owningKey?._display && !this._original()) {
      const seen = this._shown
      const content = this._serverContent()
      // The content has changed since the binding saw it, as streamed text does.
      const hasChanged = seen !== undefined && seen !== this._shown && mayWrite(key as KeyNode, Writer.LateContent)
      if (
        keepsContent(owningKey, content, this._aspect._kind === 'text' ? this._target : undefined) ||
        (hasChanged && (isTranslated(this) || this._offer(owningKey)))
      )
        return
    }
    // Only the host's own attributes can come back to the key.
    const reflected = this._target === this._host ? key : undefined
    if (reflected) reflected._flags |= Flag.Reflecting
    try {
      this._show(value)
    } finally {
      if (reflected) reflected._flags &= ~Flag.Reflecting
    }
  }

  _show(value: unknown): void {
    const aspect = this._aspect
    if (value === UNSET && aspect._remove) this._write(null)
    else if (value == null || value === RESET || value === UNSET) this._restore()
    else this._write(aspect._convert ? aspect._convert(value, this._name, this) : value)
  }

  /** A value as the parser of the binding's key writes it. If it `isReadBack`, the key starts from this place. */
  _spell(value: unknown, isReadBack: boolean, isText?: boolean): string {
    const key = this._source
    const parser = key instanceof KeyNode && (parserFor(key) || parserFor(owningKeyOf(key)))
    if (DEVELOPMENT && parser && isReadBack) warnOfWriting(key, parser, String(value), value)
    return (
      (parser as Formatting | undefined)?._format?.(
        value,
        this._host,
        isText ? (this._serverContent() as string) : undefined,
      ) ?? String(value)
    )
  }

  _write(value: unknown): void {
    const { _target: target, _aspect: aspect, _name: name } = this
    const live = this._readLive()
    if (isIdentical(live, value)) return
    if (DEVELOPMENT) trace(this._host, 'writes', `${aspect._kind} ${name}`.trim(), value, target)
    if (DEVELOPMENT) warnOfOverwrittenText(this, live, value)
    const original = this._original() ?? this._record(live)
    if (value === null) aspect._remove?.(target, name)
    else aspect._write(target, name, value, original._saved)
    original._shown = this._shown = aspect._isInexact ? this._readLive() : value
    if (DEVELOPMENT) watchForUndoing(this)
  }

  _restore(): void {
    const original = this._original()
    if (original) {
      if (original._saved === undefined) this._write(original._value)
      else this._aspect._restore?.(this._target, this._name, original._saved as {})
      this._forget()
    }
    this._readLive()
  }
}

/** Chrome's translator wraps the text that it has rewritten, which is no server content. */
export const isTranslated = ({ _aspect: aspect, _target: target }: ValueBinding) =>
  aspect._kind === 'text' && target.firstElementChild?.localName === 'font'

/** A binding that fits any host and target. */
export type AspectBinding = (host: HTMLElement, target: Element, index?: number) => void

/** Makes a value binding. */
export function bindAspect<T, Saved, Target extends Element>(
  source: unknown,
  aspect: Aspect<T, Saved, Target>,
  name: string,
): AspectBinding {
  const bind: AspectBinding & DeferringBinding = (host, target, index = 0, selectionOwner?: Reader) => {
    const owner = selectionOwner ?? ownerFor(host)
    const node = owner && new (aspect._binding ?? ValueBinding)(owner, host, target, index, source, aspect, name)
    return selectionOwner && node
  }
  // The task of an async function is made for one target, and could not be bound to the next.
  bind._defersAttachment = typeof source !== 'function' || !isAsync(source as () => unknown)
  return bind
}
