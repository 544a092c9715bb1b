// The base of the value bindings: compare, write, and remember what the server rendered.

import { trace } from '../diagnostics/warnings.js'
import { ownerFor } from '../element/host/core.js'
import { type AnyHostBinding, RESET, UNSET, type ValueSource } from '../element/host/types.js'
import { isBlank, offerContent } from '../element/state/content.js'
import { type ContentHolder, KeyState, Slot } from '../element/state/key-node.js'
import type { Reader } from '../signals/graph/nodes.js'
import { isFunction, requireFunction } from '../signals/graph/validate.js'
import { isIdentical } from '../signals/graph/values.js'
import { SourceBinding } from './source-binding.js'

/** How to read and write one aspect of an element. */
export interface ElementUpdater<Target extends Element, T> {
  /** The live value, or `null` if there is none. */
  read(target: Target): T | null | undefined
  /** Writes a value that differs from the live one. */
  update(target: Target, value: T): void
  /** Removes the value: for `UNSET`, and to go back to a server that rendered none. */
  delete?(target: Target): void
  /** Tells this aspect from the target's others, so that its server value is found again after a reconnect. */
  name?: string
}

/** An updater with what only the built-in bindings need. */
export interface Updater<Target extends Element = Element, T = unknown> extends ElementUpdater<Target, T> {
  name: string
  /** `likely` is what the live value probably is. */
  read(target: Target, likely?: T): T | null | undefined
  /** Turns a value into the type that `read` gives. */
  _convert?(value: unknown): T
  /** Set if `update` takes `null`, to go back to a server that rendered none. */
  _takesNull?: boolean
  /** Set if the aspect is the content of a node. Elements in it are kept, and come back with it. */
  _container?(target: Target): ParentNode
  /** Set if the content comes back as nodes even without elements, since `update` would need a `TrustedHTML`. */
  _keepsNodes?: boolean
}

/** What the server rendered in one aspect. It is recorded just before the client's first write. */
interface Original {
  _name: string
  /** The record of the target's next aspect. */
  _next: Original | undefined
  _value: unknown
  _nodes: Node[] | undefined
  /** What the client wrote last. */
  _written: unknown
}

const ORIGINALS = /* @__PURE__ */ Symbol()

/** The records live on the target, and so outlast connections and hosts. */
type Recorded = Element & { [ORIGINALS]?: Original }

/** Keeps one aspect of one target in step with a source. */
export class ValueBinding extends SourceBinding implements ContentHolder {
  declare _target: Recorded
  _updater: Updater
  /** What the latest run left in the DOM. */
  _shown: unknown = undefined

  constructor(owner: Reader, host: HTMLElement, target: Element, index: number, source: unknown, updater: Updater) {
    super(owner, host, target, index, source)
    this._updater = updater
  }

  /** Offers the server's content to the key, and asks for the first write. */
  _begin(): void {
    this._startInFrame()
    if (this._source instanceof Slot) offerContent(this._source, this)
  }

  _original(): Original | undefined {
    let original = this._target[ORIGINALS]
    while (original !== undefined && original._name !== this._updater.name) original = original._next
    return original
  }

  _forgetOriginal(): void {
    const original = this._original()
    let previous = this._target[ORIGINALS]
    if (previous === original) this._target[ORIGINALS] = original?._next
    else for (; previous; previous = previous._next) if (previous._next === original) previous._next = original?._next
  }

  _serverContent(): unknown {
    const original = this._original()
    const content = original ? original._value : this._updater.read(this._target)
    // Templates indent their text.
    return this._updater._container ? (content as string).trim() : content
  }

  _apply(value: unknown): void {
    const source = this._source
    if (source instanceof Slot) this._showKey(source, value)
    else this._show(value)
  }

  _showKey(source: Slot, value: unknown): void {
    const override = source._value instanceof KeyState && source._value._override
    if (override && override !== RESET && !this._original()) {
      const content = this._serverContent()
      if (override === true ? !isBlank(content) : override === content) return
    }
    source._writing = true
    try {
      this._show(override === RESET ? override : value)
    } finally {
      source._writing = false
    }
  }

  _show(value: unknown): void {
    const updater = this._updater
    if (value === UNSET && updater.delete) this._write(null)
    else if (value == null || value === RESET || value === UNSET) this._restore()
    else this._write(updater._convert ? updater._convert(value) : value)
  }

  _write(value: unknown): void {
    const { _target: target, _updater: updater } = this
    const live = updater.read(target, this._shown ?? value)
    this._shown = value
    if (isIdentical(live ?? null, value)) return
    if (DEVELOPMENT) trace(this._host, 'writes', updater.name, value, target)
    const original = this._original()
    if (original) original._written = value
    else {
      const container = updater._container?.(target)
      const nodes = container && (updater._keepsNodes || container.firstElementChild) ? snapshot(container) : undefined
      target[ORIGINALS] = {
        _name: updater.name,
        _next: target[ORIGINALS],
        _value: live,
        _nodes: nodes,
        _written: value,
      }
    }
    if (value === null && updater.delete) updater.delete(target)
    else updater.update(target, value)
  }

  _restore(): void {
    const original = this._original()
    if (!original) return
    if (original._nodes) this._updater._container?.(this._target).replaceChildren(...original._nodes)
    else if (original._value != null || this._updater.delete || this._updater._takesNull)
      this._write(original._value ?? null)
    this._forgetOriginal()
  }

  override _resync(): void {
    // What the morph left in place of the client's value is the server's content now.
    if (!Object.is(this._updater.read(this._target) ?? null, this._original()?._written)) this._forgetOriginal()
  }
}

/** Text nodes are copied, since writing reuses them. Elements are kept as they are, with their listeners. */
const snapshot = (container: ParentNode): Node[] =>
  [...container.childNodes].map((node) => (node.nodeType === 3 ? node.cloneNode() : node))

/** Makes a value binding from a built-in updater. */
export const bindAspect =
  <Target extends Element, T>(source: unknown, updater: Updater<Target, T>): AnyHostBinding<Target> =>
  (host, target, index = 0) => {
    const owner = ownerFor(host)
    if (owner) new ValueBinding(owner, host, target, index, source, updater as Updater)._begin()
  }

/**
 * Makes a value binding of your own, with the frame queue, adoption and `RESET` of the built-in ones.
 * It applies no guards: `update` writes what it is given.
 * @example
 * const setScroll = (source: ValueSource<number>) =>
 *   updateElement(source, { read: (target) => target.scrollTop, update: (target, top) => target.scrollTo({ top }) })
 */
export const updateElement =
  <T, Target extends Element = Element>(
    source: ValueSource<NoInfer<T>, Target>,
    updater: ElementUpdater<Target, T>,
  ): AnyHostBinding<Target> =>
  (host, target, index = 0) => {
    const { read, update, delete: remove, name } = updater
    requireFunction(read, 'read')
    requireFunction(update, 'update')
    const key = isFunction(source) || typeof source === 'object' ? '' : String(source)
    return bindAspect<Target, T>(source, {
      name: `custom ${name ?? `${key} ${read}`}`,
      read: (element) => read.call(updater, element),
      update: update.bind(updater),
      delete: remove?.bind(updater),
    })(host, target, index)
  }
