import { bindNode } from '../../bindings/source-binding.js'
import type { TemplateReference } from '../../bindings/structure/template.js'
import type { NamesOf } from '../../element/host/state-types.js'
import type { AnyHostBinding, AnyName, HasState, HostBinding, SourceKey } from '../../element/host/types.js'
import type { Signal } from '../../signals/common/types.js'
import type { Collection } from '../../signals/composites/collection.js'
import { RepeatBinding } from './repeat-binding.js'
import type { Row } from './row.js'

/**
 * Options of `repeat` over a list or a collection.
 * @example
 * const options: RepeatOptions<State<string>> = {
 *   template: 'template',
 *   bind: (row, tag) => row.self.sync(setText(tag)),
 * }
 */
export interface RepeatOptions<Item, Names = AnyName> {
  /** Holds the one element that is cloned for each new key. */
  template: TemplateReference
  /** Binds one row. What it makes ends when the row is removed, and a function that it returns runs then. */
  bind(row: Row<Names>, item: Item, key: string): unknown
  /** A name such as `fade`. Rows then enter and leave with the class `fade-enter` or `fade-leave`. */
  transition?: string
  /** A text such as `NEW_RECORD`. A new row has its key in the place of that, in all the template's attributes. */
  placeholder?: string
}

/**
 * Options of `repeat` over an array. Without a template, every key needs a row from the server.
 * @example
 * const options: RepeatArrayOptions<{ id: number }> = { key: (item) => item.id }
 */
export interface RepeatArrayOptions<T, Names = AnyName> extends Partial<RepeatOptions<Signal<T>, Names>> {
  /** Names an item's row, as its `data-key` does. Strings and numbers name themselves. */
  key?(item: T): string | number
}

/** The keys of an element that hold an array. */
type ArrayKeyOf<State> = {
  [Name in keyof State]-?: NonNullable<State[Name]> extends readonly unknown[] ? Name : never
}[keyof State]

/** The type of an array's items. */
type ItemOf<Items> = NonNullable<Items> extends readonly (infer Item)[] ? Item : never

/**
 * Keeps one child of the target for each item of a list, a collection or an array. The server's children
 * with a `data-key` are used as they are, and come back when their key does. `template` is cloned for new keys. While
 * the source has no array, the server's rows are shown.
 *
 * It has three forms, in the order of their signatures:
 * - `repeat('beans', options)` takes a key of a typed element, and the type of the items from that.
 * - `repeat(list, options)` takes a list or a collection. That names its own rows, so there is no `key` option.
 * - `repeat(source, options)` takes an array, or a key, a signal or a function that gives one.
 * @throws Reports an error, and leaves the rows as they are, for a missing template, and for a missing or repeated key
 * in the first page or in the array.
 * @example
 * const open = () => todos.get().filter((todo) => !todo.done)
 * this.first('ul').sync(
 *   repeat(open, {
 *     key: (todo) => todo.id,
 *     template: 'template',
 *     bind: (row, todo) => row.self.sync(setText(() => todo.get().title)),
 *   }),
 * )
 */
export function repeat<State, Name extends ArrayKeyOf<State>>(
  key: Name,
  options?: NoInfer<RepeatArrayOptions<ItemOf<State[Name]>, NamesOf<State>>>,
): HostBinding<Element, HTMLElement & HasState<State>>
export function repeat<T, Item extends Signal<T> = Signal<T>, Names = AnyName>(
  list: Collection<T, Item> | SourceKey<Names>,
  options?: Partial<RepeatOptions<Item, NoInfer<Names>>> & { key?: undefined },
): AnyHostBinding<Element, Names>
export function repeat<T, Names = AnyName>(
  source: SourceKey<Names> | readonly T[] | Signal<readonly T[] | undefined> | (() => readonly T[] | null | undefined),
  options?: RepeatArrayOptions<T, NoInfer<Names>>,
): AnyHostBinding<Element, Names>
export function repeat(source: unknown, options: object = {}): AnyHostBinding {
  return bindNode((owner, host, container) => new RepeatBinding(owner, host, container, source, options))
}
