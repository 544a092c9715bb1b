import { expect } from 'chai'
import { nextTask, uniqueTag, until } from '../../support/dom.js'
import { LIBRARY, openPage, servePage } from '../../support/pages.js'
import { HTMX2, HTMX4, SWAPPERS, script, TURBO } from '../../support/swappers.js'

const KITS = {
  'Tom Select': {
    head: script('tom-select/dist/js/tom-select.complete.js'),
    box: '.ts-wrapper',
    shown: '.ts-wrapper .item',
    start(page, select) {
      const picker = new page.TomSelect(select, { create: true })
      return () => picker.destroy()
    },
    pick: (_, select, town) => select.tomselect.setValue(town),
  },
  Select2: {
    head: script('jquery/dist/jquery.js') + script('select2/dist/js/select2.js'),
    box: '.select2-container',
    shown: '.select2-selection__rendered',
    start({ jQuery }, select) {
      jQuery(select).select2()
      return () => jQuery(select).select2('close').select2('destroy')
    },
    pick: ({ jQuery }, select, town) => jQuery(select).val(town).trigger('change'),
  },
}
const TOM = KITS['Tom Select']

const options = (...towns) => towns.map((town) => `<option value="${town}">${town}</option>`).join('')
const field = (inner) => `<select id="town" name="town">${inner}</select>`
const form = (inner, note) => `<form><p>${field(inner)}</p><div class="note">${note}</div></form>`
const FIRST = form(options('Bern', 'Chur', 'Sion'), 'first')
const SECOND = form(options('Bern', 'Chur', 'Sion', 'Zug'), 'second')

/** Opens a page whose select has the widget of `kit`, and is bound unless `connect` says otherwise. */
async function open(kit, way, { html = FIRST, connect, init, isShadow } = {}) {
  const tag = uniqueTag()
  const version = (inner) => {
    const part = `<${way.part ?? 'div'} id="part" ${way.attributes ?? ''}>${inner}</${way.part ?? 'div'}>`
    const host = `<${tag} id="host">${isShadow ? '' : part}</${tag}>`
    const page = `<head>${way.head}${kit.head}${LIBRARY}</head><body hx-ext="morph"><main id="stage">${host}</main></body>`
    return { inner, part, host, page }
  }
  const page = await openPage(version(html).page)
  const { ui } = page
  const log = { starts: 0, ends: 0, errors: [], warnings: [] }
  page.console.error = (...parts) => log.errors.push(parts.join(' '))
  page.console.warn = (text) => log.warnings.push(text)
  const root = isShadow ? page.document.querySelector('#host').attachShadow({ mode: 'open' }) : page.document
  if (isShadow) root.innerHTML = version(html).part
  const find = (selector) => root.querySelector(selector)
  const texts = (selector) => [...root.querySelectorAll(selector)].map((node) => node.textContent)
  const binding = ui.widget((select) => {
    const end = kit.start(page, select)
    log.starts++
    return end && (() => ++log.ends && end())
  })
  ui.followSwaps()
  class Subject extends ui.UIElement {
    init = init
    connectedCallback() {
      if (connect) connect(this, ui, binding)
      else this.first('select').sync(ui.bindValue('town'), binding)
    }
  }
  Subject.define(tag)
  const rest = async () => {
    await until(() => !find('turbo-stream, .htmx-swapping, .htmx-settling, .htmx-added'))
    await nextTask().then(ui.whenUpdated)
  }
  await rest()
  return {
    page,
    find,
    texts,
    log,
    rest,
    version,
    host: () => page.document.querySelector('#host'),
    pick: (town) => Promise.resolve(kit.pick(page, find('select'), town)).then(rest),
    swap: (inner) => Promise.resolve(way.swap(page, version(inner))).then(rest),
    expectOne: (town) =>
      expect({
        running: log.starts - log.ends,
        boxes: texts(kit.box).length,
        town: [texts(kit.shown).join(), new page.FormData(find('form')).getAll('town').join()],
        errors: log.errors,
      }).to.eql({ running: 1, boxes: 1, town: [town, town], errors: [] }),
  }
}

const FRAME_MORPH = {
  head: TURBO,
  part: 'turbo-frame',
  attributes: 'refresh="morph"',
  async swap(page, html) {
    const frame = page.document.querySelector('#part')
    const path = await servePage(`<turbo-frame id="part">${FIRST}</turbo-frame>`)
    frame.src = path
    await frame.loaded
    await page.ui.whenUpdated()
    const select = page.document.querySelector('select')
    await servePage(html.part, { path })
    await frame.reload()
    expect(select.isConnected, 'it has morphed').to.equal(true)
  },
}

