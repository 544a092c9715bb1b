import { it } from 'node:test'
import { expect } from 'chai'
import * as signals from 'uielement/signals'
import { collect, drain, watchLog } from '../../support/signals.js'

const { batch, createCollection, createList, createEffect, createMemo, createState, createStore, observeChanges } =
  signals
const { DuplicateKeyError, InvalidCallbackError, InvalidSignalValueError, NullishSignalValueError } = signals
const byId = { keyConfig: (item) => item.id }

it('wakes only the store properties whose content changed, for freshly parsed JSON too', () => {
  const data = { name: 'Ada', prefs: { theme: 'dark' }, tags: [{ label: 'a' }] }
  const store = createStore(data)
  const seen = [() => store.name.get(), () => store.prefs.theme.get(), () => store.tags.get()].map(collect)
  store.set({ ...structuredClone(data), prefs: { theme: 'light' } })
  expect(seen).to.eql([['Ada'], ['dark', 'light'], [[{ label: 'a' }]]])
})

it('patches, adds and removes properties, and reaches one named like a method', () => {
  const store = createStore({ get: 1 })
  store.patch({ second: 2 })
  store.add('third', 3)
  expect(() => store.add('third', 4)).to.throw(DuplicateKeyError, 'third')
  expect([store.remove('second'), store.remove('second')]).to.eql([true, false])
  expect([store.keys(), store.byKey('get').get(), store.get()]).to.eql([['get', 'third'], 1, { get: 1, third: 3 }])
})

it('follows a property that turns from a primitive into an array', () => {
  const store = createStore({ value: 1 })
  const seen = collect(() => store.value.get())
  store.set({ value: [1, 2] })
  store.value.add(3)
  expect(seen).to.eql([1, [1, 2], [1, 2, 3]])
})

it('sends assignment and delete on the proxy through the signals', () => {
  const store = createStore({ name: 'Ada', age: 36 })
  const seen = collect(() => store.get())
  store.name = 'Grace'
  delete store.age
  expect(seen.slice(1)).to.eql([{ name: 'Grace', age: 36 }, { name: 'Grace' }])
})

it('does not hide a change from distant readers when the whole is read in between', () => {
  const list = createList([1])
  const doubled = list.deriveCollection((item) => item * 2)
  const sum = createMemo(() => doubled.get().reduce((total, item) => total + item))
  const seen = collect(() => sum.get())
  batch(() => {
    list.add(2)
    list.get()
    doubled.get()
  })
  expect(seen).to.eql([2, 6])
})

it('subscribes no caller of a mutator', () => {
  const list = createList([2, 1])
  const store = createStore({ count: 0 })
  const state = signals.createState(0)
  const seen = collect(() => {
    list.remove(list.add(3))
    list.splice(0, 0, 4)
    list.sort()
    list.update((items) => items)
    store.update((data) => data)
    store.patch({ count: 1 })
    store.remove(store.add('extra', 1))
    state.update((value) => value + 1)
  })
  list.add(9)
  store.count.set(9)
  state.set(9)
  expect(seen).to.have.length(1)
})

it('wakes a look-up for its own key only', () => {
  const list = createList([], byId)
  const seen = collect(() => !!list.byKey('x'))
  list.add({ id: 'y' })
  list.add({ id: 'x' })
  list.remove('y')
  list.remove('x')
  expect(seen).to.eql([false, true, false])
})

it('never gives a counted key to other content', () => {
  const list = createList([{ name: 'a' }, { name: 'b' }], { keyConfig: 'row-' })
  list.set([{ name: 'new' }, { name: 'b' }, { name: 'a' }])
  expect(list.keys()).to.eql(['row-2', 'row-1', 'row-0'])
  expect([list.keyAt(1), list.indexOfKey('row-0'), list.at(-1).get()]).to.eql(['row-1', 2, { name: 'a' }])
})

it('leaves the data as it was after a refused mutation', () => {
  const items = [{ id: 'a' }, { id: 'b' }]
  const list = createList(items, { ...byId, guard: (item) => item?.id !== 'bad' })
  const seen = collect(() => list.get())
  const cyclic = { id: 'c' }
  cyclic.self = cyclic
  expect(() => list.splice(0, 1, { id: 'c' }, { id: 'b' })).to.throw(DuplicateKeyError, '"b"')
  expect(() => list.splice(0, 1, { id: 'c' }, null)).to.throw(NullishSignalValueError, '"1"')
  expect(() => list.set([{ id: 'c' }, { id: 'bad' }])).to.throw(InvalidSignalValueError, '"1"')
  expect(() => list.add(cyclic)).to.throw(InvalidSignalValueError, 'self')
  expect(() => list.sort(() => expect.fail('compare'))).to.throw('compare')
  expect(() => list.deriveCollection(1)).to.throw(InvalidCallbackError)
  expect([seen, list.keys()]).to.eql([[items], ['a', 'b']])
})

it('refuses data that is nested too deep', () => {
  const store = createStore({ kept: 1 })
  let deep = {}
  for (let level = 0; level < 100_000; level++) deep = { deep }
  expect(() => store.set(deep)).to.throw(InvalidSignalValueError, '256')
  expect(store.get()).to.eql({ kept: 1 })
})

it('keeps dates, maps and instances as leaves, and compares dates by time', () => {
  const [map, url] = [new Map(), new URL('https://example.com')]
  const store = createStore({ when: new Date(1), map, url })
  const seen = collect(() => store.when.get().getTime())
  store.patch({ when: new Date(1) })
  store.patch({ when: new Date(2) })
  expect(seen).to.eql([1, 2])
  expect(store.map.get()).to.equal(map)
  expect(store.url.get()).to.equal(url)
})

