import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { it } from 'node:test'
import { expect } from 'chai'

const LAYERS =
  `diagnostics signals/common signals/graph signals/primitives signals/composites signals scheduler dom parsers
  element/host element/state swaps/libraries element/selection element/sharing element bindings bindings/structure swaps
  swaps/widgets   forms/submissions rows/server rows/repeat rows forms/controls forms/field forms forms/element forms/dirty
  behaviours/stored behaviours authoring render manifest`.split(/\s+/)

const files = readdirSync('src', { recursive: true }).filter((name) => /(?<!\.d)\.ts$/.test(name))
const sourcesOf = (file) => [...readFileSync(`src/${file}`, 'utf8').matchAll(/^(?:import|export|}).* from '(.+)'$/gm)]
const imports = files.flatMap((file) => sourcesOf(file).map(([, source]) => ({ file, source })))
const rankOf = (file) => LAYERS.indexOf(posix.dirname(file))

it('has a place in the order for every folder, and no crowded one', () => {
  expect(files.filter((file) => rankOf(file) < 0)).to.eql([])
  expect(LAYERS.filter((layer) => files.filter((file) => posix.dirname(file) === layer).length > 12)).to.eql([])
})

it('imports only from its own layer and from those before it', () => {
  const relative = imports.filter(({ source }) => source.startsWith('.'))
  expect(relative.length).to.be.above(100)
  expect(relative.filter(({ file, source }) => rankOf(posix.join(file, '..', source)) > rankOf(file))).to.eql([])
})

it('imports a package in the render layer alone', () => {
  const layers = imports.filter(({ source }) => !source.startsWith('.')).map(({ file }) => file.split('/')[0])
  expect([...new Set(layers)]).to.eql(['render'])
})

it('has no cycle among the imports that exist at run time', () => {
  const needs = (file) =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(/^(?:import|export) (?!type )[^'=(]*? from '(\..+)\.js'$/gm)].map(
      ([, source]) => `${posix.join(file, '..', source)}.ts`,
    )
  const cleared = new Set()
  const visit = (file, path) => {
    expect(path, 'a cycle').not.to.include(file)
    if (!cleared.has(file)) for (const next of needs(file)) visit(next, [...path, file])
    cleared.add(file)
  }
  expect(files.flatMap(needs).length).to.be.above(100)
  for (const file of files) visit(file, [])
})

it("leaves a key's author to one file", () => {
  const touches = (file) => /\._author\b/.test(readFileSync(`src/${file}`, 'utf8'))
  expect(files.filter(touches)).to.eql(['element/state/authorship.ts'])
})

it('opens a change in one place, which also ends it after an error', () => {
  const opens = (file) => /(?<!function )startChange\(/.test(readFileSync(`src/${file}`, 'utf8'))
  expect(files.filter(opens)).to.eql(['signals/graph/change.ts'])
})

it('leaves the links between nodes to the engine', () => {
  const touches = (file) => /\._(next|last|previous)(Source|Reader)\b/.test(readFileSync(`src/${file}`, 'utf8'))
  expect([...new Set(files.filter(touches).map((file) => file.split('/')[0]))]).to.eql(['signals'])
})

it('lets each adapter answer for its kind of control', () => {
  const compares = (file) => /[!=]== \w+Adapter\b/.test(readFileSync(`src/${file}`, 'utf8'))
  expect(files.filter(compares)).to.eql([])
})
