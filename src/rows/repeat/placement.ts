// Carries a plan out in the page.

import { focusWithin, refocus } from '../../dom/focus.js'
import type { RowPlan } from './plan.js'

/** Moves `row` within its parent. Without `moveBefore` that takes the focus away, so it is given back. */
export function moveRow(container: Node, row: Node, before: Node | null): void {
  const { moveBefore } = container as { moveBefore?(node: Node, before: Node | null): void }
  if (moveBefore && container.isConnected) {
    moveBefore.call(container, row, before)
    return
  }
  const focus = focusWithin(row)
  container.insertBefore(row, before)
  if (focus) refocus(focus)
}

/** Inserts and moves nodes so that they stand in the order of `rows`, in front of `end`. `plan` says how for each. */
export function placeRows(
  container: Node,
  rows: readonly { _target: Node }[],
  { _from: from, _stays: stays }: Pick<RowPlan, '_from' | '_stays'>,
  end: Node | null,
): void {
  const nodeAt = (index: number) => rows[index]?._target as Node
  for (let index = rows.length - 1; index >= 0; index--) {
    if (stays[index]) continue
    const before = nodeAt(index + 1) ?? end
    if ((from[index] as number) >= 0) moveRow(container, nodeAt(index), before)
    else {
      // A stretch of new rows goes in front to back, so that their elements connect in document order.
      const last = index
      while (index && (from[index - 1] as number) < 0) index--
      // In one piece, which observers hear of once.
      const stretch = new DocumentFragment()
      for (let next = index; next <= last; next++) stretch.appendChild(nodeAt(next))
      container.insertBefore(stretch, before)
    }
  }
}
