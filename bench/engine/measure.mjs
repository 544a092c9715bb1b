// One contender, in a process of its own. It takes one sample of a case for each message.
// All cases share the process, so that the engine is as polymorphic as in an application.
import assert from 'node:assert/strict'
import { graphs } from './graphs.mjs'

const NODES = 100_000

const library = { ...(await import(`./contenders/${process.argv[2]}.mjs`)) }
const built = {}

function time(name) {
  built[name] ??= graphs[name].build(library)
  const start = performance.now()
  const result = built[name]()
  const duration = performance.now() - start
  assert.equal(result, graphs[name].expected)
  return duration
}

function usedHeap() {
  gc()
  return process.memoryUsage().heapUsed
}

/** Bytes for each node, with its callback and, for an effect, the links up to the state. */
function memory() {
  const { state, memo, effect, read } = library
  const kinds = {
    state: (index) => state(index),
    memo: (index) => memo(() => read(nodes.state[index])),
    effect: (index) => effect(() => void read(nodes.memo[index])),
  }
  const nodes = Object.fromEntries(Object.keys(kinds).map((kind) => [kind, new Array(NODES).fill(null)]))
  const bytes = {}
  for (const [kind, create] of Object.entries(kinds)) {
    const before = usedHeap()
    for (let index = 0; index < NODES; index++) nodes[kind][index] = create(index)
    bytes[`${kind}, B`] = (usedHeap() - before) / NODES
  }
  assert.equal(read(nodes.memo[NODES - 1]), NODES - 1)
  return bytes
}

process.on('message', (name) => process.send(name === 'memory' ? memory() : time(name)))
