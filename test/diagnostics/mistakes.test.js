import { expect } from 'chai'
import {
  bindValue,
  createList,
  createMemo,
  dangerouslySetInnerHTML,
  onError,
  onKey,
  repeat,
  setText,
  state,
  toggleClass,
  UIElement,
} from 'uielement'
import * as otherCopy from '/fixtures/second-copy.js'
import { enhance, expectWarnings, place, settle, takeErrors, uniqueTag } from '../support/dom.js'

const bindText = (source) => (host) => host.first('b').sync(setText(source))
const MISTAKES = [
  ['misspelt-key', bindText('cuont')],
  ['misspelt-key', (host) => host.get('countt')],
  ['value-as-source', bindText(5)],
  ['value-as-source', bindText('Saved your changes')],
  ['foreign-signal', bindText(otherCopy.state(1))],
  ['foreign-signal', (host) => host.set('other', otherCopy.state(1))],
  ['foreign-signal', (host) => host.set('list', otherCopy.createList([1]))],
  ['foreign-signal', (host) => host.set('store', otherCopy.createStore({ a: 1 }))],
  ['changed-in-place', (host) => [host.set('tags', []), host.set('tags', (tags) => tags.push('a') && tags)]],
  ['overwritten-control', (host) => host.first('input').sync(bindValue('name'))],
  ['positional-options', () => createMemo(() => 1, 0)],
  ['index-as-key', () => createList([{ id: 1 }, { id: 0 }], { keyConfig: (item) => item.id }).remove(1)],
  ['detached-method', () => expect(state(1).get).to.throw()],
  ['async-memo', () => createMemo(async () => 1)],
  ['old-spelling', (host) => host.set('count', 1, false)],
  ['old-spelling', (host) => host.first('b').sync(dangerouslySetInnerHTML('markup', 'open'))],
  ['unknown-key', (host) => host.self.sync(onKey('Entr', () => {}))],
  ['returned-listener', (host) => [host.self.on('ping', (target) => () => target), host.emit('ping')]],
  ['overwritten-text', (host) => bindText(() => `${host.get('count')} items`)(host)],
]
const run = (connect) =>
  settle(
    enhance('<b>1</b><input value="Ada">', connect, {
      attributeMapping: { count: 'integer' },
      init: () => ({ name: 'guest' }),
    }),
  )

for (const [index, [code, connect]] of MISTAKES.entries())
  it(`warns of mistake ${index + 1} as ${code}, once`, async () => {
    await run((host) => [connect(host), connect(host)])
    expectWarnings(code)
  })

it('warns of a set in the constructor that hides an attribute', () => {
  const tag = uniqueTag()
  place(`<${tag} count="1"></${tag}>`)
  class Early extends UIElement {
    static attributeMapping = { count: 'integer' }
    constructor() {
      super()
      this.set('count', 0)
    }
  }
  Early.define(tag)
  expectWarnings('hidden-attribute')
})

for (const [name, add] of Object.entries({
  updater: (host) => host.set('likes', (likes) => likes + 1),
  'get and set': (host) => host.set('likes', host.get('likes') + 1),
}))
  it(`warns of a number that is joined to served digits by ${name}`, () => {
    add(enhance('<b>1</b>', bindText('likes')))
    expectWarnings('joined-number')
  })

it('says nothing of a text that only starts with the served digits', () => {
  enhance('<b>10</b>', bindText('limit')).set('limit', '100')
  expectWarnings()
})

for (const name of ['states', 'attributeMap'])
  it(`warns of the older field ${name}`, () => {
    enhance('', undefined, { [name]: { count: 1 } })
    expectWarnings('old-spelling')
  })

it('warns of an item that was changed in place under a copied array', async () => {
  const item = { id: 'a', done: false }
  const items = state([item])
  await settle(enhance('<i data-key="a"></i>', (host) => host.self.sync(repeat(items, { key: ({ id }) => id }))))
  item.done = true
  await settle(items.set([item]))
  expectWarnings('changed-item')
})

it('warns of a swap that nobody follows', async () => {
  const host = enhance('<b>1</b>', bindText('count'))
  host.firstChild.dispatchEvent(new Event('htmx:afterSwap', { bubbles: true }))
  expectWarnings('unfollowed-swap')
})

it('says nothing of keys that only look alike, or of an unchanged array', async () => {
  const tags = ['a']
  await run((host) => {
    host.first('b').sync(setText('count'), toggleClass('counts'), toggleClass('mount'))
    for (const _ of [1, 2]) host.set('tags', tags)
  })
  expectWarnings()
})

describe('onError', () => {
  const failing = (thrown) =>
    enhance('<button></button>', (element) =>
      element.first('button').on('click', () => {
        throw thrown
      }),
    )

  it('gets each error as an Error, with host and target, until it is stopped', () => {
    const seen = []
    const stop = onError((error, { host, target }) =>
      seen.push([error instanceof Error && error.message, host, target]),
    )
    const host = failing('text')
    host.firstChild.click()
    host.set('count', null)
    stop()
    expect(
      seen.map(([message, ...rest]) => [message.includes(host.localName), ...rest.map((node) => node?.localName)]),
    ).to.eql([
      [true, host.localName, 'button'],
      [true, host.localName, undefined],
    ])
    expect(takeErrors()).to.eql([])
    host.firstChild.click()
    expect(takeErrors()).to.have.length(1)
  })

  it('leaves the error to the console if the handler throws', () => {
    const stop = onError(() => expect.fail('monitor'))
    failing(new Error('original')).firstChild.click()
    stop()
    expect(takeErrors().join()).to.include('original').and.include('monitor')
  })
})
