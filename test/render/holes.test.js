import { expect } from 'chai'
import fc from 'fast-check'
import { svg, unsafe } from 'uhtml'
import { flushUpdates, resync, state } from 'uielement'
import { html, RenderElement } from 'uielement/render'
import { expectWarnings, place, settle, takeErrors, uniqueTag } from '../support/dom.js'

function placeView(render, content = '') {
  class View extends RenderElement {}
  View.prototype.render = render
  const tag = uniqueTag()
  View.define(tag)
  return place(`<${tag}>${content}</${tag}>`)
}

const Frame = ({ inner }) => html`<u>${inner}</u>`

/** Each gives a value for a hole, and its text. */
const WRAPPERS = [
  ([value, text]) => [html`<b title="a b">${value}</b>`, text],
  ([value, text]) => [html`${value}`, text],
  ([value, text]) => [html`(${value})<i></i>`, `(${text})`],
  ([value, text]) => [html`<i key=${text}>${value}</i>`, text],
  ([value, text]) => [html`<${Frame} inner=${value} />`, text],
]
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', 0, null, undefined, 'node'),
    fc.array(tie('tree'), { maxLength: 3 }),
    fc.record({ wrapper: fc.nat(WRAPPERS.length - 1), inner: tie('tree') }),
  ),
}))

function build(drawn) {
  if (drawn === 'node') return [new Text('node'), 'node']
  if (!Array.isArray(drawn))
    return drawn?.wrapper >= 0 ? WRAPPERS[drawn.wrapper](build(drawn.inner)) : [drawn, `${drawn ?? ''}`]
  const items = drawn.map(build)
  return [items.map(([value]) => value), items.map(([, text]) => text).join('')]
}

it('shows any kind of value in any hole, after any other', () => {
  const drawn = state([null])
  let expected
  const host = placeView(() => {
    const [value, text] = build(drawn.get()[0])
    expected = text
    return value
  })
  const property = fc.property(tree, (next) => {
    drawn.set([next])
    flushUpdates()
    expect([takeErrors(), host.textContent]).to.eql([[], expected])
  })
  fc.assert(property, { seed: 12, numRuns: 1500, endOnFailure: true, includeErrorInReport: true })
})

it('keeps keyed rows, with their focus', async () => {
  const keys = state('abc')
  const host = placeView(() => [...keys.get()].map((key) => html`<input key=${key} name=${key}>`))
  await settle()
  const before = [...host.children]
  before[0].focus()
  await settle(keys.set('dcba'))
  expect([[...host.children].map((row) => before.indexOf(row)), document.activeElement.name]).to.eql([
    [-1, 2, 1, 0],
    'a',
  ])
})

it("updates uhtml's svg tag in place, and copes when one of its holes changes kind", async () => {
  const radius = state(1)
  const label = () => [null, null, svg`<text>a</text>`, 'b', 'c', svg`<text>d</text>`][radius.get()]
  const host = placeView(() => html`<svg>${svg`<g><circle r=${radius.get()} />${label()}</g>`}</svg>`)
  await settle()
  const circle = host.querySelector('circle')
  await settle(radius.set(0))
  expect([circle.isConnected, circle.r.baseVal.value]).to.eql([true, 0])
  const seen = []
  for (const value of [2, 3, 4, 5, 0]) seen.push([await settle(radius.set(value)), host.textContent][1])
  expect(seen).to.eql(['a', 'b', 'c', 'd', ''])
})

it("takes uhtml's unsafe markup, raw text and a component's children", async () => {
  const text = state('a')
  const Card = ({ children }) => html`<p>${children}</p>`
  const host = placeView(
    () => html`${unsafe(`<b>${text.get()}</b>`)}<textarea>${text.get()}</textarea><${Card}><i>${text.get()}</i><//>`,
  )
  await settle()
  await settle(text.set('b'))
  expect(['b', 'textarea', 'p > i'].map((selector) => host.querySelector(selector).textContent)).to.eql(['b', 'b', 'b'])
})

it('moves a slot between holes, and finds shown and hidden slots in a snapshot', async () => {
  const isOpen = state(true)
  const host = placeView(function () {
    return html`<h2>${isOpen.get() ? this.slots.title : null}</h2><p>(${isOpen.get() ? this.slots.default : this.slots.title})</p>`
  }, '<b slot="title">a</b>b<i>c</i>')
  await settle()
  await settle(isOpen.set(false))
  window.dispatchEvent(new Event('turbo:before-cache'))
  expectWarnings('unfollowed-swap')
  const restored = place(host.outerHTML)
  await settle()
  const closed = restored.textContent
  await settle(isOpen.set(true))
  expect([closed, host.textContent, restored.textContent]).to.eql(['(a)', 'a(bc)', 'a(bc)'])
})

it('takes the children that a morph brings for its slots', async () => {
  const host = placeView(function () {
    return html`<p>(${this.slots.default})</p>`
  }, 'old')
  await settle()
  host.innerHTML = 'new'
  resync(host)
  expect(host.textContent).to.equal('(new)')
})

it('shows nodes of another window as nodes, and data that looks like one as text', async () => {
  const other = place('<iframe></iframe>').contentDocument
  const fragment = other.createDocumentFragment()
  fragment.append(other.createElement('i'))
  const values = [other.createElement('b'), fragment, { nodeType: 1, toString: () => 'text' }]
  const view = placeView(() => html`<p>${values}</p>`)
  await settle()
  expect([...view.querySelectorAll('p *')].map((node) => node.localName).join() + view.textContent).to.equal('b,itext')
})