it('treats __proto__ as an ordinary key', () => {
  const store = createStore(JSON.parse('{"__proto__":{"polluted":true}}'))
  expect([JSON.stringify(store.get()), {}.polluted]).to.eql(['{"__proto__":{"polluted":true}}', undefined])
})

it('runs watched on stores and lists for a reader of any part, also through a derived chain', () => {
  const [first, second] = [watchLog(), watchLog()]
  const leaf = createStore({ inner: { value: 1 } }, { watched: first.watched }).inner.value
  const derived = createList([1], { watched: second.watched }).deriveCollection(String).deriveCollection(Number)
  collect(() => [leaf.get(), derived.get()]).stop()
  expect([first.log, second.log]).to.eql([
    ['start', 'stop'],
    ['start', 'stop'],
  ])
})

it('feeds a collection while it is watched, matching by key', () => {
  let apply
  let stops = 0
  const collection = createCollection(
    (callback) => {
      apply = callback
      return () => stops++
    },
    { ...byId, value: [{ id: 'a', size: 1 }] },
  )
  const seen = collect(() =>
    collection
      .get()
      .map(({ id, size }) => id + size)
      .join(),
  )
  apply({ add: [{ id: 'b', size: 1 }], change: [{ id: 'a', size: 2 }] })
  expect(() => apply({ remove: ['a'], add: [{ id: 'b' }] })).to.throw(DuplicateKeyError)
  apply({ remove: [{ id: 'a' }] })
  seen.stop()
  expect([seen, stops]).to.eql([['a1', 'a2,b1', 'b1'], 1])
})

it('derives one task for each item, and aborts that of a removed one', async () => {
  const list = createList(['a', 'b'])
  const aborts = {}
  const loud = list.deriveCollection(async (item, abort) => {
    aborts[item] = abort
    return item.toUpperCase()
  })
  const seen = collect(() => loud.get())
  list.remove(0)
  await drain()
  expect([seen.at(-1), aborts.a.aborted, loud.keys()]).to.eql([['B'], true, list.keys()])
})

it('reports the keys that a batch changed', () => {
  const list = createList([{ id: 'a' }, { id: 'b' }, { id: 'c' }], byId)
  const seen = []
  const stop = observeChanges(list, (changes) => seen.push(changes))
  list.set([{ id: 'c' }, { id: 'a', done: true }, { id: 'd' }])
  stop()
  list.add({ id: 'e' })
  expect(seen).to.eql([{ add: ['d'], change: ['a'], remove: ['b'], order: ['c', 'a', 'd'] }])
})

it('tells the kinds apart, and makes the fitting one', () => {
  const kinds = {
    State: signals.toSignal(1),
    Memo: signals.toSignal(() => 1),
    Task: signals.toSignal(async () => 1),
    Store: signals.toSignal({}),
    List: signals.toSignal([]),
    Sensor: signals.createSensor(() => {}),
    Collection: createCollection(() => {}),
  }
  const exported = { ...signals }
  for (const [kind, signal] of Object.entries(kinds)) {
    expect(Object.keys(kinds).filter((name) => exported[`is${name}`](signal))).to.eql([kind])
    expect(signals.toSignal(signal)).to.equal(signal)
  }
  expect([{ get() {} }, null].map(signals.isSignal)).to.eql([false, false])
})

it("leaves it to an item's own equality whether the same value is a change", () => {
  const item = { id: 'a' }
  const createItem = (value) => createState(value, { equals: () => false })
  const list = createList([item], { keyConfig: ({ id }) => id, createItem })
  let runs = 0
  const stop = createEffect(() => void (list.byKey('a').get() && runs++))
  list.set([item])
  stop()
  expect(runs).to.equal(2)
})

it('refuses cyclic data among the removals of a fed collection', () => {
  let apply
  const collection = createCollection((applyChanges) => void (apply = applyChanges), { value: [{ id: 'a' }] })
  const stop = createEffect(() => void collection.get())
  const cyclic = {}
  cyclic.self = cyclic
  expect(() => apply({ remove: [cyclic] })).to.throw(InvalidSignalValueError, 'cyclic')
  stop()
})

it('iterates a store as pairs of key and signal, and follows its keys', () => {
  const store = createStore({ tea: 1 })
  const seen = collect(() => [...store].map(([key, signal]) => `${key} ${signal.get()}`).join())
  store.add('mate', 2)
  store.remove('tea')
  expect(seen).to.eql(['tea 1', 'tea 1,mate 2', 'mate 2'])
})

for (const [name, change] of Object.entries({
  'is set': (list) => list.at(0).set('b'),
  'is replaced': (list) => list.set(['b']),
  'is removed': (list) => list.remove(0),
}))
  it(`aborts the task of an item that was only read, when the item ${name}, and starts no watching for that`, () => {
    const [aborts, log] = [[], []]
    const list = createList(['a'], { watched: () => log.push('start') && (() => log.push('stop')) })
    const tasks = list.deriveCollection((_, abort) => new Promise(() => aborts.push(abort)))
    tasks.get()
    expect(log).to.eql([])
    createEffect(() => void list.at(0).get())()
    expect([log, aborts[0].aborted]).to.eql([['start', 'stop'], false])
    change(list)
    expect(aborts.map((abort) => abort.aborted)).to.eql([true])
  })
