import { expect } from 'chai'
import { Idiomorph } from 'idiomorph'
import { bindValue, RESET, resync, setText, toggleClass } from 'uielement'
import { counter, enhance, settle, until } from '../../support/dom.js'
import { LIBRARY, openPage, servePage } from '../../support/pages.js'

const DEFINE = `${LIBRARY}<script>(class extends ui.UIElement {
  static attributeMapping = { count: 'integer' }
  connectedCallback() {
    this.first('button').on('click', () => this.set('count', (count) => count + 1))
    this.first('b').sync(ui.setText('count'))
  }
}).define('click-count')</script>`
const parts = (count) => `<button>+</button><b>${count}</b>`

async function clickAndRead(page) {
  await page.ui.whenUpdated()
  page.document.querySelector('button').click()
  await page.ui.whenUpdated()
  return page.document.querySelector('b').textContent
}

it('survives htmx swaps of its parts and of itself', async () => {
  const page = await openPage(
    `<script src="/node_modules/htmx.org/dist/htmx.js"></script>${DEFINE}<click-count id="host">${parts(1)}</click-count>`,
  )
  const swap = async (html, style) => page.htmx.ajax('GET', await servePage(html), { target: '#host', swap: style })
  expect(await clickAndRead(page)).to.equal('2')
  await swap(parts(0), 'innerHTML')
  expect(await clickAndRead(page)).to.equal('3')
  await swap(`<click-count id="host" count="10">${parts(10)}</click-count>`, 'outerHTML')
  expect(await clickAndRead(page)).to.equal('11')
})

it('goes on from the enhanced HTML that Turbo restores', async () => {
  const head = `<head><script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>${DEFINE}</head>`
  const other = await servePage(`<!doctype html>${head}<body><h1>other</h1>`)
  const page = await openPage(`${head}<body><click-count>${parts(1)}</click-count>`)
  const navigate = (action) =>
    new Promise((resolve) => {
      page.document.addEventListener('turbo:load', resolve, { once: true })
      action()
    })
  const original = page.document.querySelector('click-count')
  expect(await clickAndRead(page)).to.equal('2')
  await navigate(() => page.Turbo.visit(other))
  await until(() => page.document.querySelector('h1'))
  await navigate(() => page.history.back())
  expect([await clickAndRead(page), original.isConnected, original.get('count')]).to.eql(['3', false, 2])
})

it('lets the server win for observed attributes after a morph, and the client for the rest', async () => {
  const markup = (count, note) => `${parts(count)}<i>${note}</i><input>`
  const host = enhance(
    markup(1, 'first'),
    (element) => {
      counter[0](element)
      element.first('i').sync(setText('note'), toggleClass('marked'))
      element.first('input').sync(bindValue('note'))
    },
    { ...counter[1], attributes: 'count="1"' },
  )
  host.set('note', 'client')
  host.set('marked', true)
  await settle()
  Idiomorph.morph(host, `<${host.localName} count="7">${markup(7, 'second')}</${host.localName}>`)
  resync(host.parentNode)
  expect([host.innerHTML, host.lastChild.value]).to.eql([`${parts(7)}<i class="marked">client</i><input>`, 'client'])
  host.firstChild.click()
  host.set('note', RESET)
  await settle()
  expect([host.get('count'), host.get('note')]).to.eql([8, 'second'])
})

it('matches selections again on resync, from a root inside the host too', async () => {
  const host = enhance('<p><i>server</i></p>', (element) => element.all('.live').sync(setText(() => 'client')))
  Idiomorph.morph(host.firstChild, '<p><i class="live">server</i></p>')
  await settle()
  expect(host.textContent).to.equal('server')
  resync(host.firstChild)
  expect(host.textContent).to.equal('client')
})

it("keeps the server's content through a resync without a morph", async () => {
  const host = enhance(parts(1), ...counter)
  host.set('count', 2)
  await settle()
  resync()
  host.set('count', RESET)
  expect(host.get('count')).to.equal(1)
})

it("keeps the server's content through a resync that comes right after a move", async () => {
  const host = enhance(parts(1), ...counter)
  await settle(host.set('count', 2))
  host.parentNode.append(host)
  resync()
  host.set('count', RESET)
  expect(host.get('count')).to.equal(1)
})

it('keeps text that changes before the first frame, or just before a move', async () => {
  const host = enhance(parts(1), ...counter)
  await settle((host.lastChild.textContent = '7'))
  const first = host.get('count')
  host.lastChild.textContent = '8'
  await settle(host.parentNode.append(host))
  expect([first, host.get('count'), host.lastChild.textContent]).to.eql([7, 8, '8'])
})

it('takes the content of the first binding that a swap brings', async () => {
  const host = enhance('<b>1</b><i>1</i>', (element) => element.all('b, i').sync(setText('count')))
  await settle()
  await settle((host.innerHTML = '<b>2</b><i>3</i>'))
  expect([host.get('count'), host.textContent]).to.eql(['2', '22'])
})

it('gives each binding its own original back on RESET, and records the next one anew', async () => {
  const host = enhance('<b>one</b><i>uno</i>', (element) => element.all('b, i').sync(setText('word')))
  host.set('word', 'mine')
  await settle()
  await settle(host.set('word', RESET))
  const first = host.textContent
  host.lastChild.textContent = 'eins'
  await settle(host.set('word', 'mine'))
  await settle(host.set('word', RESET))
  expect([first, host.textContent]).to.eql(['oneuno', 'oneeins'])
})
