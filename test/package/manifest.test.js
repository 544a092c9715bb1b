import { readdirSync, readFileSync } from 'node:fs'
import { it } from 'node:test'
import { create, ts } from '@custom-elements-manifest/analyzer'
import Ajv from 'ajv'
import { expect } from 'chai'
import { manifestPlugin } from 'uielement/manifest'

const isManifest = new Ajv({ strict: false }).compile(
  JSON.parse(readFileSync('node_modules/custom-elements-manifest/schema.json', 'utf8')),
)

/** The declarations of the elements in `sources`, by tag. The manifest must pass the published schema. */
function analyze(sources, plugins = [manifestPlugin()]) {
  const modules = Object.entries(sources).map(([path, text]) =>
    ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true),
  )
  const manifest = JSON.parse(JSON.stringify(create({ modules, plugins })))
  if (plugins.length)
    expect(isManifest(manifest) || isManifest.errors.map((error) => `${error.instancePath} ${error.message}`)).to.equal(
      true,
    )
  const declarations = manifest.modules.flatMap((module) => module.declarations)
  const definitions = manifest.modules.flatMap((module) => module.exports).filter(({ kind }) => kind !== 'js')
  return Object.fromEntries(
    definitions.map(({ name }) => [name, declarations.find((declaration) => declaration.tagName === name)]),
  )
}

const examples = Object.fromEntries(
  readdirSync('docs-src/components', { recursive: true })
    .filter((path) => /\.[jt]s$/.test(path))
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

it('lists the attributes that are really read, for each way to define and to export', () => {
  const elements = analyze({
    'dial.js': `export class Dial extends UIElement {
      static get observedAttributes() { return ['stepSize', 'label'] }
      static attributeMapping = { stepSize: 'integer', unread: 'integer' }
      static { this.define('x-dial') }
      describe() { this.define('no-element') }
    }`,
    'knob.js':
      "class Knob extends UIElement { static init = { imageURL: asString() } }\nexport default Knob.define('x-knob')",
    'lamp.js': "export default component('x-lamp', { on: asBoolean }, () => [])",
  })
  const attributes = Object.entries(elements).map(
    ([tag, element]) => `${tag} ${element.attributes.map(({ name }) => name)}`,
  )
  expect(attributes).to.eql(['x-dial step-size,label', 'x-knob image-url', 'x-lamp on'])
})

const BODY = "extends UIElement { static attributeMapping = { cups: 'integer' }"
for (const [name, source] of [
  ['Counter', `const Counter = class ${BODY} }; Counter.define('cup-count')`],
  ['Counter', `export const Counter = class Inner ${BODY}; static localName = 'cup-count' }; Counter.define()`],
  ['Counter', `export const Counter = class ${BODY} }.define('cup-count')`],
  ['Counter', `export const Counter = class ${BODY}; static { this.define('cup-count') } }`],
  ['Inner', `(class Inner ${BODY} }).define('cup-count')`],
  ['CupCount', `export default (class ${BODY} }).define('cup-count')`],
])
  it(`describes a class expression: ${source.replace(BODY, '{')}`, () => {
    expect(analyze({ 'cups.js': `/** Counts. */\n${source}` })['cup-count']).to.deep.include({
      kind: 'class',
      name,
      description: 'Counts.',
      attributes: [{ name: 'cups', type: { text: 'number' }, default: '0' }],
    })
  })
