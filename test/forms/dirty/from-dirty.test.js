import { expect } from 'chai'
import { expectSoon, nextTask, uniqueTag, until } from '../../support/dom.js'
import { servePage } from '../../support/pages.js'
import { bindNote, NO_SENDER, noteField, openForm, SENDERS } from '../../support/senders.js'
import { script } from '../../support/swappers.js'

const init = (ui) => ({ dirty: ui.fromDirty('form') })
const unbound = () => {}

/** Opens a form, with a function that gives the key after each of its steps. */
async function open(sender, options) {
  const form = await openForm(sender, { init, start: 'old', ...options })
  async function after(...steps) {
    const seen = []
    for (const step of steps) {
      await step()
      await form.rest()
      seen.push(form.find('#host').get('dirty'))
    }
    // The swap libraries log a failed request, and this one begins with the tag.
    expect(form.errors.filter((text) => text.startsWith('<'))).to.eql([])
    return seen
  }
  expect(await after(unbound)).to.eql([options?.startsDirty ?? false])
  return { ...form, after, types: (text) => () => form.type(text) }
}

for (const [name, sender] of Object.entries(SENDERS))
  for (const [kind, connect] of Object.entries({ bound: undefined, unbound }))
    describe(`fromDirty with ${name} and a field that is ${kind}`, () => {
      it('compares with what an accepted submission has sent', async () => {
        const { after, types, submit } = await open(sender, { connect })
        const steps = [types('new'), () => submit(null, { status: 204 }), types('old'), types('new')]
        expect(await after(...steps)).to.eql([true, false, true, false])
      })

      it('compares with the answer to an accepted submission', async () => {
        const { after, types, submit } = await open(sender, { connect })
        expect(await after(types('new'), () => submit('NEW'), types('new'))).to.eql([true, false, true])
      })

      it('stays true through refusals that repeat the text', async () => {
        const { after, types, submit } = await open(sender, { connect })
        const refuse = () => submit('bad', { status: 422 })
        const steps = [types('bad'), refuse, refuse, types('old'), types('good'), () => submit('good')]
        expect(await after(...steps)).to.eql([true, true, true, false, true, false])
      })

      it('counts what was typed after the form was sent, and what a failure has not saved', async () => {
        const { after, types, send, answer, submit } = await open(sender, { connect })
        const steps = [types('new'), () => submit(null, { drop: true }), send, types('newer')]
        expect(await after(...steps, () => answer(null, { status: 204 }))).to.eql([true, true, true, true, true])
      })
    })

