import { expect } from 'chai'
import { createStore, resync, state } from 'uielement'
import { css, html, RenderElement, ref } from 'uielement/render'
import { place, settle, takeErrors, uniqueTag } from '../support/dom.js'

function defineView(render, members = {}, statics = {}) {
  class View extends RenderElement {}
  Object.assign(View.prototype, { render }, members)
  return Object.assign(View, { localName: uniqueTag() }, statics).define().localName
}
const placeView = (tag, content = '') => place(`<${tag}>${content}</${tag}>`)

it('renders once a frame for a store, in place, and not after removal', async () => {
  const store = createStore({ count: 0 })
  let renders = 0
  const host = placeView(defineView(() => ++renders && html`<p>${store.count.get()}</p>`))
  await settle()
  const paragraph = host.firstChild
  for (let round = 1; round <= 3; round++) {
    store.count.set(-1)
    store.count.set(round)
    await settle()
  }
  host.remove()
  await settle(store.count.set(9))
  expect([paragraph.parentNode, paragraph.textContent, renders]).to.eql([host, '3', 4])
})

it('switches between templates, text and nothing, at the top and inside', async () => {
  const step = state(0)
  const values = [
    () => null,
    () => html`<b>one</b>`,
    () => 'two',
    () => html`<i>th</i><i>ree</i>`,
    () => html`<b>four</b>`,
    () => null,
    () => html`<b>six</b>`,
  ]
  const top = placeView(defineView(() => values[step.get()]()))
  const inner = placeView(defineView(() => html`<p><input>${values[step.get()]()}</p>`))
  await settle()
  const input = inner.querySelector('input')
  for (const [index, text] of ['', 'one', 'two', 'three', 'four', '', 'six'].entries()) {
    await settle(step.set(index))
    expect([top.textContent, inner.textContent, input.isConnected]).to.eql([text, text, true])
  }
})

it('keeps keyed nodes within each element', async () => {
  const keys = state(['a', 'b'])
  const tag = defineView(() => html`<ul>${keys.get().map((key) => html`<li key=${key}>${key}</li>`)}</ul>`)
  const hosts = [placeView(tag), placeView(tag)]
  await settle()
  await settle(keys.set(['b', 'a']))
  expect(hosts.map((host) => host.textContent)).to.eql(['ba', 'ba'])
})

for (const wrap of [(content) => content, (content) => `<template>${content}</template>`])
  it(`collects slots from ${wrap('children')}, and runs ready once before the first render`, async () => {
    const log = []
    const tag = defineView(
      function () {
        log.push('render')
        return html`<h2>${this.slots.title}</h2><p>${this.slots.default}</p>`
      },
      { ready: () => log.push('ready') },
    )
    const host = placeView(tag, wrap('body<b slot="title">head</b>'))
    await settle()
    await settle(host.parentNode.append(host))
    expect([host.querySelector('h2 b').textContent, host.querySelector('p').textContent, log]).to.eql([
      'head',
      'body',
      ['ready', 'render', 'render'],
    ])
  })

it('adopts its styles once for each root', async () => {
  const tag = defineView(() => 'text', {}, { css: (name) => css`${name} { z-index: ${7} }` })
  const before = document.adoptedStyleSheets.length
  const root = place('<div></div>').attachShadow({ mode: 'open' })
  root.innerHTML = `<${tag}></${tag}>`.repeat(2)
  const hosts = [placeView(tag), placeView(tag), root.lastChild]
  expect(hosts.map((host) => getComputedStyle(host).zIndex)).to.eql(['7', '7', '7'])
  expect([document.adoptedStyleSheets.length - before, root.adoptedStyleSheets.length]).to.eql([1, 1])
})

it('fills a ref, and hands a child values and signals as properties', async () => {
  const [plain, signal, child] = [state('a'), state('b'), ref()]
  defineView(
    function () {
      return html`<p>${this.plain + this.signal}</p>`
    },
    {},
    { localName: 'render-child', properties: ['plain', 'signal'] },
  )
  const host = placeView(defineView(() => html`<render-child ref=${child} .plain=${plain.get()} .signal=${signal} />`))
  await settle()
  plain.set('c')
  await settle(signal.set('d'))
  expect([host.textContent, child.current]).to.eql(['cd', host.firstChild])
})

it("keeps the server's content while render throws, keeps text as text, and renders anew after a morph", async () => {
  const text = state('')
  const host = placeView(
    defineView(() => html`<p>${text.get() || expect.fail('empty')}</p>`),
    'server',
  )
  await settle()
  expect([host.textContent, takeErrors().length]).to.eql(['server', 1])
  await settle(text.set('<img>'))
  host.innerHTML = 'morphed'
  resync(host)
  expect(host.innerHTML).to.equal('<p>&lt;img&gt;</p>')
})
