// Going back for real, in a top-level tab, with htmx 2, htmx 4 and Turbo.

import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { after, before, describe, it } from 'node:test'
import { expect } from 'chai'
import { bundle } from '../../scripts/sizes.mjs'
import { chosenEngines } from '../../scripts/testing/browsers.mjs'
import { openTab } from '../../scripts/testing/tabs.mjs'

const LIBRARIES = {
  'htmx 2': ['htmx.org/dist/htmx.js'],
  'htmx 4': ['htmx4/dist/htmx.js'],
  'htmx 4 with its cache': ['htmx4/dist/htmx.js', 'htmx4/dist/ext/hx-history-cache.js'],
  Turbo: ['@hotwired/turbo/dist/turbo.es2017-umd.js'],
}

const COMPONENTS = `import * as ui from 'uielement'
  import { html, RenderElement } from 'uielement/render'
  window.problems = []
  console.warn = console.error = (...parts) => problems.push(parts.join(' '))
  ui.followSwaps()
  class Page extends ui.UIElement {
    static attributeMapping = { price: ui.asLocaleNumber(0, { style: 'currency', currency: 'EUR' }) }
    init = { opened: true }
    connectedCallback() {
      this.first('b').sync(ui.setText('price'))
      this.first('input').sync(ui.bindValue('note'))
      this.first('section').sync(ui.insertTemplate('#details', 'opened'))
      this.first('dialog').sync(ui.bindOpen('asking'))
      this.first('button').on('click', () => [this.set('price', 1234.5), this.set('asking', true)])
    }
  }
  Page.define('x-page')
  class Filter extends ui.UIElement {
    init = { query: ui.fromSearchParam('q') }
    connectedCallback() {
      this.first('[name=q]').sync(ui.bindValue('query'))
      this.first('select').sync(ui.widget((select) => {
        const picker = new TomSelect(select)
        return () => picker.destroy()
      }))
    }
  }
  Filter.define('x-filter')
  ;(class extends RenderElement { render() { return html\`<figure>\${this.slots.default}</figure>\` } }).define('x-frame')`

const FIRST = `<x-page><b>2,00 €</b><input aria-label="Note"><button>Ask</button><section></section>
  <template id="details"><p>Details</p></template><x-frame>Harbour</x-frame><dialog><a href="second">Leave</a></dialog></x-page>`

/** The server fills the field in from the address, as a search page does. */
const filterPage = (
  query,
) => `<x-filter><input name="q" aria-label="Search" value="${query}"><a href="filter?all">All</a>
  <select aria-label="Town"><option>Bern</option><option>Chur</option></select></x-filter>`

let server
before(async () => {
  const components = await bundle(COMPONENTS, { format: 'iife', conditions: ['development'] })
  server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1')
    const [, index, name] = pathname.split('/')
    const library = Object.values(LIBRARIES)[index]
    if (!library) return response.writeHead(404).end()
    const files = [...library, 'tom-select/dist/js/tom-select.complete.js']
    const send = (type, body) => response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body)
    const code = () => [...files.map((file) => readFileSync(`node_modules/${file}`, 'utf8')), components].join('\n;')
    if (name === 'code.js') return send('text/javascript', code())
    const body = { first: FIRST, filter: filterPage(searchParams.get('q') ?? '') }[name] ?? '<h1>Second</h1>'
    const boost = 'hx-boost="true" hx-boost:inherited="true"'
    send(
      'text/html',
      `<!doctype html><html lang="de"><head><script src="code.js"></script></head><body ${boost}>${body}`,
    )
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
})
after(() => server.close())

function look() {
  const find = (selector) => document.querySelector(selector)
  const host = find('x-page')
  return {
    price: host.get('price'),
    agrees: host.get('note') === find('input').value,
    inserted: find('section').innerHTML,
    slots: [...document.querySelectorAll('figure')].map((figure) => figure.textContent),
    isDialogWhole: find('dialog').open === find('dialog').matches(':modal'),
    marks: document.querySelectorAll('[data-ui-inserted]').length,
    problems,
  }
}

for (const engine of chosenEngines())
  describe(engine, () => {
    let tab
    before(async () => (tab = await openTab(engine)))
    after(() => tab.close())

    for (const [index, name] of Object.keys(LIBRARIES).entries())
      it(`comes back whole with ${name}`, async () => {
        await tab.visit(`http://127.0.0.1:${server.address().port}/${index}/first`)
        await tab.read(() => (window.isSameDocument = true))
        await tab.fill('input', 'typed')
        await tab.click('button')
        await tab.click('dialog a')
        await tab.until(() => document.querySelector('h1') && !document.querySelector('.htmx-added, [aria-busy]'))
        await tab.back()
        await tab.until(() => window.isSameDocument && document.querySelector('x-page figure'))
        // Long enough for a settle step, and for the frame in which htmx 4 restores what was typed.
        await tab.read(() => void setTimeout(() => requestAnimationFrame(() => (window.hasRested = true)), 150))
        await tab.until(() => window.hasRested)
        expect(await tab.read(look)).to.eql({
          price: name === 'htmx 4' ? 2 : 1234.5,
          agrees: true,
          inserted: '<p>Details</p>',
          slots: ['Harbour'],
          isDialogWhole: true,
          marks: 0,
          problems: [],
        })
      })

    for (const [index, name] of Object.keys(LIBRARIES).entries())
      it(`goes back and forward between filters, with one widget, with ${name}`, async () => {
        const shows = async (search, query) => {
          const isShown = ([wanted, text]) =>
            location.search === wanted &&
            !document.querySelector('.htmx-added, .htmx-request, [aria-busy]') &&
            document.querySelector('[name=q]').value === text &&
            document.querySelectorAll('.ts-wrapper').length === 1
          await tab.until(isShown, [search, query])
          // Longer than the pause between two writes to the address.
          await tab.read(() => void setTimeout(() => (window.hasRested = true), 400, (window.hasRested = false)))
          await tab.until(() => window.hasRested)
          expect(await tab.read(isShown, [search, query])).to.equal(true)
        }
        await tab.visit(`http://127.0.0.1:${server.address().port}/${index}/filter?q=tea`)
        await tab.fill('[name=q]', 'mate')
        await shows('?q=mate', 'mate')
        await tab.click('a')
        await shows('?all', '')
        await tab.back()
        await shows('?q=mate', 'mate')
        await tab.read(() => void history.forward())
        await shows('?all', '')
        expect(await tab.read(() => problems)).to.eql([])
      })
  })
