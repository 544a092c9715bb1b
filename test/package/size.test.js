import { it } from 'node:test'
import { expect } from 'chai'
import { bundle, programs, sizeOf } from '../../scripts/sizes.mjs'

/** Bytes, minified and gzipped. Each lies just above the measured size, so that growth is a decision. */
const BUDGETS = {
  counter: 12_550,
  'state, memo and effect': 2900,
  'state, memo and effect, from the main entry': 2900,
  'all of uielement/signals': 8350,
  'all of uielement': 35_000,
}

for (const [name, program] of Object.entries(programs))
  it(`keeps to its budget: ${name}`, async () => expect(await sizeOf(program)).to.be.at.most(BUDGETS[name]))

it('leaves out of a counter what the counter does not import', async () => {
  const counter = await bundle(programs.counter)
  const everything = await bundle(programs['all of uielement'])
  const traces = [
    'keyConfig',
    'deriveCollection',
    'data-key',
    'attachInternals',
    'ui-text',
    'IntersectionObserver',
    'htmx:',
    'selectedOptions',
    'localStorage',
    'getAnimations',
    'AltGraph',
    'showModal',
    'matchMedia',
    'pointerdown',
    'fromRows',
    'rovingFocus',
    'formatToParts',
    'parse gave no value',
  ]
  expect(traces.filter((trace) => everything.includes(trace))).to.eql(traces)
  expect(traces.filter((trace) => counter.includes(trace))).to.eql([])
})

for (const name of ['asLocaleNumber', 'createParser', 'fromRows', 'onSwap', 'rovingFocus', 'watch'])
  it(`has a counter grow by ${name} only when it is imported`, async () => {
    const withExport = await bundle(`${programs.counter}; export { ${name} } from 'uielement'`)
    expect(withExport.length - (await bundle(programs.counter)).length).to.be.above(100)
  })

it('adds nothing to a bundle that uses no export', async () => {
  expect(await bundle("import { UIElement } from 'uielement'")).to.equal('')
})
