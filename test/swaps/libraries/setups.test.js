// Ways to set a swap library up, and to stop following it.
import { expect } from 'chai'
import { expectSoon, until } from '../../support/dom.js'
import { LIBRARY, openPage, servePage } from '../../support/pages.js'
import { HTMX4, script, TURBO, UNPOLY } from '../../support/swappers.js'

const PANEL = `${LIBRARY}<script>
  (class extends ui.UIElement {
    connectedCallback() {
      this.first('p').sync(ui.toggleClass('open', () => true), ui.createElement('i', () => true))
    }
  }).define('x-panel')
  ui.followSwaps()
</script>`
const panel = (text) => `<x-panel id="panel"><p>${text}</p></x-panel>`

const IMPORTED = `<script type="module">
  import htmx from '/node_modules/htmx.org/dist/htmx.esm.js'
  import '/node_modules/idiomorph/dist/idiomorph-ext.esm.js'
  window.htmx = htmx
</script>`

for (const [name, head, attributes, swap] of [
  ['Idiomorph as a module, by attribute', PANEL + IMPORTED, 'hx-ext="morph" hx-swap="morph"'],
  ['Idiomorph as a module, by option', PANEL + IMPORTED, 'hx-ext="morph"', 'morph:outerHTML'],
  [
    'a metaCharacter in a meta tag',
    `<meta name="htmx-config" content="metaCharacter:_">${PANEL}${HTMX4}`,
    '',
    'outerMorph',
  ],
  [
    'a metaCharacter from a later script',
    `${PANEL}${HTMX4}<script>htmx.config.metaCharacter = '-'</script>`,
    '',
    'outerMorph',
  ],
])
  it(`follows a morph under ${name}`, async () => {
    const page = await openPage(`<head>${head}</head><body ${attributes}>${panel('old')}`)
    await page.ui.whenUpdated()
    await page.htmx.ajax('GET', await servePage(panel('new')), { source: '#panel', target: '#panel', swap })
    await expectSoon(() => page.document.querySelector('p').outerHTML, '<p class="open">new<i></i></p>')
  })

it('prepares the copy that Turbo takes when a frame advances the address', async () => {
  const next = await servePage('<turbo-frame id="pager">next</turbo-frame>')
  const frame = `<turbo-frame id="pager" data-turbo-action="advance"><a href="${next}">more</a></turbo-frame>`
  const page = await openPage(`<head>${TURBO}${PANEL}</head><body>${panel('old')}${frame}`)
  const [left, { href }, { state }] = [page.document.body, page.location, page.history]
  await page.ui.whenUpdated()
  const loaded = new Promise((resolve) => page.addEventListener('turbo:load', resolve))
  page.document.querySelector('a').click()
  await loaded
  await until(() => page.Turbo.session.view.snapshotCache.keys.length && !left.querySelector('[data-ui-inserted]'))
  // In an iframe, not every engine goes back by itself.
  page.history.replaceState(state, '', href)
  page.dispatchEvent(new page.PopStateEvent('popstate', { state }))
  await until(() => page.document.body !== left)
  await page.ui.whenUpdated()
  expect(page.document.querySelectorAll('i')).to.have.length(1)
})

it('leaves no listener and no wrapper behind when it is stopped', async () => {
  const page = await openPage(script('idiomorph/dist/idiomorph.js') + LIBRARY)
  const { prototype } = page.EventTarget
  const { addEventListener: add, removeEventListener: remove } = prototype
  const before = { ...page.Idiomorph, ...page.Idiomorph.defaults.callbacks }
  let added = []
  prototype.addEventListener = function (type, listener, options) {
    if (!(this instanceof page.AbortSignal)) added.push({ type, listener, signal: options?.signal })
    add.call(this, type, listener, options)
  }
  prototype.removeEventListener = function (type, listener, options) {
    added = added.filter((other) => other.type !== type || other.listener !== listener)
    remove.call(this, type, listener, options)
  }
  const stop = page.ui.followSwaps()
  expect(added.length).to.be.above(10)
  stop()
  expect(added.filter(({ signal }) => !signal?.aborted).map(({ type }) => type)).to.eql([])
  expect({ ...page.Idiomorph, ...page.Idiomorph.defaults.callbacks }).to.eql(before)
})

it("needs resync for bare text under Unpoly's :content", async () => {
  const page = await openPage(`<head>${LIBRARY}${UNPOLY}</head><body><x-word><b id="word">old</b></x-word>`)
  class Word extends page.ui.UIElement {
    connectedCallback() {
      this.first('b').sync(page.ui.setText('word'))
    }
  }
  Word.define('x-word')
  // Until its first frame, a binding takes whatever text it finds.
  await page.ui.whenUpdated()
  async function swap(text) {
    const url = await servePage(`<b id="word">${text}</b>`)
    await page.eval(`up.render('#word:content', { url: '${url}' })`).finished.then(page.ui.whenUpdated)
    return [page.document.querySelector('x-word').get('word'), page.document.body.textContent]
  }
  const unheard = await swap('new')
  page.eval("up.on('up:fragment:inserted', ({ target }) => ui.resync(target.parentNode))")
  expect([unheard, await swap('newer')]).to.eql([
    ['old', 'new'],
    ['newer', 'newer'],
  ])
})

it("starts new elements after Astro's router has changed the page, and keeps a persisted one", async () => {
  const head = `<head><meta name="astro-view-transitions-enabled" content="true">${LIBRARY}</head>`
  const counters = (count) =>
    `<body><x-count>${count}</x-count><x-count data-astro-transition-persist="kept">${count}</x-count>`
  const page = await openPage(head + counters(1))
  class Count extends page.ui.UIElement {
    static attributeMapping = { count: 'integer' }
    connectedCallback() {
      this.self.on('click', () => this.set('count', (count) => count + 1)).sync(page.ui.setText('count'))
    }
  }
  Count.define('x-count')
  const clickAll = () => [...page.document.querySelectorAll('x-count')].map((counter) => counter.click())
  clickAll()
  const { navigate } = await page.eval("import('/fixtures/astro.js')")
  const loaded = new Promise((resolve) => page.document.addEventListener('astro:after-swap', resolve))
  navigate(await servePage(head + counters(7)))
  await loaded
  clickAll()
  await expectSoon(() => page.document.body.textContent, '83')
})
