import { expect } from 'chai'
import { NO_SENDER, noteField, openForm } from '../support/senders.js'
import { script } from '../support/swappers.js'

/** Opens a form whose controls are all bound to `note`. `after` gives the events that a step has caused. */
async function open(options) {
  const heard = []
  function connect(host, ui) {
    for (const type of ['input', 'change'])
      host.addEventListener(type, ({ target, isTrusted }) => isTrusted || heard.push(`${type} ${target.value}`))
    host.all('input, select').sync(ui.bindValue('note', { notify: true }))
  }
  const form = await openForm(NO_SENDER, { start: 'old', connect, ...options })
  async function after(step) {
    await step?.()
    await form.rest()
    return heard.splice(0)
  }
  expect(await after()).to.eql([])
  return { ...form, after, sets: (value) => () => form.host.set('note', value) }
}

const eventsFor = (value) => [`input ${value}`, `change ${value}`]

describe('bindValue with notify', () => {
  it("announces the last of a frame's values, and none that changes nothing", async () => {
    const { after, sets, host } = await open({ init: () => ({ note: 'first' }) })
    const setAll =
      (...values) =>
      () =>
        values.map((value) => host.set('note', value))
    expect(await after(setAll('a', 'b'))).to.eql(eventsFor('b'))
    expect(await after(sets('b'))).to.eql([])
    expect(await after(setAll('c', 'b'))).to.eql([])
  })

  it("is silent for the server's content, a reset, and a value that is put back", async () => {
    const { after, sets, poll, find, page, note } = await open()
    expect(await after(() => poll('fresh'))).to.eql([])
    await after(sets('mine'))
    expect([await after(() => poll('a')), await after(() => poll('b', 'swap')), note()]).to.eql([
      [],
      [],
      ['mine', 'mine'],
    ])
    expect(await after(() => find('form').reset())).to.eql([])
    await after(sets('mine'))
    expect([await after(sets(page.ui.RESET)), note()]).to.eql([[], ['b', 'b']])
  })

  it('tells of the radio button that is checked, and of each box that has changed', async () => {
    const boxes = (type) => () =>
      ['a', 'b', 'c']
        .map((value) => `<input type="${type}" name="n" value="${value}" ${value === 'a' ? 'checked' : ''}>`)
        .join('')
    const radios = await open({ fields: boxes('radio') })
    expect(await radios.after(radios.sets('c'))).to.eql(eventsFor('c'))
    const checkboxes = await open({ fields: boxes('checkbox') })
    expect(await checkboxes.after(checkboxes.sets(['b']))).to.eql([...eventsFor('a'), ...eventsFor('b')])
  })

  it('tells of a second control that follows what the user types', async () => {
    const { after, type } = await open({ fields: (value) => `${noteField(value)}<input value="${value}">` })
    expect(await after(() => type('new'))).to.eql(eventsFor('new'))
  })

  it('waits until a select has the option', async () => {
    const { after, sets, find } = await open({ fields: () => '<select><option>a</option></select>' })
    expect(await after(sets('b'))).to.eql([])
    expect(await after(() => find('select').insertAdjacentHTML('beforeend', '<option>b</option>'))).to.eql(
      eventsFor('b'),
    )
  })

  it('does not announce what its own listeners set', async () => {
    const { after, sets, host, note } = await open()
    host.addEventListener('change', () => host.set('note', (text) => `${text.slice(0, 9)}!`))
    expect([await after(sets('hi')), note()]).to.eql([eventsFor('hi'), ['hi!', 'hi!']])
  })

  it('has IMask format the value, and the key follow that', async () => {
    const { after, sets, page, find, note } = await open({ head: script('imask/dist/imask.js'), start: '' })
    const mask = page.IMask(find('#note'), { mask: '000 000' })
    await after(sets('123456'))
    expect([...note(), mask.unmaskedValue]).to.eql(['123 456', '123 456', '123456'])
  })
})
