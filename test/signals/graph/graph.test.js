import { it } from 'node:test'
import { expect } from 'chai'
import { computed, effect, state } from 'uielement'
import {
  batch,
  CircularDependencyError,
  createEffect,
  createMemo,
  createScope,
  createSensor,
  createState,
  InvalidCallbackError,
  InvalidSignalValueError,
  isMemo,
  NullishSignalValueError,
  SKIP_EQUALITY,
  UnsetSignalValueError,
  untrack,
} from 'uielement/signals'
import { collect, watchLog } from '../../support/signals.js'

it('gives the main entry short names for the same engine', () => {
  expect([state, effect]).to.eql([createState, createEffect])
  expect(isMemo(computed(() => 1))).to.equal(true)
})

it('runs a diamond once for each change, and never with mixed values', () => {
  const source = createState(1)
  const [double, triple] = [2, 3].map((factor) => createMemo(() => source.get() * factor))
  const seen = collect(() => double.get() + triple.get())
  source.set(2)
  expect(seen).to.eql([5, 10])
})

it('computes a memo lazily, hands it its last value, and caches its error', () => {
  const source = createState(1)
  const calls = []
  const sum = createMemo(
    (previous) => {
      calls.push(previous)
      if (source.get() < 0) throw new RangeError('negative')
      return previous + source.get()
    },
    { value: 10 },
  )
  expect(calls).to.eql([])
  expect([sum.get(), sum.get()]).to.eql([11, 11])
  source.set(-1)
  expect(() => sum.get()).to.throw(RangeError)
  expect(() => sum.get()).to.throw(RangeError)
  source.set(2)
  expect([sum.get(), calls]).to.eql([13, [10, 11, 11]])
})

it('wakes nobody for a value that is changed and changed back in a batch', () => {
  const source = createState(1)
  const seen = collect(() => source.get())
  batch(() => {
    source.set(2)
    source.set(1)
  })
  expect(seen).to.eql([1])
})

it('applies equals, SKIP_EQUALITY and guard', () => {
  const rounded = createState(1, {
    equals: (left, right) => Math.round(left) === Math.round(right),
    guard: (value) => value > 0,
  })
  const always = createState([], { equals: SKIP_EQUALITY })
  const seen = collect(() => [rounded.get(), always.get().length])
  rounded.set(1.2)
  expect(() => rounded.set(-1)).to.throw(InvalidSignalValueError)
  always.get().push(0)
  always.set(always.get())
  expect(seen).to.eql([
    [1, 0],
    [1, 1],
  ])
})

it('refuses nullish values and callbacks that are no functions, by name', () => {
  const source = createState(1)
  expect(() => source.set(null)).to.throw(NullishSignalValueError)
  expect(() => source.update(() => undefined)).to.throw(NullishSignalValueError)
  expect(() => source.update(2)).to.throw(InvalidCallbackError)
  for (const create of [createMemo, createEffect, createScope, createSensor, batch, untrack])
    expect(() => create('text')).to.throw(InvalidCallbackError)
  expect(() => createState(1, { guard: 5 })).to.throw(InvalidCallbackError, 'guard')
  expect(source.get()).to.equal(1)
})

it('reports a refused value that cannot be formatted', () => {
  const hostile = { toString: () => expect.fail('formatted'), toJSON: () => expect.fail('formatted') }
  expect(() => createState(hostile, { guard: () => false })).to.throw(InvalidSignalValueError)
  expect(() => createMemo(Object.create(null))).to.throw(InvalidCallbackError)
})

it('updates and disposes a chain of 100,000 memos', () => {
  const source = createState(0, { watched: () => () => stops++ })
  let stops = 0
  let last = source
  for (let index = 0; index < 100_000; index++) {
    const previous = last
    last = createMemo(() => previous.get() + 1)
    last.get()
  }
  let seen
  const stop = createEffect(() => {
    seen = last.get()
  })
  source.set(5)
  stop()
  source.set(6)
  expect([seen, stops, last.get()]).to.eql([100_005, 1, 100_006])
})

it('keeps working after a first read overflows the stack', () => {
  const source = createState(0)
  const chain = [source]
  for (let index = 0; index < 50_000; index++) chain.push(createMemo(() => chain[index].get() + 1))
  expect(() => chain.at(-1).get()).to.throw(RangeError)
  const seen = collect(() => chain[100].get())
  source.set(1)
  expect(seen).to.eql([100, 101])
})

