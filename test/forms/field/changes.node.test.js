import { it } from 'node:test'
import { expect } from 'chai'
import { importSource } from '../../support/source.js'

const { Cause, Change, changeOf, isEntered } = await importSource('forms/field/changes.ts')

for (const [cause, hasMoved, hasOptions, expected] of [
  ['Typing', false, false, true],
  ['Event', true, true, true],
  ['Event', false, false, false],
  ['PastEvent', true, false, true],
  ['PastEvent', true, true, false],
  ['PastEvent', false, false, false],
  ['None', true, false, false],
  ['Morph', true, false, false],
])
  it(`${cause}, moved: ${hasMoved}, options: ${hasOptions} is entered: ${expected}`, () => {
    expect(isEntered(Cause[cause], hasMoved, hasOptions)).to.equal(expected)
  })

const present = () => {}
const ADAPTERS = {
  text: { _isTyped: true, _readDefault: present },
  box: { _readDefault: present },
  range: { _readDefault: present, _watch: {} },
  select: { _readDefault: present, _watch: {}, _offers: present },
  hidden: {},
}

// A fact is true where it is named, false with a `!` before it, and else unknown.
const TABLE = `
  text   Morph                                                    None
  text   Morph     isAnswered                                     Fresh
  text   Morph     hasNewDefault                                  Fresh
  text   Morph     hasMoved showsDefault                          Fresh
  text   Morph     hasMoved                                       Entered
  text   Morph     hasMoved isAnswered                            Fresh
  text   Resync    hasMoved hasNewDefault                         Fresh
  box    Morph     hasMoved                                       Fresh
  box    Swap      hasMoved                                       Entered
  box    Morph     isOtherBox                                     Fresh
  box    Morph     isOtherBox agreedOnBoolean                     Reset
  box    Morph     agreedOnBoolean                                None
  box    Structure isOtherBox                                     Made
  select Structure                                                Displaced
  select Structure agreedOnText                                   None
  select PastEvent                                                None
  range  Structure                                                None
  text   None      hasMoved showsDefault followsServer            Fresh
  text   None      hasMoved showsDefault takesSilentMove          None
  text   None      hasMoved followsServer                         None
  text   None      hasMoved takesSilentMove                       Entered
  hidden None      hasMoved takesSilentMove                       None
  box    None      hasMoved takesSilentMove isUncheckedRadio      None
  range  Structure hasMoved takesSilentMove                       Displaced
  range  None      hasMoved takesSilentMove                       Entered
  select Structure hasMoved takesSilentMove !hasSameOptions       Displaced
  select Structure hasMoved takesSilentMove showsDefault          Displaced
  select PastEvent hasMoved takesSilentMove                       Entered
  select PastEvent hasMoved takesSilentMove hasSameOptions showsDefault Entered
  select PastEvent hasMoved hasSameOptions                        None
  select None      hasMoved takesSilentMove hasSameOptions        None`

for (const row of TABLE.trim().split('\n')) {
  const [kind, cause, ...names] = row.trim().split(/ +/)
  const expected = names.pop()
  it(`${kind}, ${cause}, ${names.join(' ') || 'as it was'}: ${expected}`, () => {
    const facts = Object.fromEntries(names.map((name) => [`_${name.replace('!', '')}`, name[0] !== '!']))
    expect(Change[changeOf({ _adapter: ADAPTERS[kind], _cause: Cause[cause], ...facts })]).to.equal(expected)
  })
}
