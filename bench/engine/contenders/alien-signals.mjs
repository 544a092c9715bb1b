import { endBatch, startBatch } from 'alien-signals'

export { computed as memo, effect, signal as state } from 'alien-signals'

/** Reads a node. */
export const read = (node) => node()

/** Writes a state. */
export const write = (node, value) => node(value)

/** Runs `callback` as one batch. */
export function batch(callback) {
  startBatch()
  try {
    callback()
  } finally {
    endBatch()
  }
}
