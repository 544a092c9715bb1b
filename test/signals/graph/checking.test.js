// When a memo counts as fresh, and which reads belong to a run.
import { it } from 'node:test'
import { expect } from 'chai'
import { batch, CircularDependencyError, createEffect, createList, createMemo, createState } from 'uielement/signals'
import { collect } from '../../support/signals.js'

it('does not compute a watched memo for a write that its batch undid', () => {
  const source = createState(1)
  let runs = 0
  const memo = createMemo(() => [source.get(), ++runs])
  collect(() => memo.get())
  batch(() => [source.set(2), source.set(1)])
  expect(memo.get()).to.eql([1, 1])
})

it('does not compute a memo again for what it wrote before it read it', () => {
  const [source, mirror] = [createState(1), createState(1)]
  const computed = []
  const memo = createMemo(() => {
    mirror.set(source.get())
    return computed.push(mirror.get())
  })
  collect(() => memo.get())
  source.set(2)
  expect(computed).to.eql([1, 2])
})

it('goes on tracking after a run has written to a watched state', () => {
  const [written, read] = [createState(0), createState('a')]
  collect(() => written.get())
  const seen = collect(() => {
    written.set(1)
    return read.get()
  })
  read.set('b')
  expect(seen).to.eql(['a', 'b'])
})

it('refreshes an unwatched memo whose source was invalidated', () => {
  let outside = 1
  let invalidate
  const inner = createMemo(() => outside, { watched: (callback) => void (invalidate = callback) })
  const outer = createMemo(() => inner.get() * 2)
  createEffect(() => inner.get())
  expect(outer.get()).to.equal(2)
  outside = 2
  invalidate()
  expect(outer.get()).to.equal(4)
})

it('checks each unwatched memo once after a write, however many paths and reads lead to it', () => {
  let comparisons = 0
  const source = createState(1, { equals: (left, right) => ++comparisons > 0 && left === right })
  const shared = createMemo(() => source.get())
  const sides = [1, 2, 3].map((factor) => createMemo(() => shared.get() * factor))
  const total = createMemo(() => sides.reduce((sum, side) => sum + side.get(), 0))
  total.get()
  for (const [memo, value] of [
    [total, 6],
    [shared, 1],
  ]) {
    // A check of `shared` then has to ask `equals` whether the change was undone.
    source.set(2)
    source.set(1)
    comparisons = 0
    expect([memo.get(), memo.get(), comparisons]).to.eql([value, value, 1])
  }
})

it('runs a reader when equals throws during its check', () => {
  const source = createState(1, { equals: (left, right) => (right - left > 1 ? expect.fail('too far') : false) })
  const seen = collect(() => source.get())
  batch(() => [source.set(2), source.set(3)])
  expect(seen).to.eql([1, 3])
})

it('keeps one link to a source that a run reads many times', () => {
  const source = createState(1)
  const usedHeap = () => {
    gc()
    return process.memoryUsage().heapUsed
  }
  const before = usedHeap()
  const seen = collect(() => Array.from({ length: 100_000 }, () => source.get()).length)
  expect(usedHeap() - before).to.be.below(1_000_000)
  source.set(2)
  expect(seen).to.have.length(2)
})

it('takes no memo for part of a cycle after a stack overflow, wherever that strikes', () => {
  const padded = (frames, read) => (frames ? padded(frames - 1, read) + 0 : read())
  for (let frames = 0; frames < 12; frames++) {
    const chain = [createState(0)]
    for (let index = 0; index < 20_000; index++) chain.push(createMemo(() => chain[index].get() + 1))
    expect(() => padded(frames, () => chain.at(-1).get())).to.throw(RangeError)
    for (const memo of chain)
      try {
        memo.get()
      } catch (error) {
        if (error instanceof CircularDependencyError) throw error
      }
  }
})

it('reports a cycle that closes among watched memos', () => {
  const isClosed = createState(false)
  const memo = createMemo(() => (isClosed.get() ? memo.get() + 1 : 1))
  const seen = collect(() => memo.get())
  expect(() => isClosed.set(true)).to.throw(CircularDependencyError)
  isClosed.set(false)
  expect(seen.at(-1)).to.equal(1)
})

it('wakes nobody for a memo that was read with another value halfway through a batch', () => {
  const source = createState(1)
  const double = createMemo(() => source.get() * 2)
  const seen = collect(() => double.get())
  batch(() => {
    source.set(2)
    expect(double.get()).to.equal(4)
    source.set(1)
  })
  expect(seen).to.eql([2])
})

it('takes two events in one batch for a change, and never for one that was undone', () => {
  const list = createList([...'abc'], { keyConfig: (item) => item })
  const seen = []
  createEffect(() => void seen.push(list.keys().join('')))
  batch(() => [list.move('a', 2), list.move('b', 2), list.move('a', 0)])
  expect(seen).to.eql(['abc', 'acb'])
})

it('queues an effect once, however often another effect writes its source', () => {
  const [start, count] = [createState(false), createState(0)]
  const seen = []
  createEffect(() => void seen.push(count.get()))
  createEffect(() => {
    for (let next = 1; start.get() && next <= 1000; next++) count.set(next)
  })
  start.set(true)
  expect(seen).to.eql([0, 1000])
})
