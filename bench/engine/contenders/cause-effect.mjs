export { batch, createEffect as effect, createMemo as memo, createState as state } from '@zeix/cause-effect'

/** Reads a node. */
export const read = (node) => node.get()

/** Writes a state. */
export const write = (node, value) => node.set(value)
