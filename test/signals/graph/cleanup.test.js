// Every place that takes a cleanup also takes a promise of one.
import { it } from 'node:test'
import { expect } from 'chai'
import {
  createCollection,
  createEffect,
  createList,
  createMemo,
  createScope,
  createSensor,
  createState,
  createStore,
} from 'uielement/signals'
import { collect, drain } from '../../support/signals.js'

const watch = (signal) => collect(() => signal.get()).stop

/** Each hands `start` to the engine, and returns what ends it. */
const TAKERS = {
  'an effect': createEffect,
  'a scope': createScope,
  'a sensor': (start) => watch(createSensor(start, { value: 1 })),
  'a collection': (start) => watch(createCollection(start)),
  'a watched state': (watched) => watch(createState(1, { watched })),
  'a watched memo': (watched) => watch(createMemo(() => 1, { watched })),
  'a watched store': (watched) => watch(createStore({ size: 1 }, { watched })),
  'a watched list': (watched) => watch(createList([1], { watched })),
}

for (const [name, begin] of Object.entries(TAKERS))
  it(`runs the promised cleanup of ${name} at the end, or at once if that is past`, async () => {
    const cleaned = []
    const stop = begin(async () => () => cleaned.push('in time'))
    await drain()
    expect(cleaned).to.eql([])
    stop()
    expect(cleaned).to.eql(['in time'])
    begin(async () => () => cleaned.push('late'))()
    await drain()
    expect(cleaned).to.eql(['in time', 'late'])
  })
