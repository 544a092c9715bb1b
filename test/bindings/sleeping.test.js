// A binding that agrees with its key has no link and no attachment at first. None of that may show.
import { expect } from 'chai'
import {
  computed,
  createList,
  createParser,
  flushUpdates,
  inspect,
  RESET,
  repeat,
  resync,
  setAttribute,
  setProperty,
  setText,
  state,
  UIElement,
  UNSET,
} from 'uielement'
import { defineElement, enhance, place, recordMutations, settle, takeErrors, uniqueTag } from '../support/dom.js'

const bindText = (element) => element.first('b').sync(setText('count'))
const options = { attributeMapping: { count: 'integer' } }

const WAKINGS = {
  set: [(host) => host.set('count', 2), '2'],
  'its signal': [(host) => host.getSignal('count').set(2), '2'],
  'another signal': [(host) => host.set('count', state(2)), '2'],
  attribute: [(host) => host.setAttribute('count', '2'), '2'],
  swap: [(host) => [host.set('count', 1), (host.innerHTML = '<b>9</b>')], '1'],
  morph: [(host) => [host.set('count', 1), (host.firstChild.firstChild.data = '9'), resync(host)], '1'],
  RESET: [(host) => [host.set('count', 2), flushUpdates(), host.set('count', RESET)], '1'],
  reconnection: [(host) => [host.parentNode.append(host), flushUpdates(), host.set('count', 2)], '2'],
  pass: [(host) => enhance('').pass(host, { count: () => 2 }), '2'],
}

for (const [origin, attributes] of Object.entries({ attribute: 'count="1"', text: '' }))
  for (const [name, [wake, text]] of Object.entries(WAKINGS))
    it(`wakes by ${name}, with a key from its ${origin}`, async () => {
      const host = enhance('<b>1</b>', bindText, { ...options, attributes })
      const mutations = recordMutations(host)
      await settle()
      expect([mutations(), inspect(host).bindings.length]).to.eql([[], 1])
      await settle(wake(host))
      expect([host.textContent, host.get('count'), inspect(host).bindings.length]).to.eql([text, Number(text), 1])
    })

it('wakes by a context that comes later', async () => {
  const consumer = defineElement(bindText, { consumedContexts: ['count'] })
  const provider = place(`<late-provider><${consumer}><b>1</b></${consumer}></late-provider>`)
  await settle()
  await settle(
    defineElement(undefined, { tag: 'late-provider', providedContexts: ['count'], init: () => ({ count: 2 }) }),
  )
  expect(provider.textContent).to.equal('2')
})

it('wakes for UNSET, and for a swap of its target alone', async () => {
  const host = enhance('<b title="a">1</b>', (element) => bindText(element).sync(setAttribute('title')))
  await settle()
  await settle(host.set('title', UNSET))
  await settle((host.innerHTML = '<b>5</b>'))
  expect([host.innerHTML, host.get('count')]).to.eql(['<b>5</b>', '5'])
  await settle(host.set('count', '6'))
  expect(host.textContent).to.equal('6')
})

it('compares with the page in the first frame, and not before', async () => {
  const host = enhance('<b>1</b>', bindText, { ...options, attributes: 'count="1"' })
  host.firstChild.firstChild.data = '7'
  await settle()
  expect(host.textContent).to.equal('1')
})

it('is written in the order in which it was bound, among those that never sleep', async () => {
  const connect = (element) => {
    const awake = () => element.get('count')
    const sources = { a: 'count', b: awake, c: 'count', d: 'count', e: awake }
    element.first('b').sync(...Object.entries(sources).map(([name, source]) => setAttribute(name, source)))
  }
  const host = enhance('<b a=1 b=1 c=1 d=1 e=1></b>', connect, { init: () => ({ count: 1 }) })
  const mutations = recordMutations(host)
  await settle()
  for (const count of [2, 3]) await settle(host.set('count', count))
  expect(mutations().map((record) => record.attributeName)).to.eql([...'abcdeabcde'])
})

it('keeps its place among the selections once the structure has changed', async () => {
  const host = enhance('<b>1</b><i>1</i>', (element) => {
    bindText(element)
    element.first('i').sync((...inputs) => setText('count')(...inputs))
  })
  await settle()
  await settle((host.innerHTML = '<b>2</b><i>3</i>'))
  expect([host.get('count'), inspect(host).bindings.map(({ target }) => target.localName)]).to.eql(['2', ['b', 'i']])
})

it('follows a swap inside a row', async () => {
  const list = createList(['a'], { keyConfig: (item) => item })
  const bind = (row, item) => row.first('b').sync(setText(item))
  const host = enhance('<p data-key="a"><b>a</b></p>', (element) => element.self.sync(repeat(list, { bind })))
  await settle()
  await settle((host.firstChild.innerHTML = '<b>stale</b>'))
  expect(host.textContent).to.equal('a')
})

it('reports a bad source, and goes on to the next binding', async () => {
  const host = enhance('<b>1</b>', (element) =>
    element.first('b').sync(
      setText(null),
      setProperty('title', () => 'a'),
    ),
  )
  await settle()
  expect([takeErrors().length, host.firstChild.title]).to.eql([1, 'a'])
})

it("writes a value in its parser's format, although the text has its digits", async () => {
  const attributeMapping = { count: createParser({ parse: Number, format: (count) => count.toFixed(1) }) }
  const host = enhance('<b>1</b>', bindText, { attributeMapping, attributes: 'count="1"' })
  await settle()
  expect(host.textContent).to.equal('1.0')
})

it('wakes after the structure has changed around its target', async () => {
  const host = enhance('<b>1</b>', bindText, options)
  await settle()
  await settle(host.append(document.createElement('i')))
  await settle(host.set('count', 2))
  expect(host.textContent).to.equal('2')
})

it('does not pass for the work of an earlier async callback when it gets its attachment', async () => {
  const waiting = []
  const tag = uniqueTag()
  class Waiting extends UIElement {
    async connectedCallback() {
      bindText(this)
      await new Promise((resolve) => waiting.push(resolve))
    }
  }
  Waiting.define(tag)
  const host = place(`<${tag}><b>1</b></${tag}>`)
  await settle(host.parentNode.append(host))
  await settle(host.append(document.createElement('i')))
  await settle(waiting.map((resolve) => resolve()))
  expect(waiting).to.have.length(2)
})

it('searches again at its first connection, if it was searched before', () => {
  const host = document.createElement(defineElement())
  const count = computed(() => host.all('b').targets.length)
  expect(count.get()).to.equal(0)
  document.createElement('div').append(host)
  host.append(document.createElement('b'))
  place('<p></p>').append(host)
  expect(count.get()).to.equal(1)
})
