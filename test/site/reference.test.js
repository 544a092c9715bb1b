// The reference against what the package has at run time and what the compiler accepts.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { it } from 'node:test'
import { expect } from 'chai'
import { transform } from 'esbuild'
import { readDeclarations } from '../../scripts/reference/model.mjs'
import { referencePages } from '../../scripts/reference/pages.mjs'
import { typeErrors } from '../support/compiler.js'

const { exported: items, inner } = readDeclarations(process.cwd())
const markdown = referencePages(process.cwd())
  .map((page) => page.markdown)
  .join('\n\n')
const sections = new Map(markdown.split('\n## ').map((section) => [section.split('\n')[0], section]))
const entries = await Promise.all(['uielement', 'uielement/render', 'uielement/manifest'].map((entry) => import(entry)))
const library = Object.assign({}, ...entries)

it('has a section for every export, with a summary, an example and a guide', () => {
  const types = ['index.ts', 'src/signals/index.ts', 'src/render/index.ts'].flatMap((path) => [
    ...readFileSync(path, 'utf8').matchAll(/\btype (\w+)|\btype \{([^}]+)\}/g),
  ])
  const names = [...Object.keys(library), ...types.flatMap(([, one, some]) => one ?? some.match(/\w+/g))]
  expect(names.length).to.be.above(120)
  expect(names.filter((name) => !/```ts.*\nExample:.*\nGuide: \[/s.test(sections.get(name) ?? ''))).to.eql([])
  expect(items.filter((item) => !item.summary || !item.examples.length).map((item) => item.name)).to.eql([])
  expect(
    items.flatMap((item) => item.members.filter((member) => !member.summary).map(({ name }) => `${item.name}.${name}`)),
  ).to.eql([])
})

it('shows every public member that the classes and their results have at run time', () => {
  // Internal members have at most two letters in this build, and `at` and `on` are checked by name.
  const isPublic = (name) =>
    (name.length > 2 || /^(at|on)$/.test(name)) && !/^(constructor|length|name|prototype|uielement:.*)$/.test(name)
  const own = (object) => Object.getOwnPropertyNames(object).filter(isPublic)
  const inherited = (object) =>
    object === Object.prototype ? [] : [...own(object), ...inherited(Object.getPrototypeOf(object))]
  const { UIElement, UIFormElement, RenderElement, createList, createState, createStore, createTask } = library
  const members = {
    UIElement: [...own(UIElement), ...own(UIElement.prototype)],
    UIFormElement: [...own(UIFormElement), ...own(UIFormElement.prototype)],
    RenderElement: own(RenderElement.prototype),
    Selection: inherited(UIElement.prototype.first.call({}, 'p')),
    State: inherited(createState(1)),
    Task: inherited(createTask(async () => 1)),
    List: inherited(createList([])),
    Store: inherited(Object.getPrototypeOf(createStore({}))),
  }
  const isShown = (type, name) =>
    new RegExp(`(^|[\`\\s])(static |readonly )?${name}\\??[(<:]|\`${name}\``, 'm').test(
      sections.get(type) + (type.endsWith('Element') ? sections.get('UIElement') : ''),
    )
  for (const [type, names] of Object.entries(members)) {
    expect(names.length, type).to.be.above(0)
    expect(
      names.filter((name) => !isShown(type, name)),
      type,
    ).to.eql([])
  }
})

it('explains each inner type', () => {
  expect(inner.map(({ name }) => name)).to.include.members(['HostSelection', 'StoreMethods'])
  expect(inner.filter(({ summary }) => !summary).map(({ name }) => name)).to.eql([])
})

it('shows signatures as they are declared', () => {
  expect(sections.get('Parser')).to.include('type Parser<T> = (value: string | null, host?: HTMLElement, old?: T) => T')
  expect(sections.get('asInteger')).to.include('asInteger(fallback?: number): Parser<number>')
  expect(sections.get('SignalOptions')).to.include('equals?(previous: T, next: T): boolean')
})

it('has examples that parse, and that compile for the types', async () => {
  // An example is a few statements, or members of a class.
  for (const code of items.flatMap((item) => [item, ...item.members]).flatMap((item) => item.examples))
    await transform(code, { loader: 'ts' }).catch(() => transform(`class Example { ${code} }`, { loader: 'ts' }))
  const importOf = (entry) =>
    `import { ${items.filter((item) => item.entry === entry).map((item) => item.name)} } from '${entry}'`
  const examples = items
    .filter((item) => item.isType && item.name !== 'Settings')
    .map((item) => `{\n${item.examples}\n}`)
  mkdirSync('.cache', { recursive: true })
  writeFileSync('.cache/type-examples.ts', [...['uielement', 'uielement/render'].map(importOf), ...examples].join('\n'))
  expect(typeErrors(['.cache/type-examples.ts'])).to.eql([])
})
