import { nameOf, report } from '../diagnostics/report.js'
import type { Cleanup, Signal } from '../signals/common/types.js'
import { requireFunction } from '../signals/common/validate.js'
import { isSignal } from '../signals/graph/nodes.js'
import { type EffectCallback, withAbort } from '../signals/primitives/effect.js'
import { defineClass } from './define.js'
import { startEffect } from './host/core.js'
import { attributesFor } from './host/names.js'
import { overrideMember, parsedKeysOf, planOf, type Statics } from './host/plan.js'
import type { Fields, KeyOf, NamesOf, StartValues, ValueOf, WrittenTo } from './host/state-types.js'
import type { AnyName, AnyState, AttributeMapping, HasState, HostBinding, Key } from './host/types.js'
import { attributeChanged, connect, disconnect, move } from './lifecycle.js'
import { noteSet } from './mistakes.js'
import { accessorsOf, upgradeProperties } from './properties.js'
import type { DetailOf } from './selection/event-types.js'
import { notifyStructure } from './selection/observer.js'
import { dispatch } from './selection/on.js'
import type { ElementOf, FitsOf } from './selection/selector-types.js'
import { type HostSelection, LiveSelection } from './selection.js'
import type { Passable } from './sharing/pass.js'
import { Author } from './state/authorship.js'
import { noteRead, warnOfTypo } from './state/key-mistakes.js'
import { readKey, replaceKey, signalOf } from './state/key-node.js'
import { assignKey, keyOf } from './state/keys.js'

/**
 * A live set of elements, from `first`, `all` or `self`.
 * @example
 * const countOf = (selection: Selection) => selection.targets.length
 */
export type Selection<
  Target extends Element = HTMLElement,
  Host = UIElement,
  Names = AnyName,
  Fits = {},
> = HostSelection<Target, Host, Names, Fits>

/**
 * Ties a target to its host, until the returned cleanup runs.
 * @example
 * const autofocus: Binding<HTMLInputElement> = (host, target) => target.focus()
 */
export type Binding<Target extends Element = HTMLElement, Host = UIElement> = HostBinding<Target, Host>

// Node has no `HTMLElement`, and must still be able to load a module that subclasses and defines.
const Base = /* @__PURE__ */ (() => globalThis.HTMLElement ?? Object)()

/**
 * The base class of components that enhance server-rendered HTML. `State` types the keys and values.
 * @example
 * class LikeButton extends UIElement<{ count: number }> {
 *   static attributeMapping = { count: 'integer' }
 *   connectedCallback() {
 *     this.first('button').on('click', () => this.set('count', (n) => n + 1))
 *     this.first('.count').sync(setText('count'))
 *   }
 * }
 * LikeButton.define('like-button')
 */
export abstract class UIElement<State extends object = AnyState> extends Base {
  /** The tag that `define` uses by default. */
  declare static localName?: string
  /** A parser for each key that has an attribute. */
  declare static attributeMapping?: AttributeMapping
  /** Keys that are also properties of the element. */
  declare static properties?: readonly string[]
  /** Keys that the element serves to its descendants as contexts. */
  declare static providedContexts?: readonly Key[]
  /** Keys that the element fills from the nearest provider. */
  declare static consumedContexts?: readonly Key[]

  /** Where `define` registers. Default: `customElements`. */
  static get registry(): CustomElementRegistry {
    // Not a field: its assignment would keep the class in bundles that do not use it.
    return globalThis.customElements
  }

  static set registry(value: CustomElementRegistry) {
    overrideMember(this, 'registry', value)
  }

  /** Attributes that become keys. Default: the keys that have a parser in a static member. */
  static get observedAttributes(): readonly string[] {
    return attributesFor(parsedKeysOf(planOf(this)))
  }

  static set observedAttributes(value: readonly string[]) {
    overrideMember(this, 'observedAttributes', value)
  }

  /** Registers the class and returns it. If the name is taken, the first class stays. */
  static define<Class extends abstract new () => HTMLElement>(this: Class, name?: string): Class {
    const statics = this as unknown as Statics
    defineClass(statics, name ?? (statics.localName as string), UIElement.prototype)
    return this
  }

  /** Starting values: a value, a signal, a derived or async function, or a parser. They add to any `static init`. */
  declare init?: StartValues<State>
  /** Like the static `attributeMapping`, as an instance field. */
  declare attributeMapping?: AttributeMapping

  constructor() {
    super()
    const accessors = accessorsOf(new.target as unknown as Statics, this)
    // Most classes have none, and even an empty loop makes an iterator for each element.
    if (accessors.length) upgradeProperties(this, accessors)
  }

  /** Where selections search before the light children. Default: the open shadow root, or the element. */
  get root(): ParentNode {
    return this.shadowRoot ?? this
  }

  set root(value: ParentNode) {
    overrideMember(this, 'root', value)
    notifyStructure(this)
  }

  /** The element itself, as a selection. Bind to it to reflect state. */
  get self(): Selection<this, this & UIElement & HasState<Fields<State>>, NamesOf<State>> {
    return new LiveSelection(this, this) as never
  }

