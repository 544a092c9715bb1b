import { expect } from 'chai'
import { until } from '../../support/dom.js'
import { NO_SENDER, openForm } from '../../support/senders.js'

describe("fromStorage's clear", () => {
  const NAME = 'cleared-draft'
  const open = (initial) =>
    openForm(NO_SENDER, { start: 'server', init: (ui) => ({ note: ui.fromStorage(NAME, initial) }) })
  afterEach(() => localStorage.removeItem(NAME))

  it('gives every state of the name its initial value', async () => {
    const { page, note, type } = await open('initial')
    type('draft')
    page.ui.fromStorage(NAME, '').clear()
    expect([note(), localStorage.getItem(NAME)]).to.eql([['initial', 'initial'], null])
  })

  it("gives a field the server's content back, and has it follow the server again", async () => {
    localStorage.setItem(NAME, '"draft"')
    const { page, note, poll, type } = await open('')
    expect(note()).to.eql(['draft', 'draft'])
    page.ui.fromStorage(NAME, '').clear()
    expect(note()).to.eql(['server', 'server'])
    await poll('newer')
    expect([note(), localStorage.getItem(NAME)]).to.eql([['newer', 'newer'], null])
    type('again')
    expect(localStorage.getItem(NAME)).to.equal('"again"')
  })

  it('does so in another window too', async () => {
    localStorage.setItem(NAME, '"draft"')
    const [one, other] = [await open(''), await open('')]
    one.page.ui.fromStorage(NAME, '').clear()
    await until(() => other.note()[1] === 'server')
    expect(localStorage.getItem(NAME)).to.equal(null)
  })

  it('removes what a full storage had refused', async () => {
    const { page } = await open('')
    const storage = { getItem: () => null, setItem: () => page.full(), removeItem() {} }
    const state = page.ui.fromStorage('refused', 1, { storage })
    state.set(2)
    state.clear()
    expect(state.get()).to.equal(1)
  })
})
