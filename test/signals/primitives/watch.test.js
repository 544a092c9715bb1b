import { it } from 'node:test'
import { expect } from 'chai'
import { createEffect, createList, createScope, createState, createTask, match, watch } from 'uielement/signals'

const turn = () => new Promise((resolve) => setTimeout(resolve))

it('watches changes and not the start, tracks nothing else, and ends with its owner', () => {
  const [count, other, seen] = [createState(1), createState(1), []]
  const stop = createScope(() => {
    watch(
      () => count.get() > 1,
      (value, old) => seen.push([value, old, other.get()]),
    )
  })
  for (const write of [() => count.set(2), () => count.set(3), () => other.set(2), stop, () => count.set(0)]) write()
  expect(seen).to.eql([[true, false, 1]])
})

it('aborts a task or a derived item that nobody watches when its source changes', () => {
  const aborts = []
  const hang = (abort) => new Promise(() => aborts.push(abort))
  const [count, list] = [createState(1), createList(['a'])]
  createTask((_, abort) => count.get() && hang(abort)).isPending()
  list.deriveCollection(async (_, abort) => hang(abort)).get()
  expect(aborts.map((abort) => abort.aborted)).to.eql([false, false])
  count.set(2)
  list.at(0).set('b')
  expect(aborts.map((abort) => abort.aborted)).to.eql([true, true])
})

it('runs the late cleanup of a superseded async handler at once, and drops its rejection', async () => {
  const [count, log] = [createState(1), []]
  const ok = async ([value]) => {
    await turn()
    if (value === 2) throw new Error('superseded')
    return () => log.push(value)
  }
  const stop = createEffect(() => match([count], { ok, err: ([error]) => log.push(error) }))
  count.set(2)
  count.set(3)
  await turn().then(turn)
  expect(log).to.eql([1])
  stop()
  expect(log).to.eql([1, 3])
})

it('moves an item of a list with its signal', () => {
  const list = createList([...'abc'], { keyConfig: (item) => item })
  const signal = list.byKey('a')
  expect([list.move('a', 1), list.move(2, 0), list.move('z', 0), list.get().join('')]).to.eql([
    true,
    true,
    false,
    'cba',
  ])
  expect(list.at(2)).to.equal(signal)
  expect(() => list.move('a', 0.5)).to.throw('integer')
})