  /** Selects the first match. */
  first<Selector extends string>(
    selector: Selector,
  ): Selection<ElementOf<Selector>, this & UIElement & HasState<Fields<State>>, NamesOf<State>, FitsOf<Selector>>
  first<Target extends Element>(
    selector: string,
  ): Selection<Target, this & UIElement & HasState<Fields<State>>, NamesOf<State>>
  first(selector: string): unknown {
    return new LiveSelection(this, this, `${selector}`)
  }

  /** Selects every match. */
  all<Selector extends string>(
    selector: Selector,
  ): Selection<ElementOf<Selector>, this & UIElement & HasState<Fields<State>>, NamesOf<State>, FitsOf<Selector>>
  all<Target extends Element>(
    selector: string,
  ): Selection<Target, this & UIElement & HasState<Fields<State>>, NamesOf<State>>
  all(selector: string): unknown {
    return new LiveSelection(this, this, `${selector}`, true)
  }

  /** The value of `key`, or `undefined` for a missing key or a pending task. Reactive. */
  get<Name extends KeyOf<State>>(key: Name): ValueOf<State, Name> {
    const node = keyOf(this, key)
    if (DEVELOPMENT) {
      warnOfTypo(node)
      noteRead(node)
    }
    return readKey(node) as ValueOf<State, Name>
  }

  /** Whether `key` exists. Reactive. */
  has(key: KeyOf<State>): boolean {
    return !!signalOf(keyOf(this, key))
  }

  /**
   * Sets `key` to a value or a signal. A function with a parameter is an updater, one without is a
   * derived value, and an async one is a task.
   * @example
   * this.set('count', (n) => n + 1)
   * this.set('isEven', () => this.get('count') % 2 === 0)
   */
  set<Name extends KeyOf<State>>(key: Name, value: NoInfer<WrittenTo<State, Name>>): void {
    const node = keyOf(this, key)
    // biome-ignore lint/complexity/noArguments: a third parameter would show in the types
    if (DEVELOPMENT) noteSet(node, arguments.length)
    assignKey(node, value, Author.Set)
  }

  /** Removes `key`, so that its bindings show what the server rendered. Returns whether it existed. */
  delete(key: KeyOf<State>): boolean {
    const node = keyOf(this, key)
    const existed = node._value != null
    if (existed) replaceKey(node, undefined, Author.Set)
    return existed
  }

  /** The signal behind `key`. The reader wakes when that is replaced. */
  getSignal<Name extends KeyOf<State>>(key: Name): Signal<ValueOf<State, Name> & {}> | undefined {
    return signalOf(keyOf(this, key)) as Signal<never> | undefined
  }

  /** Puts `signal` behind `key`. */
  setSignal<Name extends KeyOf<State>>(key: Name, signal: Signal<ValueOf<State, Name>>): void {
    if (isSignal(signal)) replaceKey(keyOf(this, key), signal, Author.Set, true)
    else report(this, `cannot set ${nameOf(key)}: not a signal`)
  }

  /** Runs an effect until the element is removed, or until the returned function is called. */
  effect(callback: EffectCallback): Cleanup {
    const effect = startEffect(this, withAbort(requireFunction(callback)))
    return effect ? effect._dispose.bind(effect) : () => {}
  }

  /**
   * Dispatches a `CustomEvent`, which by default bubbles and leaves shadow roots.
   * @returns `false` if a listener cancelled it.
   * @example
   * if (this.emit('closing', null, { cancelable: true })) this.set('open', false)
   */
  emit<Type extends string>(type: Type, detail: DetailOf<Type>, options: EventInit): boolean
  emit<Type extends string>(type: Type, detail?: DetailOf<Type>): void
  emit(type: string, detail?: unknown, options?: EventInit): boolean {
    return dispatch(this, type, detail, options)
  }

  /** Makes keys of an element, or of every match of a selector, follow sources in this one. */
  pass<Target extends Element = HTMLElement>(target: Target | string, mapping: Passable<Target, NamesOf<State>>): void {
    const selection = typeof target === 'string' ? this.all(target) : target && new LiveSelection(this, target)
    if (selection) selection.pass(mapping as Passable)
    else report(this, `cannot pass to ${target}`)
  }

  /**
   * Runs on each connection, once the children are parsed. With `define`, calling `super` is optional.
   * @param abort Aborts when this connection ends.
   */
  connectedCallback(abort?: AbortSignal): void
  connectedCallback(): void {
    if (!planOf(this.constructor)._isManaged) connect(this)
  }

  /** Runs on removal, after the connection's listeners, bindings and effects have ended. */
  disconnectedCallback(): void {
    if (!planOf(this.constructor)._isManaged) disconnect(this)
  }

  /** Runs after `moveBefore`, which keeps the connection. */
  connectedMoveCallback(): void {
    if (!planOf(this.constructor)._isManaged) move(this)
  }

  /** Runs after an observed attribute has updated its key. */
  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!planOf(this.constructor)._isManaged) attributeChanged(this, undefined, name, old, value)
  }
}
