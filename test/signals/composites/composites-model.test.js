// Random operations on lists and stores against plain arrays and objects.
import { it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { batch, createList, createStore, DuplicateKeyError, observeChanges } from 'uielement/signals'
import { collect } from '../../support/signals.js'

const item = fc.record({ id: fc.constantFrom(...'abcdefgh'), size: fc.nat(3) }, { noNullPrototype: true })
const items = fc.array(item, { maxLength: 5 })
const listStep = fc.oneof(
  fc.tuple(fc.constant('add'), item),
  fc.tuple(fc.constant('set'), items),
  fc.tuple(fc.constant('remove'), fc.nat(5)),
  fc.tuple(fc.constant('change'), fc.nat(5), fc.nat(3)),
  fc.tuple(fc.constant('splice'), fc.integer({ min: -6, max: 6 }), fc.nat(3), items),
  fc.tuple(fc.constant('sort')),
)
const bySize = (left, right) => left.size - right.size

/** Each operation on the array, and on the list. */
const OPERATIONS = {
  add: [(array, added) => array.push(added), (list, added) => list.add(added)],
  set: [(array, next) => array.splice(0, Infinity, ...next), (list, next) => list.set(next)],
  remove: [(array, index) => array.splice(index, 1), (list, index) => list.remove(index)],
  change: [
    (array, index, size) => array[index] && array.splice(index, 1, { ...array[index], size }),
    (list, index, size) => list.at(index)?.update((old) => ({ ...old, size })),
  ],
  splice: [
    (array, start, count, next) => array.splice(start, count, ...next),
    (list, start, count, next) => list.splice(start, count, ...next),
  ],
  sort: [(array) => array.sort(bySize), (list) => list.sort(bySize)],
}

for (const hasKeys of [true, false])
  it(`keeps a list with ${hasKeys ? 'own' : 'counted'} keys, its derived chain and its reports equal to an array`, () => {
    const property = fc.property(fc.array(fc.array(listStep, { maxLength: 3 }), { maxLength: 15 }), (batches) => {
      let array = []
      const list = createList([], hasKeys ? { keyConfig: ({ id }) => id } : {})
      const labels = list.deriveCollection(({ id, size }) => id + size).deriveCollection((label) => label.toUpperCase())
      const seen = collect(() => [labels.get(), list.length])
      let reported = []
      observeChanges(list, ({ add, remove, order }) => {
        reported = order.length ? order : [...reported.filter((key) => !remove.includes(key)), ...add]
      })
      for (const steps of batches) {
        batch(() => {
          for (const [name, ...inputs] of steps) {
            const next = [...array]
            OPERATIONS[name][0](next, ...inputs)
            const apply = () => OPERATIONS[name][1](list, ...inputs)
            if (hasKeys && new Set(next.map(({ id }) => id)).size < next.length)
              expect(apply).to.throw(DuplicateKeyError)
            else {
              apply()
              array = next
            }
          }
        })
        expect(list.get()).to.eql(array)
        expect(seen.at(-1)).to.eql([array.map(({ id, size }) => id.toUpperCase() + size), array.length])
        expect(list.keys().map((key) => [list.indexOfKey(key), list.byKey(key).get()])).to.eql([...array.entries()])
        expect(reported).to.have.members(list.keys())
      }
    })
    fc.assert(property, { seed: 3, numRuns: 500 })
  })

const name = fc.constantFrom('a', 'b', 'get', '__proto__', 'constructor')
const json = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)))
const fields = fc.array(fc.tuple(name, json), { maxLength: 4 }).map(Object.fromEntries)
const sorted = (object) => Object.entries(object).sort(([left], [right]) => left.localeCompare(right))

it('keeps a store equal to an object', () => {
  const step = fc.oneof(fc.tuple(fc.constantFrom('set', 'patch'), fields), fc.tuple(fc.constant('remove'), name))
  const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
    let model = new Map()
    const store = createStore({})
    const whole = collect(() => store.get())
    const part = collect(() => store.byKey('a')?.get())
    for (const [method, input] of steps) {
      store[method](input)
      if (method === 'remove') model.delete(input)
      else model = new Map([...(method === 'patch' ? model : []), ...Object.entries(input)])
      expect([sorted(whole.at(-1)), part.at(-1)]).to.eql([sorted(Object.fromEntries(model)), model.get('a')])
    }
  })
  fc.assert(property, { seed: 4, numRuns: 500 })
})

it('gives any JSON back equal, and takes an equal copy as no change', () => {
  const property = fc.property(json, json, (first, second) => {
    const [store, list] = [createStore({ data: first }), createList([first])]
    const seen = collect(() => [store.get().data, list.get()[0]])
    for (const value of [first, second]) {
      const write = () => {
        store.set({ data: structuredClone(value) })
        list.set([structuredClone(value)])
      }
      write()
      const runs = seen.length
      write()
      expect([seen.at(-1), seen.length]).to.eql([[value, value], runs])
    }
  })
  fc.assert(property, { seed: 5, numRuns: 500 })
})