describe('fromDirty', () => {
  it('is false as soon as the status is accepted', async () => {
    const seen = []
    const connect = (host) => host.effect(() => void seen.push(`${host.get('status')} ${host.get('dirty')}`))
    const { after, types, submit } = await open(SENDERS.Turbo, { connect })
    await after(types('new'), () => submit(null, { status: 204 }))
    expect(seen).to.eql(['idle false', 'idle true', 'pending true', 'accepted false'])
  })

  for (const [name, sender] of Object.entries(SENDERS))
    it(`is never false in between, while ${name} brings a form that takes the user's text over`, async () => {
      const seen = []
      const connect = (host, ui) => [bindNote(host, ui), host.effect(() => void seen.push(host.get('dirty')))]
      const { after, types, send, answer, poll } = await open(sender, { connect })
      await after(
        types('new'),
        () => poll('old', 'swap'),
        () => poll('old', 'morph'),
        send,
        types('newer'),
        () => answer('new'),
      )
      expect(seen).to.eql([false, true])
    })

  it("is false before Turbo can ask to leave for a redirect's page", async () => {
    const { after, types, page, host, send, answer } = await open(SENDERS.Turbo)
    const seen = []
    // WebKit may have the page at once, and then starts the visit ahead of `turbo:submit-end`.
    for (const type of ['turbo:before-fetch-response', 'turbo:before-visit'])
      page.addEventListener(type, () => seen.push(host.get('dirty')))
    page.addEventListener('turbo:before-visit', (event) => event.preventDefault())
    await after(types('new'), send)
    await answer(null, { status: 303, location: await servePage('<p>Thanks</p>') })
    await expectSoon(() => seen, [false, false])
  })

  it('stays true when a refusal replaces the whole page', async () => {
    const { after, types, find, host, pageFor, send, answer } = await open(SENDERS.Turbo)
    const refuse = async () => {
      await send()
      await answer(null, { status: 422, type: 'text/html', html: `<!doctype html>${pageFor('bad')}` })
      await until(() => find('#host') !== host)
    }
    expect(await after(types('bad'), refuse, types('old'))).to.eql([true, true, false])
  })

  for (const [name, empty] of Object.entries({
    'a reset': ({ find }) => find('form').reset(),
    RESET: ({ host, page }) => host.set('note', page.ui.RESET),
  }))
    it(`is false after ${name} of a form that was accepted`, async () => {
      const form = await open(SENDERS['htmx 2'], { start: '' })
      const steps = [form.types('hello'), () => form.submit(null, { status: 204 }), () => empty(form)]
      expect(await form.after(...steps, form.types('hello'))).to.eql([true, false, false, true])
    })

  it('takes the controls that a swap or a morph brings for unchanged', async () => {
    const fields = (value) => `${noteField(value)}${value === 'old' ? '' : `<input name="${value}" value="1">`}`
    const { after, poll } = await open(NO_SENDER, { fields, connect: unbound })
    const steps = [() => poll('a', 'swap'), () => poll('b', 'morph'), () => poll('old', 'morph')]
    expect(await after(...steps)).to.eql([false, false, false])
  })

  it('counts a value that a key has put into a hidden input at the start, also after a morph', async () => {
    const fields = (value) => noteField(value).replace('<input', '<input type="hidden"')
    const both = (ui) => ({ note: 'draft', ...init(ui) })
    const { after, poll, page } = await open(NO_SENDER, { fields, init: both, startsDirty: true })
    const steps = [() => poll('old'), () => page.ui.resync(), () => poll('draft')]
    expect(await after(...steps)).to.eql([true, true, false])
  })

  it('follows each kind of control, in any order', async () => {
    const fields =
      () => `<input type="radio" name="size" value="s" checked><input type="radio" name="size" value="m" checked>
      <select name="tags" multiple><option selected>a</option><option>b</option></select><input type="file" name="photo">
      <input id="one" name="list[]" value="1"><input id="two" name="list[]" value="2"><input id="search">`
    const { after, find, page, type } = await open(NO_SENDER, { fields, connect: unbound })
    const change = (selector, write) => () => {
      write(find(selector))
      find(selector).dispatchEvent(new page.Event('change'))
    }
    const transfer = new page.DataTransfer()
    transfer.items.add(new page.File([''], 'me.png'))
    const reset = () => find('form').reset()
    const seen = await after(
      () => find('[value=s]').click(),
      () => find('[value=m]').click(),
      change('select', (select) => (select.options[1].selected = true)),
      reset,
      change('[type=file]', (input) => (input.files = transfer.files)),
      reset,
      () => type('2', '#one'),
      () => type('1', '#two'),
      () => type('no name', '#search'),
    )
    expect(seen).to.eql([true, false, true, false, true, false, true, false, false])
  })

  it('hears Select2, which tells only jQuery', async () => {
    const head = script('jquery/dist/jquery.js') + script('select2/dist/js/select2.js')
    const fields = () => '<select name="town"><option>Bern</option><option>Chur</option></select>'
    const { after, page } = await open(NO_SENDER, { head, fields, connect: unbound })
    const pick = (town) => () => page.jQuery('select').val(town).trigger('change')
    expect(await after(() => page.jQuery('select').select2(), pick('Chur'), pick('Bern'))).to.eql([false, true, false])
  })

  it('follows bindings that write a property or disable a control', async () => {
    function connect(host, ui) {
      host.first('#note').sync(ui.setProperty('value', 'text'), ui.toggleAttribute('disabled', 'off'))
    }
    const { after, host } = await open(NO_SENDER, { connect })
    const set = (key, value) => () => host.set(key, value)
    const steps = [set('text', 'new'), set('text', 'old'), set('off', true), set('off', false)]
    expect(await after(...steps)).to.eql([true, false, true, false])
  })

  it('follows a form element that is defined late', async () => {
    const tag = uniqueTag()
    const fields = () => `<${tag} name="stars" value="3"></${tag}>`
    const { after, page, find } = await open(NO_SENDER, { fields, connect: unbound })
    const define = () => class extends page.ui.UIFormElement {}.define(tag)
    const set = (value) => () => (find(tag).value = value)
    expect(await after(define, set('4'), set('3'))).to.eql([false, true, false])
  })

  describe('with rows', () => {
    const row = (key) => `<li data-key="${key}"><input name="tags[]" value="${key}"></li>`
    const fields = (keys) => `<ul id="tags">${keys.split('').map(row).join('')}</ul><template>${row('n')}</template>`
    const connect = (host, ui) => host.first('ul').sync(ui.repeat('tags', { template: 'template' }))
    const openRows = async (sender) => {
      const form = await open(sender, {
        fields,
        connect,
        start: 'ab',
        init: (ui) => ({ tags: ['a', 'b'], ...init(ui) }),
      })
      return { ...form, shows: (keys) => () => form.host.set('tags', keys.split('')) }
    }

    it('counts one that comes or goes, but not their order', async () => {
      const { after, shows } = await openRows(NO_SENDER)
      expect(await after(shows('ba'), shows('abn'), shows('a'), shows('ab'))).to.eql([false, true, true, false])
    })

    it('counts a removed one until the server agrees', async () => {
      const { after, shows, poll } = await openRows(NO_SENDER)
      const steps = [shows('a'), () => poll('ab'), () => poll('ab', 'swap'), () => poll('a')]
      expect(await after(...steps)).to.eql([true, true, true, false])
    })

    it('counts a removed one after a script has moved all the others', async () => {
      const { after, shows, find } = await openRows(NO_SENDER)
      expect(await after(shows('a'), () => find('ul').append(...find('ul').childNodes))).to.eql([true, true])
    })

    it('counts from the rows that were accepted', async () => {
      const { after, shows, submit } = await openRows(SENDERS['htmx 2'])
      const steps = [shows('an'), () => submit(null, { status: 204 }), shows('a'), shows('an')]
      expect(await after(...steps)).to.eql([true, false, true, false])
    })
  })

  it('reads a form of 1,000 controls once for a keystroke, and not at all for other work', async () => {
    const others = Array.from({ length: 999 }, (_, index) => `<input name="f${index}">`).join('')
    const fields = (value) => `${noteField(value)}${others}<button>Save</button><b></b>`
    function connect(host, ui) {
      host.first('#note').sync(ui.bindValue('note'))
      host.first('button').sync(ui.setProperty('disabled', () => !host.get('dirty')))
      host.first('b').sync(ui.setText(() => `${host.get('dirty')} ${host.get('clock')}`))
    }
    const { after, find, host, page } = await open(NO_SENDER, { fields, connect })
    let reads = 0
    Object.defineProperty(find('[name=f500]'), 'value', { get: () => ++reads && '' })
    const keystroke = () => {
      find('#note').focus()
      page.document.execCommand('insertText', false, 'x')
    }
    expect([await after(keystroke), reads]).to.eql([[true], 1])
    await after(() => host.set('clock', 1), nextTask)
    expect(reads).to.equal(1)
  })
})
