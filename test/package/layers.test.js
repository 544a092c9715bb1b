import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { it } from 'node:test'
import { expect } from 'chai'

const LAYERS = ['signals', 'scheduler', 'element', 'bindings', 'authoring', 'render', 'manifest']

const files = LAYERS.flatMap((layer) => readdirSync(`src/${layer}`).map((name) => `${layer}/${name}`))
const sourcesOf = (file) => [...readFileSync(`src/${file}`, 'utf8').matchAll(/^(?:import|export|}).* from '(.+)'$/gm)]
const imports = files.flatMap((file) => sourcesOf(file).map(([, source]) => ({ file, source })))
const rankOf = (file) => LAYERS.indexOf(file.split('/')[0])

it('imports only from its own layer and from those before it', () => {
  const relative = imports.filter(({ source }) => source.startsWith('.'))
  expect(relative.length).to.be.above(100)
  expect(relative.filter(({ file, source }) => rankOf(posix.join(file, '..', source)) > rankOf(file))).to.eql([])
})

it('imports a package in the render layer alone', () => {
  const layers = imports.filter(({ source }) => !source.startsWith('.')).map(({ file }) => file.split('/')[0])
  expect([...new Set(layers)]).to.eql(['render'])
})
