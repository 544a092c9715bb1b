import { expect } from 'chai'
import {
  asInteger,
  createStore,
  effect,
  RESET,
  setAttribute,
  setText,
  state,
  toggleClass,
  UIElement,
  UNSET,
} from 'uielement'
import { defineElement, enhance, place, settle, takeErrors, uniqueTag } from '../../support/dom.js'

const showing = (key) => (element) => element.all('b').sync(setText(key))

it('follows a key through values, signals and deletion', () => {
  const host = enhance('')
  const seen = []
  const stop = effect(() => void seen.push([host.has('key'), host.get('key')]))
  const shared = state(3)
  host.set('key', 1)
  host.set('key', (value) => value + 1)
  host.set('key', shared)
  host.set('key', 4)
  expect([host.getSignal('key') === shared, shared.get(), host.delete('key'), host.delete('key')]).to.eql([
    true,
    4,
    true,
    false,
  ])
  stop()
  expect(seen).to.eql([
    [false, undefined],
    [true, 1],
    [true, 2],
    [true, 3],
    [true, 4],
    [false, undefined],
  ])
})

it('keeps state out of the own properties, and takes any name as a key', () => {
  const host = enhance('', undefined, { init: () => ({ one: 1 }) })
  expect(['constructor', '__proto__', 'toString'].filter((key) => host.has(key))).to.eql([])
  host.set('__proto__', 2)
  expect([host.get('__proto__'), Object.keys(host)]).to.eql([2, ['init']])
})

it('logs one error that names tag and key for each bad write, and keeps the value', () => {
  const host = enhance('')
  host.set('count', 1)
  host.set('double', () => host.get('count') * 2)
  host.set('count', null)
  host.set('count', () => host.get('missing') ?? 1)
  host.setSignal('count', state(1))
  host.set('count', (_) => undefined)
  host.setSignal('count', 5)
  host.set('double', 7)
  const errors = takeErrors()
  expect(errors.map((error) => error.startsWith(`<${host.localName}>`) && /"(\w+)"/.exec(error)[1])).to.eql([
    'count',
    'count',
    'count',
    'double',
  ])
  expect([host.get('count'), host.get('double')]).to.eql([1, 2])
})

it('leaves the page alone while a task is pending', async () => {
  let finish
  const host = enhance('<b>wait</b>', showing('user'), {
    init: () => ({ user: async () => new Promise((resolve) => (finish = resolve)) }),
  })
  await settle()
  expect([host.has('user'), host.get('user'), host.textContent]).to.eql([true, undefined, 'wait'])
  finish('Ada')
  await settle()
  expect(host.textContent).to.equal('Ada')
})

it('writes plain values through an adopted store', () => {
  const store = createStore({ name: 'Ada' })
  const host = enhance('', undefined, { init: () => ({ user: store }) })
  host.set('user', { name: 'Grace' })
  expect(store.name.get()).to.equal('Grace')
})

it('starts a key from the first of early set, attribute, init, content and default', () => {
  const start = ({ early, attribute, initial, content = '' }) => {
    const tag = defineElement(showing('count'), {
      attributeMapping: { count: asInteger(5) },
      init: () => initial && { count: initial },
    })
    const host = document.createElement(tag)
    if (early) host.set('count', early)
    if (attribute !== undefined) host.setAttribute('count', attribute)
    host.innerHTML = `<b>${content}</b>`
    place('<p></p>').append(host)
    return host.get('count')
  }
  expect([
    start({ early: 1, attribute: 2, initial: 3, content: 4 }),
    start({ attribute: 2, initial: 3, content: 4 }),
    start({ attribute: ' ', initial: 3, content: 4 }),
    start({ attribute: '', content: '\n 4\n' }),
    start({ content: ' ' }),
  ]).to.eql([1, 2, 3, 4, 5])
})

it('applies init once, also to a key that a field read before it existed', () => {
  class Early extends UIElement {
    before = this.get('count')
    init = { count: 1 }
  }
  const tag = uniqueTag()
  Early.define(tag)
  const host = place(`<${tag}></${tag}>`)
  expect(host.get('count')).to.equal(1)
  host.set('count', 2)
  host.parentNode.append(host)
  expect(host.get('count')).to.equal(2)
})

it('keeps the format of adopted content until the key is set', async () => {
  const host = enhance('<b> 007 </b><b>old</b>', showing('count'), { attributeMapping: { count: 'integer' } })
  await settle()
  expect(host.innerHTML).to.equal('<b> 007 </b><b>7</b>')
  host.set('count', 7)
  await settle()
  expect(host.textContent).to.equal('77')
})

it('does not take a toggle for the value of a number', () => {
  const host = enhance(
    '<b class="any">3</b>',
    (element) => element.first('b').sync(toggleClass('any', 'count'), setText('count')),
    { attributeMapping: { count: 'integer' } },
  )
  expect(host.get('count')).to.equal(3)
})

it('resets each binding to its own server content, after a reconnect too', async () => {
  const host = enhance('<b>1</b><b>one <i>item</i></b>', showing('count'), {
    attributes: 'count="9"',
    attributeMapping: { count: 'integer' },
  })
  const italic = host.querySelector('i')
  await settle()
  host.parentNode.append(host)
  host.set('count', RESET)
  expect(host.get('count')).to.equal(1)
  await settle()
  expect([host.innerHTML, italic.isConnected]).to.eql(['<b>1</b><b>one <i>item</i></b>', true])
  host.set('count', (count) => count + 1)
  await settle()
  expect(host.textContent).to.equal('22')
})

it('resets in the type of a key that has no parser', async () => {
  const host = enhance('<b>12</b>', showing('count'), { init: () => ({ count: 3 }) })
  await settle()
  host.set('count', RESET)
  expect(host.get('count')).to.equal(12)
})

it('restores an attribute on delete, and removes it on UNSET', async () => {
  const host = enhance('<a title="server"></a>', (element) => element.first('a').sync(setAttribute('title')))
  const titles = []
  for (const change of [
    () => host.set('title', 'client'),
    () => host.delete('title'),
    () => host.set('title', UNSET),
  ]) {
    change()
    await settle()
    titles.push(host.firstChild.getAttribute('title'))
  }
  expect([titles, host.has('title')]).to.eql([['client', 'server', null], false])
})

it('keeps any number of keys apart', () => {
  const host = enhance('')
  const keys = Array.from({ length: 30 }, (_, index) => (index % 2 ? `key${index}` : Symbol()))
  for (const [index, key] of keys.entries()) {
    expect(host.has(key)).to.equal(false)
    host.set(key, index)
  }
  expect(keys.map((key) => host.get(key))).to.eql([...keys.keys()])
})
