// Narrows a change of items down to the rows that take part in it.

import type { KeyedItem } from './array-items.js'
import type { RowNode } from './row.js'

/** Whether `row` is bound to that item of that list. */
export const isCurrent = (row: RowNode | undefined, item: KeyedItem | undefined, list: unknown): boolean =>
  row !== undefined && item !== undefined && row._signal === item._value && row._key === item._key && row._list === list

/** The rows from `_start` to `_oldEnd` are to become those of the items from `_start` to `_end`. */
export interface Difference {
  _start: number
  _oldEnd: number
  _end: number
  /** Set if the first and the last of them only change places, with others in between. */
  _isSwap: boolean
}

/** Rows that stand unchanged at either end take no part. */
export function differenceOf(rows: RowNode[], items: KeyedItem[], list: unknown): Difference {
  let start = 0
  let oldEnd = rows.length
  let end = items.length
  while (isCurrent(rows[start], items[start], list)) start++
  for (; start < end && start < oldEnd && isCurrent(rows[oldEnd - 1], items[end - 1], list); oldEnd--) end--
  let inner = start + 1
  while (inner < end - 1 && isCurrent(rows[inner], items[inner], list)) inner++
  const isSwap =
    end === oldEnd &&
    end - start > 2 &&
    inner === end - 1 &&
    isCurrent(rows[start], items[inner], list) &&
    isCurrent(rows[inner], items[start], list)
  return { _start: start, _oldEnd: oldEnd, _end: end, _isSwap: isSwap }
}
