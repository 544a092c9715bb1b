import { nameOf, report } from '../diagnostics/report.js'
import { track } from '../signals/graph/graph.js'
import { isSignal } from '../signals/graph/nodes.js'
import type { Cleanup, Signal } from '../signals/graph/types.js'
import { requireFunction } from '../signals/graph/validate.js'
import { type EffectCallback, withAbort } from '../signals/primitives/effect.js'
import { toKebabCase } from './attributes.js'
import { defineClass, managedClasses } from './define.js'
import { startEffect } from './host/core.js'
import { overrideStatic, type Statics } from './host/plan.js'
import type { AnyState, AttributeMapping, Context, HostBinding, Initial, Key, Settable } from './host/types.js'
import { attributeChanged, connect, disconnect, move } from './lifecycle.js'
import { accessorsOf, adoptProperties } from './properties.js'
import { emit } from './selection/on.js'
import type { ElementOf } from './selection/selector-types.js'
import { type HostSelection, select } from './selection.js'
import type { Passable } from './sharing/pass.js'
import { Origin, replaceSignal } from './state/key-node.js'
import { assign, readKey, slotOf } from './state/keys.js'

/** A live set of elements, from `first`, `all` or `self`. */
export type Selection<Target extends Element = HTMLElement, Host = UIElement> = HostSelection<Target, Host>

/**
 * Ties a target to its host, until the returned cleanup runs.
 * @example
 * const autofocus: Binding<HTMLInputElement> = (host, target) => target.focus()
 */
export type Binding<Target extends Element = HTMLElement, Host = UIElement> = HostBinding<Target, Host>

/** A key of `State`, or any context key. */
export type KeyOf<State> = (keyof State & (string | symbol)) | Context<unknown>

type ValueOf<State, Name> = Name extends Context<infer T> ? T | undefined : State[Name & keyof State]

/** What `set` takes for the key `Name`. */
export type WrittenTo<State, Name> = Settable<Name extends Context<infer T> ? T : State[Name & keyof State]>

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
    overrideStatic(this, 'registry', value)
  }

  /** Attributes that become keys. Default: the keys of `attributeMapping`. */
  static get observedAttributes(): readonly string[] {
    return Object.keys(this.attributeMapping ?? {}).map(toKebabCase)
  }

  static set observedAttributes(value: readonly string[]) {
    overrideStatic(this, 'observedAttributes', value)
  }

  /** Registers the class and returns it. If the name is taken, the first class stays. */
  static define<Class extends abstract new () => HTMLElement>(this: Class, name?: string): Class {
    const statics = this as unknown as Statics
    defineClass(statics, name ?? (statics.localName as string))
    return this
  }

  /** Starting values: a value, a signal, a derived or async function, or a parser. */
  declare init?: { [Name in keyof State]?: Initial<State[Name]> }
  /** Like the static `attributeMapping`, as an instance field. */
  declare attributeMapping?: AttributeMapping

  constructor() {
    super()
    const accessors = accessorsOf(new.target as unknown as Statics, this)
    if (accessors.length) adoptProperties(this, accessors)
  }

  /** Where selections search before the light children. Default: the open shadow root, or the element. */
  get root(): ParentNode {
    return this.shadowRoot ?? this
  }

  /** The element itself, as a selection. Bind to it to reflect state. */
  get self(): Selection<this, this & UIElement> {
    return select(this, this)
  }

  /** Selects the first match. */
  first<Selector extends string>(selector: Selector): Selection<ElementOf<Selector>, this & UIElement>
  first<Target extends Element>(selector: string): Selection<Target, this & UIElement>
  first(selector: string): unknown {
    return select(this, this, `${selector}`)
  }

  /** Selects every match. */
  all<Selector extends string>(selector: Selector): Selection<ElementOf<Selector>, this & UIElement>
  all<Target extends Element>(selector: string): Selection<Target, this & UIElement>
  all(selector: string): unknown {
    return select(this, this, `${selector}`, true)
  }

  /** The value of `key`, or `undefined` for a missing key or a pending task. Reactive. */
  get<Name extends KeyOf<State>>(key: Name): ValueOf<State, Name> {
    return readKey(this, key) as ValueOf<State, Name>
  }

  /** Whether `key` exists. Reactive. */
  has(key: KeyOf<State>): boolean {
    return !!track(slotOf(this, key))
  }

  /**
   * Sets `key` to a value or a signal. A function with a parameter is an updater, one without is a
   * derived value, and an async one is a task.
   * @example
   * this.set('count', (n) => n + 1)
   * this.set('isEven', () => this.get('count') % 2 === 0)
   */
  set<Name extends KeyOf<State>>(key: Name, value: WrittenTo<State, Name>): void {
    assign(slotOf(this, key), value, Origin.Set)
  }

  /** Removes `key`, so that its bindings show what the server rendered. Returns whether it existed. */
  delete(key: KeyOf<State>): boolean {
    const slot = slotOf(this, key)
    const existed = !!slot._value
    if (existed) replaceSignal(slot, undefined, Origin.Set)
    return existed
  }

  /** The signal behind `key`. The reader wakes when that is replaced. */
  getSignal<Name extends KeyOf<State>>(key: Name): Signal<ValueOf<State, Name> & {}> | undefined {
    return (track(slotOf(this, key)) ?? undefined) as Signal<never> | undefined
  }

  /** Puts `signal` behind `key`. */
  setSignal<Name extends KeyOf<State>>(key: Name, signal: Signal<ValueOf<State, Name>>): void {
    if (isSignal(signal)) replaceSignal(slotOf(this, key), signal, Origin.Set)
    else report(this, `cannot set ${nameOf(key)}: not a signal`)
  }

  /** Runs an effect until the element is removed, or until the returned function is called. */
  effect(callback: EffectCallback): Cleanup {
    const effect = startEffect(this, withAbort(requireFunction(callback)))
    return () => effect?._dispose()
  }

  /** Dispatches a bubbling, composed `CustomEvent`. */
  emit(type: string, detail?: unknown): void {
    emit(this, type, detail)
  }

  /** Makes keys of an element, or of every match of a selector, follow sources in this one. */
  pass<Target extends Element = HTMLElement>(target: Target | string, mapping: Passable<Target>): void {
    const selection = typeof target === 'string' ? this.all(target) : target && select(this, target)
    if (selection) selection.pass(mapping as Passable)
    else report(this, `cannot pass to ${target}`)
  }

  /** Runs on each connection, once the children are parsed. With `define`, calling `super` is optional. */
  connectedCallback(): void {
    if (!managedClasses.has(this.constructor)) connect(this)
  }

  /** Runs on removal, after the connection's listeners, bindings and effects have ended. */
  disconnectedCallback(): void {
    if (!managedClasses.has(this.constructor)) disconnect(this)
  }

  /** Runs after `moveBefore`, which keeps the connection. */
  connectedMoveCallback(): void {
    if (!managedClasses.has(this.constructor)) move(this)
  }

  /** Runs after an observed attribute has updated its key. */
  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!managedClasses.has(this.constructor)) attributeChanged(this, undefined, name, old, value)
  }
}
