import { InvalidCallbackError } from '../common/errors.js'
import type { MaybeCleanup, State } from '../common/types.js'
import { requireFunction, requireOptions, requireValue } from '../common/validate.js'
import { asOneChange } from '../graph/change.js'
import { feedWhileWatched } from '../primitives/sensor.js'
import { type Collection, CollectionNode } from './collection.js'
import { requireData } from './data.js'
import { type Item, Items, type ListOptions, requireArray, writeData } from './items.js'

/**
 * One update of an externally fed collection. It is applied whole or not at all.
 * @example
 * const changes: CollectionChanges<{ id: string }> = { add: [{ id: 'a' }] }
 */
export interface CollectionChanges<T> {
  /** Items to append. */
  add?: readonly T[]
  /** New values for existing keys. Needs a `keyConfig` function. Unknown keys are skipped. */
  change?: readonly T[]
  /** Items to remove, or their keys. Unknown ones are skipped. */
  remove?: readonly (T | string)[]
}

/**
 * Options of an externally fed collection.
 * @example
 * const options: CollectionOptions<{ id: string }> = { value: [], keyConfig: (item) => item.id }
 */
export interface CollectionOptions<T, Item = State<T>> extends ListOptions<T, Item> {
  /** The items to start with. */
  value?: readonly T[]
}

/** `leftOver` holds keys from an earlier period of watching, which a restarted feed may add once more. */
function applyChanges(items: Items, changes: CollectionChanges<unknown>, leftOver: Set<string>): void {
  const { add = [], change = [], remove = [] } = requireValue(changes, 'changes')
  for (const [name, values] of Object.entries({ add, change, remove })) {
    requireArray(values, name)
    for (const [index, value] of values.entries()) requireValue(value, `${name}[${index}]`)
  }
  if (change.length && !items._keyOf) throw new InvalidCallbackError('change needs keyConfig to be a function')

  const match = items._matcher(() => items._ordered())
  const findKey = (value: unknown, index: number) => {
    const isKey = typeof value === 'string' && items._entries.has(value)
    if (!items._keyOf) {
      // Cyclic data cannot be matched by content.
      requireData(value, index)
      return match(value, index) ?? (isKey ? value : undefined)
    }
    const holdsStrings = typeof items._entries.values().next().value?._value?.get() === 'string'
    return typeof value === 'string' && (isKey || !holdsStrings) ? value : match(value, index)
  }
  const leaving = new Set(remove.map(findKey))
  // Counted keys are never taken over: an added item is a new one, whatever its content.
  const offered =
    items._keyOf && (leaving.size || leftOver.size)
      ? add
          .map((value, index) => items._ownKey(value, index) as string)
          .filter((key) => leaving.has(key) || leftOver.has(key))
      : []
  const added = items._plan(
    add,
    offered.flatMap((key) => items._entries.get(key) ?? []),
  )
  const changedKeys = change.map((value, index) => {
    items._validate(value, index)
    return items._ownKey(value, index) as string
  })

  items._apply(added, add)
  for (const [index, key] of changedKeys.entries()) {
    const entry = items._entries.get(key)
    if (entry) writeData(entry._value as Item, change[index])
  }
  for (const { _key: key } of added) {
    leaving.delete(key)
    leftOver.delete(key)
  }
  for (const key of leaving) if (key !== undefined) items._remove(key)
}

/**
 * Makes a read-only collection fed from outside, such as by a socket. `start` runs when the first
 * effect depends on it, and its cleanup when the last one leaves.
 * @example
 * const users = createCollection<User>((applyChanges) => feed.subscribe(applyChanges), { keyConfig: (user) => user.id })
 */
export function createCollection<T extends {}, Item extends State<T> = State<T>>(
  start: (applyChanges: (changes: CollectionChanges<T>) => void) => MaybeCleanup,
  options?: CollectionOptions<T, Item>,
): Collection<T, Item> {
  let leftOver: Set<string> | undefined
  const feed = feedWhileWatched(
    requireFunction(start),
    (changes: CollectionChanges<T>) => asOneChange(() => applyChanges(items, changes, leftOver as Set<string>)),
    requireOptions(options)?.watched,
  )
  const items: Items = new Items({
    ...(options as ListOptions<unknown>),
    watched() {
      leftOver = new Set(leftOver && items._entries.keys())
      return feed()
    },
  })
  asOneChange(() => items._replace(0, 0, options?.value ?? []))
  return new CollectionNode(items) as unknown as Collection<T, Item>
}
