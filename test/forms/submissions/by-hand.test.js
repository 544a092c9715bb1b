// Submissions that no known library sends.
import { expect } from 'chai'
import { fromSubmit, onSubmit } from 'uielement'
import { enhance, expectSoon, expectWarnings, settle, takeErrors } from '../../support/dom.js'
import { bindNote, NO_SENDER, noteField, openForm } from '../../support/senders.js'

const both = (text) => [text, text]

describe('the browser', () => {
  it('leaves a submission pending, with its text, until the page is shown again', async () => {
    const sends = (url) => `method="post" action="${url}"`
    const { page, find, url, type, rest, note, statuses } = await openForm(NO_SENDER, { sends })
    await fetch(`${url.replace('request', 'answer')}?status=204`, { method: 'POST' })
    type('draft')
    find('#form').requestSubmit()
    await rest((find('#form').innerHTML = noteField('')))
    page.dispatchEvent(new page.PageTransitionEvent('pageshow', { persisted: true }))
    expect([note(), statuses]).to.eql([both('draft'), ['idle', 'pending', 'idle']])
  })

  for (const attributes of ['method="dialog"', 'target="other" action="/fixtures/build.js"'])
    it(`stays idle and keeps the text for ${attributes}, although a listener stops the event`, async () => {
      const { find, type, rest, poll, note, statuses } = await openForm(NO_SENDER, { attributes })
      find('#aside').innerHTML = '<iframe name="other"></iframe>'
      find('#form').addEventListener('submit', (event) => event.stopPropagation())
      type('draft')
      await rest(find('#form').requestSubmit())
      await poll()
      expect([note(), statuses]).to.eql([both('draft'), ['idle']])
    })
})

describe('onSubmit', () => {
  async function sending(options) {
    const calls = []
    const send = (data, abort) =>
      new Promise((resolve) => calls.push({ data, abort, resolve })).then((finish) => finish())
    const connect = (host, ui) => [bindNote(host, ui), host.first('form').sync(ui.onSubmit(send))]
    const form = await openForm(NO_SENDER, { connect, ...options })
    const finish = (work) => form.rest(calls.at(-1).resolve(work))
    return { ...form, calls, finish, submit: () => form.find('#form').requestSubmit() }
  }

  it('gets the data with the submitter once, although the form is replaced between two clicks', async () => {
    const fields = (value) => `${noteField(value)}<button name="intent" value="publish"></button>`
    const { find, type, poll, calls, finish, statuses } = await sending({ fields })
    type('draft')
    find('button').click()
    await poll('', 'swap')
    find('button').click()
    await finish(() => {})
    expect([calls.map(({ data }) => [...data].join()), statuses]).to.eql([
      ['note,draft,intent,publish'],
      ['idle', 'pending', 'accepted'],
    ])
  })

  const WAYS = {
    swaps: ({ find, form }, value) => (find('#part').innerHTML = form(value)),
    morphs: ({ find, page }, value) => {
      find('#note').value = find('#note').defaultValue = value
      page.ui.resync()
    },
  }
  for (const [name, bring] of Object.entries(WAYS))
    for (const [status, afterAnswer, afterPoll] of [
      [200, 'answer', 'poll'],
      [422, 'answer', 'answer'],
      [500, 'draft', 'draft'],
    ])
      it(`shows "${afterAnswer}" and then "${afterPoll}" if it ${name} and returns ${status}`, async () => {
        const form = await sending()
        form.type('draft')
        form.submit()
        await form.finish(() => [bring(form, 'answer'), new Response('', { status })][1])
        expect(form.note()).to.eql(both(afterAnswer))
        await form.poll('poll')
        expect(form.note()).to.eql(both(afterPoll))
      })

  it('takes no swap of an earlier task for the answer', async () => {
    const { type, submit, poll, finish, note } = await sending()
    type('draft')
    submit()
    await poll('other', 'swap')
    await finish(() => new Response('', { status: 422 }))
    expect(note()).to.eql(both('draft'))
  })

  it('reports a rejection, but not that of an abort', async () => {
    const { host, submit, calls, finish, statuses, errors } = await sending()
    submit()
    await finish(() => Promise.reject(new Error('offline')))
    submit()
    host.remove()
    await finish(() => calls[1].abort.throwIfAborted())
    await expectSoon(() => [errors.length, statuses[2], host.get('status')], [1, 'failed', 'failed'])
  })

  it('sends nothing that an earlier listener has cancelled, and keeps the text', async () => {
    const { type, submit, poll, calls, note } = await sending({ attributes: 'onsubmit="return false"' })
    type('draft')
    submit()
    await poll()
    expect([calls, note()]).to.eql([[], both('draft')])
  })

  it('waits in silence for a form that a swap brings, and warns when one is sent that the selector misses', async () => {
    const init = () => ({ status: fromSubmit('form.late') })
    const host = enhance('', (element) => element.all('form').sync(onSubmit(() => {})), { init })
    expectWarnings()
    await settle((host.innerHTML = '<form></form>'))
    host.firstChild.requestSubmit()
    expectWarnings('no-match')
    await settle((host.innerHTML = '<form class="late"></form>'))
    host.firstChild.requestSubmit()
    await expectSoon(() => host.get('status'), 'accepted')
  })

  it('reports a target that is no form', () => {
    enhance('<p></p>', (host) => host.first('p').sync(onSubmit(() => {})))
    expect(takeErrors().join()).to.include('needs a form, and got <p>')
  })
})
