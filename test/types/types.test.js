// Each consumer file compiles only if every line under `@ts-expect-error` is refused.
import { readdirSync, readFileSync } from 'node:fs'
import { it } from 'node:test'
import { expect } from 'chai'
import { typeErrors } from '../support/compiler.js'

const folder = 'test/types/consumers'

for (const name of readdirSync(folder).filter((file) => file !== 'same.ts'))
  it(`types: ${name}`, () => expect(typeErrors([`${folder}/${name}`])).to.eql([]))

it('types the signals entry without the DOM library', () => {
  expect(typeErrors([`${folder}/signals.ts`], { options: ['--lib', 'es2022'] })).to.eql([])
  expect(typeErrors([`${folder}/events.ts`], { options: ['--lib', 'es2022'] })).not.to.eql([])
})

it("types the package under a bundler's resolution and assigned class fields", () => {
  const options = ['--module', 'preserve', '--useDefineForClassFields', 'false']
  expect(typeErrors([`${folder}/like-button.ts`, `${folder}/state.ts`], { options })).to.eql([])
})

it('has no `any` in its declarations', () => {
  const files = readdirSync('dist/types', { recursive: true }).filter((name) => name.endsWith('.d.ts'))
  const code = (name) => readFileSync(`dist/types/${name}`, 'utf8').replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '')
  expect(files).to.include('index.d.ts')
  expect(files.filter((name) => /\bany\b/.test(code(name)))).to.eql([])
})
