// Development only: what `repeat` does in silence otherwise.

import { warn } from '../../diagnostics/warnings.js'
import { outlineOf } from '../../element/state/key-mistakes.js'
import { isContainer } from '../../signals/composites/data.js'
import { sameItems } from '../../signals/graph/values.js'
import { isMade, type ServedRows } from '../server/server-rows.js'
import type { ArrayItems } from './array-items.js'

/** The rows that a swap has added, until their key is in the source. */
export const newRows = /* @__PURE__ */ new WeakSet<Element>()

const outlines = /* @__PURE__ */ new WeakMap<ArrayItems, Map<unknown, unknown[]>>()

/** Notes the rows that the server has added, unless `fromRows` reads them. */
export function noteNewRows(served: ServedRows, present: Map<string, Element>): void {
  for (const [key, row] of present) if (!served._isRead && !served._rows.has(key) && !isMade(row)) newRows.add(row)
}

/** Checks a row that is about to be removed. */
export function warnOfRemovedRow(host: HTMLElement, row: Element): void {
  if (newRows.delete(row))
    warn(host, 'removed-row', 'removes a row that a swap has added, since its key is not in the array')
}

/** Checks for an item that is the same object as last time, with other content. */
export function warnOfChangedItems(host: HTMLElement, items: ArrayItems, values: unknown[]): void {
  const before = outlines.get(items)
  const now = new Map(values.filter(isContainer).map((value) => [value as unknown, outlineOf(value)]))
  outlines.set(items, now)
  if ([...now].some(([value, outline]) => !sameItems(outline, before?.get(value) ?? outline)))
    warn(host, 'changed-item', 'repeats an item that was changed in place, so its row does not handle of that')
}
