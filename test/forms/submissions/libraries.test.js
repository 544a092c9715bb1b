// Submissions by the real htmx 2, htmx 4 and Turbo.
import { expect } from 'chai'
import { expectSoon } from '../../support/dom.js'
import { bindNote, noteField, openForm, SENDERS } from '../../support/senders.js'

const both = (text) => [text, text]

for (const [name, sender] of Object.entries(SENDERS))
  describe(name, () => {
    it('has a status for each end, and none for a declined question', async () => {
      const { submit, decline, statuses } = await openForm(sender, { attributes: sender.asks })
      for (const how of [{ status: 400 }, { status: 404 }, { drop: true }, { status: 201 }]) await submit('', how)
      await decline()
      expect(statuses.join(' ')).to.equal('idle pending refused pending failed pending failed pending accepted')
    })

    it('leaves the text alone until it is accepted', async () => {
      const { type, decline, send, answer, poll, note } = await openForm(sender, { attributes: sender.asks })
      type('draft')
      for (const step of [decline, send, () => answer('error page', { status: 500 }), send]) {
        await step()
        await poll('other')
        expect(note()).to.eql(both('draft'))
      }
      await answer(null, { status: 204 })
      await poll('saved')
      expect(note()).to.eql(both('saved'))
    })

    it("takes a refusing answer, which is then the user's own", async () => {
      const { type, submit, poll, note } = await openForm(sender)
      type('ch 3000')
      for (const corrected of ['CH-3000', '']) {
        await submit(corrected, { status: 422 })
        await poll('other', 'swap')
        expect(note()).to.eql(both(corrected))
      }
    })

    it('keeps the text after a refusal with no content', async () => {
      const { type, submit, poll, note } = await openForm(sender)
      type('draft')
      await submit(null, { status: 422, ...(sender.wrap ? {} : { html: noteField('draft') }) })
      await poll()
      expect(note()).to.eql(both('draft'))
    })

    it('keeps what is typed after sending, even the same text', async () => {
      const { type, send, answer, note } = await openForm(sender)
      type('again')
      await send()
      type('again')
      await answer('')
      expect(note()).to.eql(both('again'))
    })

    it('keeps text that was accepted once, while it is sent again', async () => {
      const { type, submit, send, poll, answer, note } = await openForm(sender)
      type('draft')
      await submit(null, { status: 204 })
      await send()
      await poll()
      await answer(null, { drop: true })
      expect(note()).to.eql(both('draft'))
    })

    it('leaves a button disabled that a binding has disabled during the request', async () => {
      const fields = (value) => `${noteField(value)}<button>Send</button>`
      const connect = (host, ui) => host.first('button').sync(ui.setProperty('disabled', () => !!host.get('locked')))
      const { host, find, send, answer, rest } = await openForm(sender, {
        fields,
        connect,
        attributes: sender.disables,
      })
      await send(() => find('button').click())
      await rest(host.set('locked', true))
      await answer(null, { status: 204 })
      expect(find('button').disabled).to.equal(true)
    })

    it('counts only controls that are named and enabled', async () => {
      const fields = (value) =>
        `${noteField(value)}<input id="bare"><fieldset disabled><input id="off" name="off"></fieldset>`
      const connect = (host, ui) => ['note', 'bare', 'off'].map((key) => host.first(`#${key}`).sync(ui.bindValue(key)))
      const { host, submit } = await openForm(sender, { fields, connect })
      for (const key of ['note', 'bare', 'off']) host.set(key, 'mine')
      await submit('')
      expect(['note', 'bare', 'off'].map((key) => host.get(key))).to.eql(['', 'mine', 'mine'])
    })
  })

for (const name of ['htmx 2', 'htmx 4'])
  describe(`${name} alone`, () => {
    const sender = SENDERS[name]

    it('takes a refusing answer whose swap is delayed', async () => {
      const { type, submit, note } = await openForm(sender, { attributes: 'hx-swap="innerHTML swap:30ms"' })
      type('draft')
      await submit('corrected', { status: 422 })
      await expectSoon(note, both('corrected'))
    })

    it('takes only the answer to a post with no submit event', async () => {
      const { page, find, type, send, answer, poll, note } = await openForm(sender, { attributes: 'hx-trigger="save"' })
      type('draft')
      await send(() => page.htmx.trigger(find('#form'), 'save'))
      await answer('Draft')
      await poll()
      expect(note()).to.eql(both('Draft'))
    })

    it("takes a field's own request for no submission", async () => {
      const fields = (value, url) =>
        noteField(value).replace('>', ` hx-post="${url}" hx-target="#part" hx-trigger="check">`)
      const { page, find, type, send, answer, note, statuses } = await openForm(sender, { fields })
      type('draft')
      await send(() => page.htmx.trigger(find('#note'), 'check'))
      await answer('')
      expect([note(), statuses]).to.eql([both('draft'), ['idle']])
    })
  })

describe('Turbo alone', () => {
  const { Turbo: turbo } = SENDERS
  const type = 'text/html'

  it('fails for a 200 with no redirect', async () => {
    const { submit, poll, note, statuses, ...form } = await openForm(turbo)
    form.type('draft')
    await submit('', { type, html: form.pageFor('') })
    await poll()
    expect([note(), statuses.at(-1)]).to.eql([both('draft'), 'failed'])
  })

  for (const [name, options] of Object.entries({
    frame: { around: (html) => `<turbo-frame id="frame">${html}</turbo-frame>` },
    'page morph': { head: '<meta name="turbo-refresh-method" content="morph">' },
  }))
    it(`takes a refusal in a ${name}, and nothing after it`, async () => {
      const { submit, poll, note, ...form } = await openForm(turbo, options)
      form.type('draft')
      await submit('', { type, status: 422, html: form.pageFor('corrected') })
      await expectSoon(note, both('corrected'))
      await poll()
      expect(note()).to.eql(both('corrected'))
    })
})

it('keeps a stored draft that was set from elsewhere after sending', async () => {
  let draft
  const init = (ui) => ({ note: (draft = ui.fromStorage(crypto.randomUUID(), '', { storage: sessionStorage })) })
  const { type, send, answer, note } = await openForm(SENDERS['htmx 4'], { init, connect: bindNote })
  type('first')
  await send()
  draft.set('second')
  await answer('')
  expect(note()).to.eql(both('second'))
})
