import { expect } from 'chai'
import { asInteger, inspect, setText, UIElement } from 'uielement'
import {
  counter,
  defineElement,
  enhance,
  isDevelopment,
  place,
  settle,
  takeWarnings,
  uniqueTag,
} from '../support/dom.js'

const MISTAKES = {
  'no-match': () => defineElement((element) => element.first('b').sync(setText('text'))),
  'uncalled-parser': () => defineElement(undefined, { attributeMapping: { count: asInteger } }),
  'method-attribute': () => defineElement(undefined, { observedAttributes: ['focus'] }),
  'hidden-accessor': () =>
    class extends UIElement {
      static localName = uniqueTag()
      static properties = ['count']
      count = 0
    }.define().localName,
}
const codes = () => takeWarnings().map((warning) => /^\[uielement:([\w-]+)\] <[\w-]+> .+\. .+\.$/.exec(warning)?.[1])

for (const [code, define] of Object.entries(MISTAKES))
  it(`gives the warning ${code} once, in development only`, () => {
    const tag = define()
    place(`<${tag}></${tag}>`.repeat(2))
    expect(codes()).to.eql(isDevelopment ? [code] : [])
  })

it('gives the warning two-copies, in development only', async () => {
  const other = await import('/fixtures/second-copy.js')
  for (const base of [UIElement, other.UIElement, other.UIElement]) (class extends base {}).define(uniqueTag())
  expect(codes()).to.eql(isDevelopment ? ['two-copies'] : [])
})

it('logs an element with the debug attribute, in development only', async () => {
  const { debug } = console
  const log = []
  console.debug = (_, verb) => log.push(verb)
  enhance('<button></button><b>0</b>', ...counter).firstChild.click()
  const host = enhance('<button></button><b>0</b>', counter[0], { ...counter[1], attributes: 'count="1" debug' })
  await settle()
  host.remove()
  console.debug = debug
  expect(log).to.eql(isDevelopment ? ['sets', 'connects', 'writes', 'disconnects'] : [])
})

it('lists keys, origins and bindings', () => {
  const host = enhance('<button></button><b>4</b>', counter[0], { ...counter[1], init: () => ({ double: () => 8 }) })
  const { keys, bindings } = inspect(host)
  expect(keys).to.have.deep.members([
    { key: 'count', value: 4, origin: 'content' },
    { key: 'double', value: 8, origin: 'derived' },
  ])
  expect(bindings).to.eql([{ name: 'text', target: host.lastChild, key: 'count' }])
})
