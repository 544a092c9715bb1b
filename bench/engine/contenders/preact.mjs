export { batch, computed as memo, effect, signal as state } from '@preact/signals-core'

/** Reads a node. */
export const read = (node) => node.value

/** Writes a state. */
export function write(node, value) {
  node.value = value
}
