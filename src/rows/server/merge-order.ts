import { sameItems } from '../../signals/graph/values.js'

/**
 * Merges the order of some keys into that of all. Keys that are new go where they stand: before all known ones,
 * behind them, or else behind the known one before them. If `reorders`, the known ones take each other's places.
 */
export function mergeOrder<Key>(all: readonly Key[], some: readonly Key[], reorders: boolean): Key[] {
  const [known, given] = [new Set(all), new Set(some)]
  const old = some.filter((key) => known.has(key))
  const [front, back]: [Key[], Key[]] = [[], []]
  const behind = new Map<Key, Key[]>()
  let place = old.length ? front : back
  for (const key of some)
    if (!known.has(key)) place.push(key)
    else if (key === old.at(-1)) place = back
    else behind.set(key, (place = []))
  let next = 0
  const middle = reorders ? all.map((key) => (given.has(key) ? (old[next++] as Key) : key)) : all
  return [...front, ...middle.flatMap((key) => [key, ...(behind.get(key) ?? [])]), ...back]
}

/** In the order of a page, `null` stands for the marker: the place of the rows that are filtered out. */
export type PageOrder = readonly (string | null)[]

/** As `mergeOrder`, for keys as they stand in the page. While no known row is there, the marker tells front from back. */
export function mergePageOrder(all: readonly string[], page: PageOrder, reorders: boolean): string[] {
  const known = new Set<string | null>(all)
  const needsMarker = page.includes(null) && !page.some((key) => known.has(key))
  const merged = needsMarker ? mergeOrder([...all, null], page, false) : mergeOrder(all, withoutMarker(page), reorders)
  return withoutMarker(merged)
}

const withoutMarker = (page: PageOrder) => page.filter((key): key is string => key !== null)

/** Whether the keys that both have stand in another order. */
export function isReordered(before: Iterable<string>, after: Iterable<string>): boolean {
  const [first, second] = [new Set(before), new Set(after)]
  return !sameItems(
    [...first].filter((key) => second.has(key)),
    [...second].filter((key) => first.has(key)),
  )
}
