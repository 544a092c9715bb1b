import { expect } from 'chai'
import { flushUpdates, setText, state } from 'uielement'
import { defineElement, enhance, expectWarnings, settle, takeErrors, uniqueTag } from '../../support/dom.js'

const passing = (child, mapping, options) =>
  enhance(`<${child} size="0"></${child}>`, (element) => element.pass(child, mapping), options)
const withSize = { init: () => ({ size: 1 }) }

for (const order of ['before', 'after'])
  it(`shares a state with a child defined ${order} the parent, from its connectedCallback on`, async () => {
    const tag = uniqueTag()
    let seen
    const defineChild = () =>
      defineElement((element) => (seen = element.get('size')), {
        tag,
        attributeMapping: { size: 'integer' },
        init: () => ({ size: 9 }),
      })
    if (order === 'before') defineChild()
    const host = passing(tag, { size: 'size' }, withSize)
    if (order === 'after') defineChild()
    await settle()
    host.firstChild.set('size', 2)
    host.firstChild.setAttribute('size', '7')
    expect([seen, host.get('size'), host.firstChild.get('size')]).to.eql([1, 2, 2])
  })

it('passes signals and functions, and a derived one is read-only', () => {
  const source = state(1)
  const child = passing(defineElement(), (_, index) => ({
    signal: source,
    curried: () => () => source.get() + index + 10,
  })).firstChild
  child.set('curried', 0)
  source.set(2)
  expect([child.get('signal'), child.get('curried'), takeErrors().length]).to.eql([2, 12, 1])
})

it('follows a key that comes late or gets another signal, in one flush', () => {
  const host = passing(
    defineElement((element) => element.self.sync(setText('text'))),
    { text: 'late' },
  )
  host.set('late', 'first')
  host.set('late', () => 'second')
  flushUpdates()
  expect(host.textContent).to.equal('second')
})

it('leaves the child the last value as its own', async () => {
  const host = passing(defineElement(), { size: 'size', derived: () => 5 }, withSize)
  const child = host.firstChild
  host.after(child)
  await settle()
  child.set('size', (size) => size + 1)
  child.set('derived', (size) => size + 1)
  expect([host.get('size'), child.get('size'), child.get('derived')]).to.eql([1, 2, 6])
})

it('gives other elements properties, once they are defined', async () => {
  const tag = uniqueTag()
  const host = passing(tag, { size: 'size' }, withSize)
  const input = host.appendChild(document.createElement('input'))
  host.pass(input, { value: 'size' })
  const received = []
  host.set('size', 2)
  customElements.define(
    tag,
    class extends HTMLElement {
      set size(size) {
        received.push(size)
      }
    },
  )
  await settle()
  host.set('size', 3)
  expect([received, input.value]).to.eql([[2, 3], '3'])
})

it('reaches a child from another copy of the library', async () => {
  const other = await import('/fixtures/second-copy.js')
  const tag = uniqueTag()
  ;(class extends other.UIElement {}).define(tag)
  const host = passing(tag, { size: 'size' }, withSize)
  host.set('size', 2)
  expect(host.firstChild.get('size')).to.equal(2)
  expectWarnings('two-copies')
})

it('gives another element its own value back when a passed function comes up empty', async () => {
  const child = uniqueTag()
  customElements.define(
    child,
    class extends HTMLElement {
      size = 'own'
    },
  )
  const size = state(2)
  const host = passing(child, { size: () => size.get() || undefined })
  await settle()
  expect(host.firstChild.size).to.equal(2)
  await settle(size.set(0))
  expect(host.firstChild.size).to.equal('own')
})
