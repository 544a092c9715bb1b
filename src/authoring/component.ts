import { isParser } from '../element/host/plan.js'
import type { AnyName, HasKeys, HostBinding, Producer } from '../element/host/types.js'
import type { ElementOf, FitsOf } from '../element/selection/selector-types.js'
import { LiveSelection } from '../element/selection.js'
import { UIElement } from '../element/ui-element.js'
import type { Signal } from '../signals/common/types.js'

/**
 * An element made by `component`: each key is a property.
 * @example
 * const count = (host: Component<{ count: number }>) => host.count
 */
export type Component<Props extends object> = UIElement<Props> & Props

/** The type of the key that an entry of `init` makes. */
type ValueOfEntry<Entry> =
  Entry extends Producer<infer T>
    ? T
    : Entry extends Signal<infer T>
      ? T
      : Entry extends (...inputs: never[]) => infer Result
        ? Result extends PromiseLike<infer T>
          ? T | undefined
          : Result
        : Entry

/** The properties that a `props` object gives: a parser's result, a signal's value, and so on. */
export type PropsOf<Entries> = { -readonly [Name in keyof Entries]: ValueOfEntry<Entries[Name]> }

/** Makes a binding that applies other bindings to matches within its target. */
export interface Selector<Host, Names = AnyName> {
  <Text extends string>(
    selector: Text,
    ...bindings: HostBinding<ElementOf<Text> & FitsOf<Text>, Host & HasKeys<Names>>[]
  ): HostBinding<Element, Host>
  <Target extends Element>(
    selector: string,
    ...bindings: HostBinding<Target, Host & HasKeys<Names>>[]
  ): HostBinding<Element, Host>
}

/** Sets up one connection of a function component, and returns its bindings. */
export type Setup<Host, Names = AnyName> = (
  element: Host,
  selectors: { first: Selector<Host, Names>; all: Selector<Host, Names> },
  // biome-ignore lint/suspicious/noConfusingVoidType: a setup without a return statement must fit
) => readonly HostBinding<Host, Host & HasKeys<Names>>[] | void

const selecting =
  (findsAll: boolean) =>
  (selector: string, ...bindings: HostBinding<Element, unknown>[]) =>
  (host: HTMLElement, target: Element): void => {
    new LiveSelection(host, target, `${selector}`, findsAll).sync(...bindings)
  }

/**
 * Defines an element from a function, and returns its class. `props` is its `init`: every key is a
 * property, and every parser observes its attribute.
 * @example
 * component('like-button', { count: asInteger() }, (el, { first }) => [
 *   first('button', on('click', () => el.count++)),
 *   first('.count', setText('count')),
 * ])
 */
export function component<Entries extends object>(
  tag: string,
  props: Entries,
  setup: Setup<Component<PropsOf<Entries>>, keyof Entries & AnyName>,
): new () => Component<PropsOf<Entries>> {
  const selectors = { first: selecting(false), all: selecting(true) }
  class FunctionComponent extends UIElement {
    static override properties = Object.keys(props)
    static override observedAttributes = Object.entries(props).flatMap(([key, entry]) => (isParser(entry) ? key : []))

    override connectedCallback(): void {
      this.self.sync(...[(setup as unknown as Setup<this>)(this, selectors as never) ?? []].flat())
    }
  }
  // On the prototype, so that it is there when the constructor takes over properties from before the upgrade.
  FunctionComponent.prototype.init = props as never
  return FunctionComponent.define(tag) as never
}
