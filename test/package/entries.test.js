import { execFileSync } from 'node:child_process'
import { it } from 'node:test'
import { expect } from 'chai'
import { readDeclarations } from '../../scripts/reference/model.mjs'
import { bundle } from '../../scripts/sizes.mjs'

// What is exported is promised for every later release, so each name is listed here on purpose.
const SIGNALS = `CircularDependencyError DuplicateKeyError InvalidCallbackError InvalidSignalValueError
  NullishSignalValueError SKIP_EQUALITY UnsetSignalValueError batch createCollection createEffect createList createMemo
  createScope createSensor createState createStore createTask isCollection isList isMemo isSensor isSignal isState
  isStore isTask match observeChanges resolve toSignal untrack watch`
const EXPORTS = {
  'uielement/signals': SIGNALS,
  'uielement/render': 'RenderElement css html ref',
  'uielement/manifest': 'manifestPlugin',
  uielement: `${SIGNALS} RESET UIElement UIFormElement UNSET asBoolean asEnum asInteger asJSON asLocaleNumber asNumber
    asString autoEffects bindValue component computed createContext createElement createParser dangerouslySetInnerHTML defineLazy
    effect enqueue flushUpdates fromDescendants fromEvent insertTemplate inspect on pass removeElement repeat resync
    setAttribute setProperty setStyle setText show state toggleAttribute toggleClass toggleState updateElement
    whenUpdated bindOpen debounced followSwaps fromMedia fromStorage fromVisibility onError onKey onOutside onSwap transition
    fromRows rovingFocus fromSubmit onSubmit fromDirty fromSearchParam widget`,
}

for (const [entry, names] of Object.entries(EXPORTS))
  it(`${entry} exports what it promises and nothing else`, async () => {
    expect(Object.keys(await import(entry))).to.have.members(names.split(/\s+/))
  })

// A new member could collide with one that a user's subclass has, and a lost one would break its callers.
const MEMBERS = {
  UIElement: [
    'define observedAttributes registry',
    `all attributeChangedCallback connectedCallback connectedMoveCallback delete disconnectedCallback effect emit first
      get getSignal has pass root self set setSignal`,
  ],
  UIFormElement: [
    'attributeMapping define formAssociated observedAttributes uielement:shared',
    `blur checkValidity disabled focus form formDisabledCallback formResetCallback formStateRestoreCallback labels name
      readOnly reportValidity required set setCustomValidity type validationMessage validity value willValidate`,
  ],
  RenderElement: ['', 'connectedMoveCallback ready'],
}

for (const [name, [statics, members]] of Object.entries(MEMBERS))
  it(`${name} has the members that it promises and no others`, async () => {
    const Class = { ...(await import('uielement')), ...(await import('uielement/render')) }[name]
    expect(Reflect.ownKeys(Class)).to.have.members(`length name prototype ${statics}`.trim().split(/\s+/))
    expect(Reflect.ownKeys(Class.prototype)).to.have.members(`constructor ${members}`.split(/\s+/))
  })

const TYPES = `Binding Changes Cleanup Collection CollectionChanges CollectionOptions Component Context
  CreateElementOptions DerivedOptions EffectCallback ElementUpdater ErrorContext Init InnerHTMLOptions Inspection Key
  LazyOptions List ListOptions ListenerOptions MatchHandlers Memo Parser ParserOptions Ref RepeatArrayOptions RepeatOptions Resolved Row
  Selection Sensor SensorOptions Settings Signal SignalOptions State Store Task ValueSource
  OutsideOptions RovingOptions RowsOptions TextOptions SubmitStatus BindValueOptions StoredState`

it('exports the types that it promises and no others', () => {
  const types = readDeclarations(process.cwd()).exported.filter((item) => item.isType)
  expect(types.map((item) => item.name)).to.have.members(TYPES.split(/\s+/))
})

for (const condition of ['production', 'development'])
  it(`the ${condition} build loads, subclasses and defines in Node, and adds no globals`, () => {
    const program = `const before = Reflect.ownKeys(globalThis)
      const main = await import('uielement')
      const signals = await import('uielement/signals')
      const { RenderElement } = await import('uielement/render')
      for (const Base of [main.UIElement, main.UIFormElement, RenderElement]) (class extends Base {}).define('some-tag')
      main.component('other-tag', { count: main.asInteger() }, () => [])
      main.followSwaps()()
      main.fromMedia('print').get()
      main.fromStorage('name', 1).set(2)
      main.fromSearchParam('name').set('text')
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
