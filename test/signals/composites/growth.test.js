// Growth, counted in runs of callbacks. The benchmark times the same operations.
import { it } from 'node:test'
import { expect } from 'chai'
import { createEffect, createList } from 'uielement/signals'

for (const size of [10_000, 100_000])
  it(`does linear work at ${size} items, and constant work for one`, () => {
    const items = Array.from({ length: size }, (_, id) => ({ id, rank: (id * 7919) % size }))
    let calls = 0
    const counted =
      (callback) =>
      (...inputs) => {
        calls++
        return callback(...inputs)
      }
    const callsOf = (action) => {
      calls = 0
      action()
      return calls
    }
    const list = createList([], { keyConfig: counted((item) => item.id) })
    const ranks = list.deriveCollection(counted((item) => item.rank))
    createEffect(counted(() => list.length))

    expect(callsOf(() => items.map((item) => list.add(item)))).to.equal(2 * size)
    expect(callsOf(() => createList(items, { keyConfig: counted((item) => item.id) }))).to.equal(size)
    expect(callsOf(() => createEffect(() => void ranks.get()))).to.equal(size)
    expect(callsOf(() => list.byKey('5').set({ id: 5, rank: -1 }))).to.equal(1)
    expect(callsOf(() => list.set(structuredClone(items).reverse()))).to.equal(size + 1)
    expect(callsOf(() => list.sort(counted((left, right) => left.rank - right.rank)))).to.be.below(
      size * Math.log2(size),
    )
    expect(ranks.get().slice(0, 3)).to.eql([0, 1, 2])
  })
