import { expect } from 'chai'
import { until } from '../../support/dom.js'
import { servePage } from '../../support/pages.js'
import { NO_SENDER, openForm, SENDERS } from '../../support/senders.js'

/** Opens a form whose field is kept in the parameter `q`, at an address that ends in `tail`. */
async function open(tail, { sender = NO_SENDER, head = '', ...options } = {}) {
  const moves = `<script>if (!location.search) history.replaceState({ mine: 1 }, '', location.pathname + ${JSON.stringify(tail)})</script>`
  const init = (ui) => ({ note: ui.fromSearchParam('q') })
  const form = await openForm(sender, { head: moves + head, init, ...options })
  const { location } = form.page
  return { ...form, ui: form.page.ui, reaches: (wanted) => until(() => location.search + location.hash === wanted) }
}

describe('fromSearchParam', () => {
  it("changes its own parameter, and nothing else in the address or history's state", async () => {
    const { page, note, type, reaches } = await open('?all&q=tea&tags[]=a%20b&q=twice#top')
    const { length } = page.history
    expect(note()).to.eql(['tea', 'tea'])
    type('<b>&é')
    await reaches('?all&q=%3Cb%3E%26%C3%A9&tags[]=a%20b#top')
    type('')
    await reaches('?all&tags[]=a%20b#top')
    expect([page.history.state, page.history.length]).to.eql([{ mine: 1 }, length])
  })

  it('gives the fallback in silence for unreadable text, and leaves that there', async () => {
    const { ui, page, errors } = await open('?page=two&size=huge&list=%7B&half=%E0%A4&ratio=x')
    const states = [
      ui.fromSearchParam('page', ui.asInteger(1)),
      ui.fromSearchParam('size', ui.asEnum(['small', 'large'])),
      ui.fromSearchParam('list', ui.asJSON([])),
      ui.fromSearchParam('half'),
      ui.fromSearchParam('ratio', (text) => Number(text)),
    ]
    expect(JSON.stringify(states.map((state) => state.get()))).to.equal('[1,"small",[],"\ufffd",0]')
    expect([errors, page.location.search]).to.eql([[], '?page=two&size=huge&list=%7B&half=%E0%A4&ratio=x'])
  })

  it('writes values that another state of the name reads back', async () => {
    const { ui } = await open('')
    for (const [name, parser, value] of [
      ['tags', ui.asJSON([]), ['a,b', 'c']],
      ['open', ui.asBoolean, true],
      ['sort', ui.asString('name'), ''],
    ]) {
      const [one, other] = [0, 1].map(() => ui.fromSearchParam(name, parser))
      const seen = []
      ui.effect(() => void seen.push(JSON.stringify(other.get())))
      one.set(value)
      expect(seen).to.eql([JSON.stringify(parser(null)), JSON.stringify(value)])
    }
  })

  it('refuses a missing name, and a parser with no fallback', async () => {
    const { ui } = await open('')
    expect(() => ui.fromSearchParam('')).to.throw('needs a name')
    expect(() => ui.fromSearchParam('page', ui.asInteger)).to.throw('"page"')
  })

  it("starts from the server's field while the address is silent, and stays empty once the user empties that", async () => {
    const { page, note, type, rest, poll } = await open('?x', { start: 'tea' })
    expect([note(), page.location.search]).to.eql([['tea', 'tea'], '?x'])
    await poll('mate')
    expect([note(), page.location.search]).to.eql([['mate', 'mate'], '?x'])
    type('')
    await rest()
    await poll('mate')
    expect(note()).to.eql(['', ''])
  })

  it("puts the address over the server's field", async () => {
    const { note } = await open('?q=mate', { start: 'tea' })
    expect(note()).to.eql(['mate', 'mate'])
  })

  it('keeps a flood of writes apart, and tries a refused one again', async () => {
    const { page, host, reaches } = await open('')
    const { replaceState } = page.history
    let calls = 0
    page.history.replaceState = function (...inputs) {
      if (++calls === 1) throw new page.DOMException('Too many', 'SecurityError')
      if (calls > 2) replaceState.apply(this, inputs)
    }
    for (let number = 1; number <= 300; number++) host.set('note', `${number}`)
    await reaches('?q=300')
    expect(calls).to.equal(3)
  })

  it('drops an unwritten value when the address moves', async () => {
    const { page, host, note, reaches } = await open('')
    for (const text of ['t', 'tea']) host.set('note', text)
    page.history.pushState(null, '', '?elsewhere')
    await until(() => note()[1] === '')
    await reaches('?elsewhere')
  })

  for (const name of ['htmx 2', 'htmx 4'])
    it(`follows the address that ${name} pushes`, async () => {
      const { page, note } = await open('?q=tea', { sender: SENDERS[name] })
      await page.htmx.ajax('GET', await servePage('found'), { source: '#aside', target: '#aside', push: '?q=mate' })
      await until(() => note()[1] === 'mate')
    })

  it('keeps what is typed while Turbo refreshes the page', async () => {
    const head = '<meta name="turbo-refresh-method" content="morph">'
    const { page, pageFor, note, type, reaches, rest } = await open('?q=te', { sender: SENDERS.Turbo, head })
    // The test server would take the parameter for an option of its own.
    const { fetch } = page
    let answer
    page.fetch = () => new Promise((resolve) => (answer = resolve))
    const loaded = new Promise((resolve) => page.addEventListener('turbo:load', resolve))
    page.Turbo.visit(page.location.href, { action: 'replace' })
    await until(() => answer)
    type('tea')
    answer(await fetch(await servePage(`<!doctype html>${pageFor('te')}`)))
    await loaded
    await rest()
    await reaches('?q=tea')
    expect(note()).to.eql(['tea', 'tea'])
  })
})