const MODULE_MORPH = {
  head: `<script type="importmap">{ "imports": { "htmx.org": "/node_modules/htmx.org/dist/htmx.esm.js" } }</script>
    <script type="module">
      import htmx from 'htmx.org'
      import '/node_modules/idiomorph/dist/idiomorph-ext.esm.js'
      window.htmx = htmx
    </script>`,
  async swap(page, html) {
    page.document.querySelector('#stage').setAttribute('hx-swap', 'morph swap:50ms')
    const settled = new Promise((resolve) => page.addEventListener('htmx:afterSettle', resolve))
    page.htmx.ajax('GET', await servePage(html.host), { source: '#stage', target: '#host' })
    await settled
  },
}

const KNOWN = Object.fromEntries(Object.entries(SWAPPERS).filter(([, swapper]) => !swapper.isUnheard))
const WAYS = { ...KNOWN, 'Turbo, frame morph': FRAME_MORPH, 'htmx 2, Idiomorph as a module': MODULE_MORPH }

for (const [kitName, kit] of Object.entries(KITS))
  describe(`${kitName} stands once, with the user's choice and the server's new option`, () => {
    for (const [name, way] of Object.entries(WAYS))
      it(name, async () => {
        const { texts, pick, swap, expectOne } = await open(kit, way)
        await pick('Chur')
        await swap(SECOND)
        expectOne('Chur')
        expect(texts('.note')).to.eql(['second'])
        await pick('Zug')
        expectOne('Zug')
      })
  })

