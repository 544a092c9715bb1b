// Times the operations of a watched list with a derived collection, in a process of its own.
import assert from 'node:assert/strict'
import { createEffect, createList } from '../../dist/signals.js'
import { medianFigures } from '../support/rounds.mjs'

const CHANGES = 1000
const options = { keyConfig: (item) => item.id }

function pass(count) {
  const items = Array.from({ length: count }, (_, id) => ({ id, rank: (id * 7919) % count }))
  const figures = {}
  const time = (name, operations, action) => {
    const start = performance.now()
    const result = action()
    figures[name] = ((performance.now() - start) * 1000) / operations
    return result
  }

  // What caches and the garbage collector alone make of the larger size.
  const plain = time('plain Map of copies', count, () => new Map(items.map((item) => [`${item.id}`, { ...item }])))
  const list = time('build', count, () => createList(items, options))
  const appended = createList([], options)
  time('append one by one', count, () => items.map((item) => appended.add(item)))
  assert.deepEqual([plain.size, list.length, appended.length], [count, count, count])

  let derivations = 0
  const ranks = list.deriveCollection((item) => {
    derivations++
    return item.rank
  })
  for (const rank of ranks) createEffect(() => void rank.get())
  derivations = 0
  time('change one item', CHANGES, () => {
    for (let id = 0; id < CHANGES; id++) list.byKey(`${id}`).set({ id, rank: -id - 1 })
  })
  assert.equal(derivations, CHANGES)

  const reversed = structuredClone(items).reverse()
  time('set, reversed copies', count, () => list.set(reversed))
  assert.deepEqual(list.at(0).get(), items.at(-1))
  time('sort', count, () => list.sort((first, second) => first.rank - second.rank))
  assert.ok(ranks.get().every((rank, index) => rank === index))
  return figures
}

process.on('message', (count) => {
  // The same number of items at each size, so that both are equally warm.
  const passes = Array.from({ length: 400_000 / count }, () => pass(count))
  process.send(medianFigures(passes.slice(passes.length / 4)))
})
