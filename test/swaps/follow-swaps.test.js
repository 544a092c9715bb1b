// With the real htmx, Idiomorph and Turbo.
import { expect } from 'chai'
import { expectSoon, until } from '../support/dom.js'
import { LIBRARY, openPage, servePage } from '../support/pages.js'

const script = (path) => `<script src="/node_modules/${path}"></script>`
const HTMX = script('htmx.org/dist/htmx.js')
const IDIOMORPH = script('idiomorph/dist/idiomorph-ext.js')
const TURBO = script('@hotwired/turbo/dist/turbo.es2017-umd.js')
const PANEL = `${LIBRARY}<script>
  var runs = 0;
  (class extends ui.UIElement {
    connectedCallback() {
      this.first('p').sync(ui.toggleClass('open'), ui.setText('note'), ui.setStyle('color', () => (runs++, 'red')))
      this.self.sync(ui.insertTemplate('#once', 'extra'))
    }
  }).define('x-panel')
  var stop = ui.followSwaps()
</script>`
const paragraph = (text) => `<p id="text" class="server">${text}</p>`
const panel = (text) => `<x-panel id="panel">${paragraph(text)}</x-panel>`
const TEMPLATE = '<template id="once"><i>once</i></template>'

async function open(libraries, body = panel('old')) {
  const page = await openPage(`<head>${libraries}${PANEL}</head><body>${body}${TEMPLATE}`)
  const find = (selector) => page.document.querySelector(selector)
  find('x-panel').set('open', true)
  await page.ui.whenUpdated()
  const look = () => [find('p').className, find('p').style.color, find('p').textContent, find('x-panel').get('note')]
  return { page, find, look }
}
const FOLLOWED = ['server open', 'red', 'new', 'new']

for (const [name, html, target, swap] of [
  ['a swap and its settling', paragraph('new'), '#panel', 'innerHTML settle:30ms'],
  ['a swap of the target itself', paragraph('new'), '#text', 'outerHTML'],
  ['a swap of bare text', 'new', '#text', 'innerHTML'],
  ['a swap out of band', '<p id="text" hx-swap-oob="innerHTML">new</p>', '#panel', 'none'],
  ["Idiomorph's extension", panel('new'), '#panel', 'morph'],
])
  it(`follows htmx: ${name}`, async () => {
    const { page, find, look } = await open(HTMX + IDIOMORPH, `<div hx-ext="morph">${panel('old')}</div>`)
    await page.htmx.ajax('GET', await servePage(html), { source: target, target, swap })
    await until(() => !find('.htmx-settling, .htmx-added'))
    await expectSoon(look, FOLLOWED)
  })

it('follows a global Idiomorph, until it is stopped', async () => {
  const { page, find, look } = await open(script('idiomorph/dist/idiomorph.js'))
  page.Idiomorph.morph(find('x-panel'), panel('new'))
  await expectSoon(look, FOLLOWED)
  page.stop()
  page.Idiomorph.morph(find('x-panel'), panel('newer'))
  await page.ui.whenUpdated()
  expect(look()).to.eql(['server', '', 'newer', 'new'])
})

for (const [attributes, html] of [
  ['action="replace" method="morph"', paragraph('new')],
  ['action="update"', 'new'],
])
  it(`follows a Turbo stream with ${attributes}`, async () => {
    const { page, look } = await open(TURBO)
    page.Turbo.renderStreamMessage(
      `<turbo-stream ${attributes} target="text"><template>${html}</template></turbo-stream>`,
    )
    await expectSoon(look, FOLLOWED)
  })

it("follows Turbo's morph of a page", async () => {
  const libraries = `<meta name="turbo-refresh-method" content="morph">${TURBO}`
  const { page, look } = await open(libraries)
  await servePage(`<!doctype html><head>${libraries}${PANEL}</head><body>${panel('new')}`, {
    path: page.location.pathname,
  })
  page.Turbo.visit(page.location.href, { action: 'replace' })
  await expectSoon(look, FOLLOWED)
})

it("follows Turbo's morph of a frame", async () => {
  const path = await servePage(`<turbo-frame id="frame">${panel('old')}</turbo-frame>`)
  const { find, look } = await open(
    TURBO,
    `<turbo-frame id="frame" refresh="morph" src="${path}" complete>${panel('old')}</turbo-frame>`,
  )
  await find('turbo-frame').loaded
  find('x-panel').set('open', true)
  await servePage(`<turbo-frame id="frame">${panel('new')}</turbo-frame>`, { path })
  find('turbo-frame').reload()
  await expectSoon(look, FOLLOWED)
})

it('runs no binding outside a swap', async () => {
  const { page } = await open(HTMX, `<main>${panel('old').repeat(20)}</main>`)
  await until(() => page.runs >= 20)
  await new Promise((resolve) => setTimeout(resolve, 100))
  page.runs = 0
  await page.htmx.ajax('GET', await servePage('<x-panel><p></p></x-panel>'), {
    target: 'main',
    swap: 'beforeend settle:0ms',
  })
  await page.ui.whenUpdated()
  expect(page.runs).to.be.within(1, 2)
})

for (const [name, libraries, leave] of [
  ['Turbo', TURBO, (page, path) => page.Turbo.visit(path)],
  ['htmx', HTMX, (page, path) => page.htmx.ajax('GET', path, { target: 'body', push: 'true' })],
])
  it(`puts pending writes into the snapshot of ${name}, and makes no second copy after the restore`, async () => {
    const { page, find } = await open(libraries)
    const other = await servePage(`<!doctype html><head>${libraries}${PANEL}</head><body><h1>other</h1>`)
    find('x-panel').set('extra', true)
    for (const type of ['turbo:before-cache', 'htmx:beforeHistorySave'])
      page.document.addEventListener(type, () => find('x-panel')?.set('note', 'last'))
    const [address, entry] = [page.location.href, { htmx: true }]
    leave(page, other)
    await until(() => find('h1'))
    await new Promise((resolve) => setTimeout(resolve, 100))
    if (name === 'Turbo') page.history.back()
    else {
      // In a frame, WebKit does not go back to the entry that htmx leaves, so its event is sent by hand.
      page.history.replaceState(entry, '', address)
      page.dispatchEvent(new page.PopStateEvent('popstate', { state: entry }))
    }
    await until(() => find('x-panel')?.get?.('note'))
    find('x-panel').set('extra', true)
    await page.ui.whenUpdated()
    expect([find('x-panel').textContent, find('x-panel').getAttributeNames()]).to.eql(['lastonce', ['id']])
  })

it("ends transitions before htmx's snapshot, which then has no leaving row", async () => {
  const style = '<style>@keyframes go { to { opacity: 0 } } .go-leave { animation: go 100s }</style>'
  const { page, find } = await open(HTMX + style, `${panel('old')}<ul><li data-key="a">leaving</li></ul>`)
  const keys = page.ui.state(['a'])
  page.ui.repeat(keys, { transition: 'go' })(find('x-panel'), find('ul'))
  await page.ui.whenUpdated()
  keys.set([])
  await until(() => find('.go-leave'))
  await page.htmx.ajax('GET', await servePage('next'), { source: '#text', target: '#text', push: 'true' })
  const [{ content }] = JSON.parse(page.sessionStorage.getItem('htmx-history-cache')).slice(-1)
  expect(content).to.include('<ul></ul>')
})