it('lets a memo write to state', () => {
  const [source, mirror] = [createState(1), createState(0)]
  const memo = createMemo(() => {
    mirror.set(source.get())
    return true
  })
  const seen = collect(() => mirror.get())
  memo.get()
  expect(seen).to.eql([0, 1])
})

it('starts watched through a chain, and only for an effect', () => {
  const { log, watched } = watchLog()
  const source = createState(1, { watched })
  const memo = createMemo(() => source.get())
  memo.get()
  expect(log).to.eql([])
  const stops = [createEffect(() => memo.get()), createEffect(() => source.get())]
  stops[0]()
  expect(log).to.eql(['start'])
  stops[1]()
  expect(log).to.eql(['start', 'stop'])
})

it('recomputes a watched memo on invalidate', () => {
  let outside = 1
  let invalidate
  const memo = createMemo(() => outside, { watched: (callback) => void (invalidate = callback) })
  const seen = collect(() => memo.get())
  outside = 2
  invalidate()
  expect(seen).to.eql([1, 2])
})

it('is fresh when a memo that lost its last watcher is watched again', () => {
  const source = createState(1)
  const inner = createMemo(() => source.get())
  const outer = createMemo(() => inner.get())
  createEffect(() => outer.get())()
  source.set(2)
  const seen = collect(() => outer.get())
  source.set(3)
  expect(seen).to.eql([2, 3])
})

it('feeds a sensor only while it is watched', () => {
  let send
  let stops = 0
  const sensor = createSensor((set) => {
    send = set
    set('first')
    return () => stops++
  })
  expect(() => sensor.get()).to.throw(UnsetSignalValueError)
  const seen = collect(() => sensor.get())
  send('second')
  seen.stop()
  send('late')
  expect([seen, stops, sensor.get()]).to.eql([['first', 'second'], 1, 'second'])
})

it('hands the error of an effect to the writer after the others have run, and recovers', () => {
  const source = createState(0)
  const failing = collect(() => {
    if (source.get() === 1) throw new Error('one')
    return source.get()
  })
  const other = collect(() => source.get())
  expect(() => source.set(1)).to.throw('one')
  source.set(2)
  expect([failing, other]).to.eql([
    [0, 2],
    [0, 1, 2],
  ])
})

it('ends an effect whose cleanup throws, and no other', () => {
  const source = createState(0)
  let runs = 0
  createEffect(() => {
    runs += 1 + source.get()
    return () => {
      throw new Error('cleanup')
    }
  })
  const other = collect(() => source.get())
  expect(() => source.set(1)).to.throw('cleanup')
  source.set(2)
  expect([runs, other]).to.eql([1, [0, 1, 2]])
})

it('ends cycles in CircularDependencyError, and works afterwards', () => {
  const isClosed = createState(true)
  const left = createMemo(() => (isClosed.get() ? right.get() : 1))
  const right = createMemo(() => left.get() + 1)
  expect(() => right.get()).to.throw(CircularDependencyError)
  isClosed.set(false)
  expect(right.get()).to.equal(2)
  const count = createState(0)
  expect(() => createEffect(() => count.set(count.get() + 1))).to.throw(CircularDependencyError)
  const seen = collect(() => count.get())
  count.set(-1)
  expect(seen.at(-1)).to.equal(-1)
})

it('owns nested effects and scopes, but not a root scope', () => {
  const [outer, inner] = [createState(0), createState(0)]
  const log = []
  const stop = createEffect(() => {
    const round = outer.get()
    createScope(() => void createEffect(() => void log.push(`owned ${round} ${inner.get()}`)))
    if (!round) createScope(() => void createEffect(() => void log.push(`root ${inner.get()}`)), { root: true })
  })
  outer.set(1)
  stop()
  inner.set(1)
  expect(log).to.eql(['owned 0 0', 'root 0', 'owned 1 0', 'root 1'])
})

it('aborts an async effect before its next run and on disposal', () => {
  const source = createState(0)
  const signals = []
  const stop = createEffect(async (abort) => void signals.push(source.get() >= 0 && abort))
  source.set(1)
  expect(signals.map((signal) => signal.aborted)).to.eql([true, false])
  stop()
  expect(signals[1].aborted).to.equal(true)
})

it('hands callbacks exactly their arguments', () => {
  const counts = []
  const count = (...inputs) => counts.push(inputs.length)
  untrack(count)
  createEffect(() => count)()
  createState(1).update(count)
  expect(counts).to.eql([0, 0, 1])
})
