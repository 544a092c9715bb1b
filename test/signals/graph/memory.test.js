import { it } from 'node:test'
import { expect } from 'chai'
import { createEffect, createList, createMemo, createScope, createState } from 'uielement/signals'
import { countSurvivors } from '../../support/garbage.js'

const repeatWeakly = (create) => Array.from({ length: 20 }, (_, index) => new WeakRef(create(index)))

it('collects unwatched memos while their source lives, and not watched ones', async () => {
  const source = createState(1)
  const memos = (use) =>
    repeatWeakly(() => {
      const memo = createMemo(() => source.get())
      use(memo)
      return memo
    })
  expect(await countSurvivors(memos((memo) => memo.get()))).to.equal(0)
  expect(await countSurvivors(memos((memo) => createEffect(() => memo.get())()))).to.equal(0)
  expect(await countSurvivors(memos((memo) => createEffect(() => memo.get())))).to.equal(20)
  source.set(2)
})

it('collects disposed effects while their source and their owner live', async () => {
  const source = createState(1)
  let callbacks
  const stop = createScope(() => {
    callbacks = repeatWeakly(() => {
      const callback = () => source.get()
      const dispose = createEffect(callback)
      source.update((value) => value + 1)
      dispose()
      return callback
    })
  })
  expect(await countSurvivors(callbacks)).to.equal(0)
  stop()
})

it('collects removed items, and what was derived from them, while the list is watched', async () => {
  const list = createList([{ kept: true }])
  const derived = list.deriveCollection((item) => ({ item }))
  const stop = createEffect(() => void derived.get())
  const removed = repeatWeakly((index) => derived.byKey(list.add({ index })).get().item)
  list.splice(1)
  expect(await countSurvivors(removed)).to.equal(0)
  stop()
})
