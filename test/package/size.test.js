import { readFileSync } from 'node:fs'
import { it } from 'node:test'
import { gzipSync } from 'node:zlib'
import { expect } from 'chai'
import { bundle, programs, sizeOf } from '../../scripts/sizes.mjs'

/** Bytes, minified and gzipped. Each lies about 3% above the measured size, and rises only for a feature. */
const BUDGETS = {
  counter: 13_500,
  'forms and swaps': 28_400,
  'state, memo and effect': 2980,
  'state, memo and effect, from the main entry': 2980,
  'all of uielement/signals': 8850,
  'all of uielement': 60_000,
}

for (const [name, program] of Object.entries(programs))
  it(`keeps to its budget: ${name}`, async () => expect(await sizeOf(program)).to.be.at.most(BUDGETS[name]))

it('keeps the core file to its budget', () => {
  expect(gzipSync(readFileSync('dist/uielement.core.min.js'), { level: 9 }).length).to.be.at.most(19_000)
})

it('has everything in the two full files, and in the core file what the manual lists', async () => {
  const namesIn = async (file) => Object.keys(await import(`../../dist/${file}.js`))
  const all = await namesIn('index')
  expect([await namesIn('uielement.min'), await namesIn('uielement.development')]).to.eql([all, all])
  const listed = (start) =>
    /(?<=`)\w+(?=`)/g[Symbol.match](
      readFileSync('docs-src/getting-started.md', 'utf8')
        .split(start)[1]
        .split(/\n\n[^-]/)[0],
    )
  const core = await namesIn('uielement.core.min')
  expect(listed('The core file has')).to.have.members(core)
  expect(listed('It leaves out')).to.have.members(
    all.filter((name) => (!core.includes(name) && !name.endsWith('Error')) || name === 'onError'),
  )
})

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

for (const name of [
  'asLocaleNumber',
  'createParser',
  'fromDirty',
  'fromRows',
  'fromSearchParam',
  'widget',
  'onSwap',
  'rovingFocus',
  'watch',
])
  it(`has a counter grow by ${name} only when it is imported`, async () => {
    const withExport = await bundle(`${programs.counter}; export { ${name} } from 'uielement'`)
    expect(withExport.length - (await bundle(programs.counter)).length).to.be.above(100)
  })

it('adds nothing to a bundle that uses no export', async () => {
  expect(await bundle("import { UIElement } from 'uielement'")).to.equal('')
})
