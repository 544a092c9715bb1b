import { readdirSync, readFileSync } from 'node:fs'
import { it } from 'node:test'
import { create, ts } from '@custom-elements-manifest/analyzer'
import { expect } from 'chai'
import { manifestPlugin } from 'uielement/manifest'

/** The declarations of the elements in `sources`, by tag. */
function analyze(sources, plugins = [manifestPlugin()]) {
  const modules = Object.entries(sources).map(([path, text]) =>
    ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true),
  )
  const manifest = JSON.parse(JSON.stringify(create({ modules, plugins })))
  const declarations = manifest.modules.flatMap((module) => module.declarations)
  const definitions = manifest.modules.flatMap((module) => module.exports).filter(({ kind }) => kind !== 'js')
  return Object.fromEntries(
    definitions.map(({ name }) => [name, declarations.find((declaration) => declaration.tagName === name)]),
  )
}

const examples = Object.fromEntries(
  readdirSync('docs-src/components', { recursive: true })
    .filter((path) => path.endsWith('.js'))
    .map((path) => [path, readFileSync(`docs-src/components/${path}`, 'utf8')]),
)

it('finds every element of the examples, which the analyzer alone does not', () => {
  const tags = [
    ...Object.values(examples)
      .join()
      .matchAll(/(?:define|component)\(\s*'(.+?)'/g),
  ].map(([, tag]) => tag)
  const elements = analyze(examples)
  expect(tags.length).to.be.above(10)
  expect(Object.values(elements).map((element) => element.tagName)).to.have.members(tags)
  expect(analyze(examples, [])).to.eql({})
})

it('describes the attributes and properties of the examples', () => {
  const elements = analyze(examples)
  expect(elements['like-button'].attributes).to.eql([{ name: 'count', type: { text: 'number' }, default: '0' }])
  expect(elements['like-button'].members ?? []).to.eql([])
  expect(elements['tab-group'].attributes[0].description).to.equal('The index of the open tab.')
  expect(elements['theme-provider'].attributes[0]).to.deep.include({ type: { text: "'light' | 'dark'" } })
  expect(elements['character-count'].description).to.include('function component')
  expect(elements['character-count'].attributes).to.have.length(1)
  expect(elements['character-count'].attributes[0]).to.include({ name: 'limit', fieldName: 'limit', default: '100' })
  expect(elements['character-count'].members.map(({ name }) => name)).to.eql(['limit', 'length'])
})

it('reads localName, camelCase keys, parsers in init, properties and @attr tags', () => {
  const source = `
    /** @attr max-count - Written by the author. */
    export class Stepper extends UIElement<{ maxCount: number }> {
      static localName = 'number-stepper'
      static attributeMapping = { maxCount: 'integer', custom: parseCustom } as const
      static properties = ['maxCount']
      init = { open: asBoolean, label: 'asIs', derived: () => 1 }
    }
    Stepper.define()
    loader.define('module')`
  const { 'number-stepper': stepper, ...others } = analyze({ 'stepper.ts': source })
  expect(others).to.eql({})
  expect(stepper.attributes.map(({ name }) => name)).to.eql(['max-count', 'custom', 'open'])
  expect(stepper.attributes[0]).to.include({
    description: 'Written by the author.',
    fieldName: 'maxCount',
    default: '0',
  })
  expect(stepper.members.map(({ name }) => name)).to.eql(['maxCount'])
})
