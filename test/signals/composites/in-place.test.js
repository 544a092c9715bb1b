// Updaters that change the data that they are handed.
import { it } from 'node:test'
import { expect } from 'chai'
import { createList, createStore, DuplicateKeyError, InvalidSignalValueError } from 'uielement/signals'
import { collect } from '../../support/signals.js'

const changing = (change) => (data) => {
  change(data)
  return data
}

it('applies what is changed in a store, and undoes what its guard refuses', () => {
  const store = createStore({ name: 'Ada', cart: { cups: 1 } }, { guard: (data) => data.cart.cups < 9 })
  const names = collect(() => store.name.get())
  const cups = collect(() => store.cart.cups.get())
  store.update(changing((data) => (data.cart.cups = 2)))
  expect(() => store.update(changing((data) => (data.cart.cups = 9)))).to.throw(InvalidSignalValueError)
  expect([names, cups, store.get().cart]).to.eql([['Ada'], [1, 2], { cups: 2 }])
})

it('applies what is changed in a list, and undoes a repeated key', () => {
  const list = createList([{ id: 'a', cups: 1 }, { id: 'b' }], { keyConfig: (item) => item.id })
  const cups = collect(() => list.byKey('a').get().cups)
  list.update(changing((items) => (items[0].cups = 2)))
  expect(() => list.update(changing((items) => (items[1].id = 'a')))).to.throw(DuplicateKeyError)
  expect([cups, list.get()]).to.eql([
    [1, 2],
    [{ id: 'a', cups: 2 }, { id: 'b' }],
  ])
})
