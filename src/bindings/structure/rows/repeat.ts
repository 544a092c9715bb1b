import type { AnyHostBinding, AnyName, SourceKey } from '../../../element/host/types.js'
import type { Collection } from '../../../signals/composites/collection.js'
import type { Signal } from '../../../signals/graph/types.js'
import { bindNode } from '../../source-binding.js'
import type { TemplateReference } from '../template.js'
import { RepeatBinding } from './repeat-binding.js'
import type { Row } from './row.js'

/** Options of `repeat` over a list or a collection. */
export interface RepeatOptions<Item> {
  /** Holds the one element that is cloned for each new key. */
  template: TemplateReference
  /** Binds one row. What it makes ends when the row is removed, and a function that it returns runs then. */
  bind(row: Row, item: Item, key: string): unknown
}

/** Options of `repeat` over an array. Without a template, every key needs a row from the server. */
export interface RepeatArrayOptions<T> extends Partial<RepeatOptions<Signal<T>>> {
  /** Names an item's row, as its `data-key` does. Strings and numbers name themselves. */
  key?(item: T): string | number
}

/**
 * Keeps one child of the target for each item of a list, a collection or an array. The server's children
 * with a `data-key` are adopted, and come back when their key does. `template` is cloned for new keys.
 * @throws Reports an error, and leaves the rows as they are, for a missing or repeated key or a missing template.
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
export function repeat<T, Item extends Signal<T> = Signal<T>>(
  list: Collection<T, Item> | string | symbol,
  options?: Partial<RepeatOptions<Item>> & { key?: undefined },
): AnyHostBinding
export function repeat<T, Names = AnyName>(
  source: SourceKey<Names> | Signal<readonly T[] | undefined> | (() => readonly T[] | null | undefined),
  options?: RepeatArrayOptions<T>,
): AnyHostBinding<Element, Names>
export function repeat(source: unknown, options: object = {}): AnyHostBinding {
  return bindNode((owner, host, container) => new RepeatBinding(owner, host, container, source, options))
}
