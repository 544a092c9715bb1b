import { expect } from 'chai'
import fc from 'fast-check'
import { flushUpdates, repeat, setText, state } from 'uielement'
import { enhance, settle, takeErrors } from '../support/dom.js'

const rows = (keys) => [...keys].map((key) => `<li data-key="${key}">${key}</li>`).join('')
const repeating = (keys, source, options) =>
  enhance(`<ul>${rows(keys)}</ul><template><li></li></template>`, (element) =>
    element.first('ul').sync(repeat(source, options)),
  )

it("sorts and filters the server's own elements without a template, through reconnects", () => {
  const step = fc.tuple(fc.shuffledSubarray([...'abcdef']), fc.boolean())
  const property = fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
    const shown = state([...'abcdef'])
    const host = repeating('abcdef', shown)
    const elements = [...host.firstChild.children]
    for (const [keys, isMoved] of steps) {
      if (isMoved) host.parentNode.append(host)
      shown.set(keys)
      flushUpdates()
      expect([...host.firstChild.children].map((row) => 'abcdef'[elements.indexOf(row)])).to.eql(keys)
    }
    host.remove()
  })
  fc.assert(property, { seed: 13, numRuns: 200 })
})

it('binds a row once, and updates it when a new object arrives under its key', async () => {
  let binds = 0
  const bind = (row, item) => ++binds && row.self.sync(setText(() => item.get().name))
  const host = repeating('', 'people', { key: (person) => person.id, template: 'template', bind })
  await settle(
    host.set('people', [
      { id: 1, name: 'a' },
      { id: 2, name: 'b' },
    ]),
  )
  await settle(
    host.set('people', [
      { id: 2, name: 'c' },
      { id: 1, name: 'a' },
    ]),
  )
  expect([host.textContent, binds]).to.eql(['ca', 2])
})

for (const [items, message] of [
  [['a', 'a'], '"a" twice'],
  [[{}], '"key"'],
  [['b', 'z'], 'no template for the key "z"'],
  ['text', 'needs an array'],
])
  it(`reports ${message}, keeps the rows, and recovers`, async () => {
    const source = state(['a', 'b'])
    const host = repeating('ab', source)
    await settle()
    await settle(source.set(items))
    expect(takeErrors().join()).to.include(host.localName).and.include(message)
    const kept = host.textContent
    await settle(source.set(['b']))
    expect([kept, host.textContent]).to.eql(['ab', 'b'])
  })

it("keeps a row from the template while its key stays, and only the server's rows beyond that", async () => {
  const source = state(['a', 'b'])
  const host = repeating('a', source, { template: 'template' })
  await settle()
  const before = [...host.firstChild.children]
  const areKept = async (...steps) => {
    for (const keys of steps) await settle(source.set(keys))
    return before.map((row) => row.isConnected)
  }
  expect([await areKept(['b', 'a']), await areKept([], ['a', 'b'])]).to.eql([
    [true, true],
    [true, false],
  ])
})
