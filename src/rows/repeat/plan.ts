// Plans a change of rows: which stay, move, come and go. Nothing here touches the page.

/** An item, as the plan sees it. The same object means that nothing about it has changed. */
export interface KeyedEntry {
  _key: string
}

/** The rows from `_start` to `_oldEnd` are to become others. Those before and behind take no part. */
export interface RowPlan {
  _start: number
  _oldEnd: number
  /** For each item from `_start` on, the index of its row, or -1 if one has to come. */
  _from: number[]
  /** For each of those, whether its row stays where it is. As few as possible move. */
  _stays: Uint8Array
  /** The indexes of the rows that go. */
  _gone: number[]
}

/** Marks the rows that stay, among those that stood at the indexes `from`: one longest rising run of those. */
export function stayingOf(from: readonly number[]): Uint8Array {
  /** For each length, the position at which the best run of that length ends. */
  const ends: number[] = []
  const previous = new Int32Array(from.length)
  for (let position = 0; position < from.length; position++) {
    const value = from[position] as number
    if (value < 0) continue
    let low = 0
    let high = ends.length
    // Most rows stay in order, and extend the longest run.
    if (high && (from[ends[high - 1] as number] as number) < value) low = high
    while (low < high) {
      const middle = (low + high) >> 1
      if ((from[ends[middle] as number] as number) < value) low = middle + 1
      else high = middle
    }
    previous[position] = low ? (ends[low - 1] as number) : -1
    ends[low] = position
  }
  const run = new Uint8Array(from.length)
  for (let position = ends.at(-1) ?? -1; position >= 0; position = previous[position] as number) run[position] = 1
  return run
}

/** The indexes of two rows, if all that `items` ask for is that these change places, with others in between. */
export function swapIn(
  rows: readonly { _item: KeyedEntry }[],
  items: readonly KeyedEntry[],
): [number, number] | undefined {
  if (rows.length !== items.length) return
  const differing: number[] = []
  for (let index = 0; index < rows.length && differing.length < 3; index++)
    if ((rows[index] as { _item: KeyedEntry })._item !== items[index]) differing.push(index)
  const [first = 0, last = 0] = differing
  const isSwap = differing.length === 2 && rows[first]?._item === items[last] && rows[last]?._item === items[first]
  return isSwap && last - first > 1 ? [first, last] : undefined
}

/** Plans how `rows` become those of `items`. */
export function planRows(rows: readonly { _item: KeyedEntry }[], items: readonly KeyedEntry[]): RowPlan {
  let start = 0
  let oldEnd = rows.length
  let end = items.length
  while (start < oldEnd && rows[start]?._item === items[start]) start++
  while (start < oldEnd && start < end && rows[oldEnd - 1]?._item === items[end - 1]) {
    oldEnd--
    end--
  }
  // Only rows that are not at their item's index are looked up by key.
  const unmatched = new Map<string, number>()
  for (let index = start; index < oldEnd; index++) {
    const item = (rows[index] as { _item: KeyedEntry })._item
    if (index >= end || item !== items[index]) unmatched.set(item._key, index)
  }
  const from: number[] = []
  for (let index = start; index < end; index++) {
    const item = items[index] as KeyedEntry
    if (index < oldEnd && rows[index]?._item === item) from.push(index)
    else {
      from.push(unmatched.get(item._key) ?? -1)
      unmatched.delete(item._key)
    }
  }
  return { _start: start, _oldEnd: oldEnd, _from: from, _stays: stayingOf(from), _gone: [...unmatched.values()] }
}

/** `items`, and among them what `standIn` gives for each row that they lack, behind the row that it stood behind. */
export function withLeaving<Row extends { _item: KeyedEntry }, Item extends KeyedEntry>(
  rows: readonly Row[],
  items: readonly Item[],
  standIn: (row: Row) => Item,
): Item[] {
  const wanted = new Set(items.map((item) => item._key))
  const front: Item[] = []
  const behind = new Map<string, Item[]>()
  let place = front
  for (const row of rows)
    if (wanted.has(row._item._key)) behind.set(row._item._key, (place = []))
    else place.push(standIn(row))
  return [...front, ...items.flatMap((item) => [item, ...(behind.get(item._key) ?? [])])]
}
