import { execFileSync } from 'node:child_process'
import { it } from 'node:test'
import { expect } from 'chai'
import { bundle } from '../../scripts/sizes.mjs'

// What is exported is promised for every later release, so each name is listed here on purpose.
const SIGNALS = `CircularDependencyError DuplicateKeyError InvalidCallbackError InvalidSignalValueError
  NullishSignalValueError SKIP_EQUALITY UnsetSignalValueError batch createCollection createEffect createList createMemo
  createScope createSensor createState createStore createTask isCollection isList isMemo isSensor isSignal isState
  isStore isTask match observeChanges resolve toSignal untrack`
const EXPORTS = {
  'uielement/signals': SIGNALS,
  'uielement/render': 'RenderElement css html ref',
  'uielement/manifest': 'manifestPlugin',
  uielement: `${SIGNALS} RESET UIElement UIFormElement UNSET asBoolean asEnum asInteger asJSON asLocaleNumber asNumber
    asString autoEffects bindValue component computed createContext createElement dangerouslySetInnerHTML defineLazy
    effect enqueue flushUpdates fromDescendants fromEvent insertTemplate inspect on pass removeElement repeat resync
    setAttribute setProperty setStyle setText show state toggleAttribute toggleClass toggleState updateElement
    whenUpdated`,
}

for (const [entry, names] of Object.entries(EXPORTS))
  it(`${entry} exports what it promises and nothing else`, async () => {
    expect(Object.keys(await import(entry))).to.have.members(names.split(/\s+/))
  })

for (const condition of ['production', 'development'])
  it(`the ${condition} build loads, subclasses and defines in Node, and adds no globals`, () => {
    const program = `const before = Reflect.ownKeys(globalThis)
      const main = await import('uielement')
      const signals = await import('uielement/signals')
      const { RenderElement } = await import('uielement/render')
      for (const Base of [main.UIElement, main.UIFormElement, RenderElement]) (class extends Base {}).define('some-tag')
      main.component('other-tag', { count: main.asInteger() }, () => [])
      main.defineLazy('lazy-tag', async () => {})
      console.log(JSON.stringify({
        added: Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)).map(String),
        isOneEngine: main.createState === signals.createState && RenderElement.prototype instanceof main.UIElement,
      }))`
    const output = execFileSync(process.execPath, ['-C', condition, '--input-type=module', '-e', program])
    expect(JSON.parse(output)).to.eql({ added: [], isOneEngine: true })
  })

it('has warning text in the development build alone', async () => {
  const everything = "export * from 'uielement'; export * from 'uielement/render'"
  const warning = /\[uielement:|no-match|uncalled-parser|hidden-accessor|method-attribute|two-copies|console\.debug/
  expect(await bundle(everything, { conditions: ['development'] })).to.match(warning)
  expect(await bundle(everything)).not.to.match(warning)
  expect(await bundle("export * from './dist/uielement.min.js'")).not.to.match(warning)
})
