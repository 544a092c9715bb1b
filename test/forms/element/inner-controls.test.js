// Custom controls: a `UIFormElement` around a native one, and those of other authors.
import { expect } from 'chai'
import { bindValue, setText, UIFormElement } from 'uielement'
import { expectSoon, place, settle, takeErrors, uniqueTag } from '../../support/dom.js'
import { inForm } from '../../support/forms.js'
import { click, press, typeText } from '../../support/input.js'

function shadowed(inner, { mode = 'open', connect, around = '<button>Send</button>' } = {}) {
  const tag = uniqueTag()
  class Field extends UIFormElement {
    connectedCallback() {
      this.root = this.attachShadow({ mode })
      this.root.innerHTML = inner
      this.first('input').sync(bindValue('value'))
      connect?.(this)
    }
  }
  Field.define(tag)
  const form = place(`<form><label for="${tag}">Label</label><${tag} id="${tag}" name="a"></${tag}>${around}</form>`)
  const heard = []
  for (const type of ['change', 'submit'])
    form.addEventListener(type, (event) => [
      event.preventDefault(),
      heard.push(`${type} ${new FormData(form).get('a')}`),
    ])
  return { form, field: form.children[1], heard }
}

for (const mode of ['open', 'closed']) {
  it(`submits on Enter and sends one change from a shadow root that is ${mode}`, async () => {
    const { field, heard } = shadowed('<input>', { mode })
    await settle(field.focus())
    await typeText('x')
    await press('Tab')
    field.focus()
    await press('Enter')
    await expectSoon(() => heard, ['change x', 'submit x'])
    field.blur()
    expect(field.matches(':focus-within')).to.equal(false)
  })

  it(`ticks a checkbox in a shadow root that is ${mode} once for its label, and once for itself`, async () => {
    const { form, field, heard } = shadowed('<input type="checkbox">', { mode })
    await settle()
    await click(form.firstChild)
    await click(field.root.firstChild)
    await expectSoon(() => heard, ['change on', 'change null'])
  })
}

it('doubles neither a change nor a submit that the author sends by hand', async () => {
  const connect = (field) =>
    field
      .first('input')
      .on('change', () => field.emit('change'))
      .on('keydown', (event) => event.key === 'Enter' && field.form.requestSubmit())
  const { field, heard } = shadowed('<input>', { connect })
  await settle(field.focus())
  await typeText('x')
  await press('Tab')
  field.focus()
  await press('Enter').then(settle)
  expect(heard).to.eql(['change x', 'submit x'])
})

it('does not submit on Enter where a native field would not', async () => {
  for (const around of ['<input>', '<button disabled></button>']) {
    const { field, heard } = shadowed('<input>', { around })
    await settle(field.focus())
    await press('Enter').then(settle)
    expect(heard).to.eql([])
  }
})

it('is invalid while its inner control is, and a binding shows the message', async () => {
  const connect = (field) => field.first('b').sync(setText(() => field.validationMessage))
  const { form, field } = shadowed('<input type="email" value="nobody"><b></b>', { connect })
  const [input, text] = field.root.children
  await settle()
  expect([form.checkValidity(), field.validity.typeMismatch, text.textContent]).to.eql([
    false,
    true,
    input.validationMessage,
  ])
  field.value = 'a@b.example'
  expect(form.checkValidity()).to.equal(true)
  await settle()
  expect(text.textContent).to.equal('')
  await settle((input.pattern = 'other'))
  expect(field.validity.patternMismatch).to.equal(true)
})

it('lets an effect read the validity that it clears and sets', async () => {
  const connect = (field) =>
    field.effect(() => {
      field.setCustomValidity('')
      if (field.validity.valid && field.get('value') === 'taken') field.setCustomValidity('Taken')
    })
  const { field } = shadowed('<input value="taken">', { connect })
  await settle()
  expect(field.validationMessage).to.equal('Taken')
})

it('submits a file from another window as a file', () => {
  const { form, field } = shadowed('<input type="file">')
  field.value = [new (place('<iframe></iframe>').contentWindow.File)([''], 'cup.txt')]
  expect([new FormData(form).get('a').name, field.root.firstChild.files.length]).to.eql(['cup.txt', 1])
})

it('binds an element that has a value only after its first frame, and names one that never has', async () => {
  const [late, never] = [uniqueTag(), uniqueTag()]
  customElements.define(never, class extends HTMLElement {})
  customElements.define(
    late,
    class extends HTMLElement {
      connectedCallback() {
        queueMicrotask(() => (this.value = 'tea'))
      }
    },
  )
  const { host } = inForm(`<${late}></${late}><${never}></${never}>`, (element) =>
    element.all('*').sync(bindValue('value')),
  )
  await settle()
  expect([host.get('value'), takeErrors().map((error) => error.includes(never))]).to.eql(['tea', [true]])
})