describe('a widget', () => {
  const STREAM = SWAPPERS['Turbo, stream morph']

  it('leaves the options in their order and groups, with one that the user made up', async () => {
    const inner = `<optgroup label="West">${options('Bern', 'Sion')}</optgroup>${options('Chur')}`
    const { find, host, pick, rest } = await open(TOM, STREAM, { html: form(inner, '') })
    const select = find('select')
    await pick('Sion')
    select.tomselect.createItem('Thun')
    await rest()
    host().remove()
    await nextTask()
    const places = [...select.options]
      .filter(({ value }) => value)
      .map((option) => `${option.parentNode.localName} ${option.value}`)
    expect(places).to.eql(['optgroup Bern', 'optgroup Sion', 'select Chur', 'select Thun'])
    expect(select.value).to.equal('Thun')
  })

  it('keeps the choices of an unbound multiple select through resync', async () => {
    const html = FIRST.replace('<select', '<select multiple')
    const connect = (host, _, binding) => host.first('select').sync(binding)
    const { page, log, pick, rest, expectOne } = await open(TOM, STREAM, { html, connect })
    await pick(['Bern', 'Sion'])
    page.ui.resync()
    await rest()
    expectOne('Bern,Sion')
    expect(log.starts).to.equal(2)
  })

  it('puts back the text that its cleanup empties', async () => {
    const kit = { head: '', start: (_, input) => () => (input.value = '') }
    const connect = (host, _, binding) => host.first('input').sync(binding)
    const { page, find, log, rest } = await open(kit, STREAM, { html: '<input>', connect })
    find('input').value = 'typed'
    page.ui.resync()
    await rest()
    expect([find('input').value, log.ends]).to.eql(['typed', 1])
  })

  it('has the focus and the text of its search field again after a morph', async () => {
    const { page, find, texts, swap } = await open(TOM, STREAM)
    find('.ts-control input').focus()
    page.document.execCommand('insertText', false, 'Zu')
    await swap(SECOND)
    expect(page.document.activeElement === find('.ts-control input')).to.equal(true)
    expect(find('.ts-control input').value).to.equal('Zu')
    await until(() => texts('.ts-dropdown .option').join() === 'Zug')
  })

  it('leaves the focus where the user has put it', async () => {
    const html = `${FIRST}<input id="other">`
    const { page, find, swap } = await open(TOM, STREAM, { html })
    find('#other').focus()
    await swap(html)
    expect(page.document.activeElement.id).to.equal('other')
  })

  it('offers the options that repeat gives its select', async () => {
    function connect(host, ui, binding) {
      const label = (row, town) => row.self.sync(ui.setText(town))
      host
        .first('select')
        .sync(ui.repeat('towns', { template: 'template', bind: label }), ui.bindValue('town'), binding)
    }
    const html = `${FIRST}<template><option></option></template>`
    const init = { towns: ['Bern', 'Chur', 'Sion'] }
    const { find, host, log, rest, expectOne } = await open(TOM, STREAM, { html, connect, init })
    host().set('town', 'Chur')
    await rest()
    expect(log.starts).to.equal(1)
    host().set('towns', ['Chur', 'Zug'])
    await rest()
    expectOne('Chur')
    expect(Object.keys(find('select').tomselect.options)).to.have.members(['Chur', 'Zug'])
  })

  it('offers just the options that htmx swaps into its select', async () => {
    const { page, find, rest, expectOne } = await open(TOM, { head: HTMX2 })
    await page.htmx.ajax('GET', await servePage(options('Graz', 'Linz')), { source: '#stage', target: '#town' })
    await rest()
    expectOne('Graz')
    expect(Object.keys(find('select').tomselect.options)).to.eql(['Graz', 'Linz'])
  })

  it('stays away until a delayed morph of htmx 4 is over', async () => {
    const { page, log, texts, rest, version, expectOne } = await open(TOM, { head: HTMX4 })
    const how = { source: '#stage', target: '#part', swap: 'innerMorph swap:100ms' }
    await page.htmx.ajax('GET', await servePage(version(SECOND).inner), how)
    await rest()
    expectOne('Bern')
    expect([log.starts, texts('.note')]).to.eql([2, ['second']])
  })

  it('in a shadow root starts again after a morph there, and goes on through one of its host', async () => {
    const { page, find, log, pick, swap, rest, expectOne } = await open(TOM, SWAPPERS['htmx 4, outerMorph'], {
      isShadow: true,
    })
    await pick('Chur')
    await swap(SECOND)
    expect(log.starts).to.equal(1)
    const part = find('#part')
    await page.htmx.ajax('GET', await servePage(SECOND), { source: part, target: part, swap: 'innerMorph' })
    await rest()
    expectOne('Chur')
    expect(log.starts).to.equal(2)
    await pick('Zug')
    expectOne('Zug')
  })

  it('goes on under hx-morph-skip, but not if that covers only its select', async () => {
    for (const [tag, starts] of [
      ['<p', 1],
      ['<select', 2],
    ]) {
      const html = FIRST.replace(tag, `${tag} hx-morph-skip`)
      const { log, swap, expectOne } = await open(TOM, SWAPPERS['htmx 4, innerMorph'], { html })
      await swap(html)
      expectOne('Bern')
      expect(log.starts).to.equal(starts)
    }
  })

  for (const [name, head, type] of [
    ['htmx 2', HTMX2, 'htmx:historyItemCreated'],
    ['Turbo', TURBO, 'turbo:load'],
  ])
    it(`is in no snapshot of ${name}`, async () => {
      const { page, find, log, rest, version, expectOne } = await open(TOM, { head })
      const next = await servePage(version(SECOND).page)
      const taken = new Promise((resolve) => page.addEventListener(type, resolve))
      if (page.Turbo) page.Turbo.visit(next)
      else page.htmx.ajax('GET', next, { source: '#stage', target: '#stage', swap: 'none', push: next })
      const { detail } = await taken
      const cache = page.Turbo?.session.view.snapshotCache
      await until(() => !cache || cache.keys.length)
      const copy = cache ? Object.values(cache.snapshots)[0].element.innerHTML : detail.item.content
      expect(copy).to.include('<select').and.not.to.include('ts-wrapper')
      await rest()
      await until(() => find(TOM.box))
      expectOne('Bern')
      expect(log.starts).to.equal(2)
    })

  it('reports a setup that throws, and tries it again after a morph', async () => {
    let tries = 0
    const start = (page, select) => (tries++ ? TOM.start(page, select) : page.missing())
    const { log, swap, expectOne } = await open({ ...TOM, start }, STREAM)
    expect(log.errors.splice(0)).to.have.length(1)
    await swap(SECOND)
    expectOne('Bern')
  })

  it('warns in development of a setup that adds elements and returns no cleanup', async () => {
    const { page, log } = await open({ ...TOM, start: (page, select) => void TOM.start(page, select) }, STREAM)
    const isDevelopment = (await (await fetch('/fixtures/library.js')).text()).includes('endless-widget')
    expect(log.warnings.filter((text) => text.includes('endless-widget'))).to.have.length(isDevelopment ? 1 : 0)
    expect(page.document.querySelectorAll(TOM.box)).to.have.length(1)
  })
})
