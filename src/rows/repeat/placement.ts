// Puts rows in order with as few moves as possible.

import { focusWithin, refocus } from '../../dom/focus.js'

/** Marks the positions in `values` of one longest rising run. Negative values are left out. */
function longestRisingRun(values: Int32Array): Uint8Array {
  /** For each length, the position at which the best run of that length ends. */
  const ends: number[] = []
  const previous = new Int32Array(values.length)
  for (let position = 0; position < values.length; position++) {
    const value = values[position] as number
    if (value < 0) continue
    let low = 0
    let high = ends.length
    // Most rows stay in order, and extend the longest run.
    if (high && (values[ends[high - 1] as number] as number) < value) low = high
    while (low < high) {
      const middle = (low + high) >> 1
      if ((values[ends[middle] as number] as number) < value) low = middle + 1
      else high = middle
    }
    previous[position] = low ? (ends[low - 1] as number) : -1
    ends[low] = position
  }
  const run = new Uint8Array(values.length)
  for (let position = ends.at(-1) ?? -1; position >= 0; position = previous[position] as number) run[position] = 1
  return run
}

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

/** A row and its place before this change, which is -1 for a new one. */
export interface Placed {
  _target: Node
  _position: number
}

/** Inserts and moves rows so that they stand in `order`, in front of `end`. */
export function placeRows(container: Node, order: readonly Placed[], end: Node | null): void {
  const positions = new Int32Array(order.length)
  let highest = -1
  let isSorted = true
  for (let index = 0; index < order.length; index++) {
    const position = (order[index] as Placed)._position
    positions[index] = position
    if (position > highest) highest = position
    else if (position >= 0) isSorted = false
  }
  const staying = isSorted ? undefined : longestRisingRun(positions)
  let before = end
  for (let index = order.length - 1; index >= 0; index--) {
    const element = (order[index] as Placed)._target
    if ((positions[index] as number) < 0) {
      // A stretch of new rows goes in front to back, so that their elements connect in document order.
      const last = index
      while (index && (positions[index - 1] as number) < 0) index--
      // In one piece, which observers hear of once.
      const stretch = new DocumentFragment()
      for (let next = index; next <= last; next++) stretch.appendChild((order[next] as Placed)._target)
      container.insertBefore(stretch, before)
    } else if (staying && !staying[index]) moveRow(container, element, before)
    before = (order[index] as Placed)._target
  }
}
