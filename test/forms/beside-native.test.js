// A `UIFormElement` and an `<input>` go through the same steps, and must look alike after each.
import { expect } from 'chai'
import { bindValue, UIFormElement } from 'uielement'
import { createElement, createRoot, flushSync } from '/fixtures/react.js'
import { place, settle, uniqueTag } from '../support/dom.js'
import { click } from '../support/input.js'

function defineField(register = (Field, tag) => Field.define(tag), statics = {}) {
  class Field extends UIFormElement {
    connectedCallback() {
      super.connectedCallback()
      this.all('input').sync(bindValue('value'))
    }
  }
  const tag = uniqueTag()
  register(Object.assign(Field, statics), tag)
  return tag
}

const look = (control) => ({
  value: control.value,
  name: control.name,
  form: control.form?.className,
  sent: control.form && [...new FormData(control.form)].join(),
  readOnly: control.readOnly,
  willValidate: control.willValidate,
  message: control.validationMessage,
  isValid: control.checkValidity(),
  isFocused: control.matches(':focus-within'),
})

const STEPS = {
  nothing: () => {},
  'a value': (control) => (control.value = 'typed'),
  null: (control) => (control.value = null),
  required: (control) => (control.required = true),
  'read-only': (control) => (control.readOnly = true),
  writable: (control) => (control.readOnly = false),
  'a disabled fieldset': (control) => (control.parentNode.disabled = true),
  'an enabled fieldset': (control) => (control.parentNode.disabled = false),
  'a click on the label': (control) => click(control.labels[0]),
  'a lost focus': () => document.activeElement.blur(),
  'a report': (control) => control.form.reportValidity(),
  'a custom error': (control) => control.setCustomValidity('Taken'),
  'a reset': (control) => control.form.reset(),
  'no custom error': (control) => control.setCustomValidity(''),
  'no name': (control) => (control.name = ''),
  'a name': (control) => (control.name = 'other'),
  'a focus': (control) => [document.activeElement.blur(), control.focus()],
}

for (const [how, register] of [
  ['define', undefined],
  ['customElements.define', (Field, tag) => customElements.define(tag, Field)],
])
  it(`behaves as an input does, under ${how}`, async () => {
    const tag = defineField(register)
    const seen = []
    for (const markup of ['<input #>', `<${tag} #><input disabled hidden><input></${tag}>`]) {
      const form = place(
        `<form class="own"><label for="field">Label</label><fieldset>${markup.replace('#', 'id="field" name="field" value="server"')}</fieldset></form>`,
      )
      const looks = {}
      for (const [name, step] of Object.entries(STEPS)) {
        await step(form.querySelector('#field'))
        await settle()
        looks[name] = look(form.querySelector('#field'))
      }
      form.remove()
      seen.push(looks)
    }
    expect(seen[1]).to.eql(seen[0])
  })

it('takes its properties from React as an input does', async () => {
  const other = place('<form id="elsewhere" class="other"></form>')
  const seen = []
  for (const tag of ['input', defineField()]) {
    const form = place('<form class="own"></form>')
    const root = createRoot(form)
    const looks = []
    for (const properties of [
      { name: 'a', value: 'one' },
      { name: 'a', value: 'two', form: other.id, readOnly: true },
      { value: '', required: true },
      { name: 'b', value: 'three', disabled: true },
    ]) {
      flushSync(() => root.render(createElement(tag, { ...properties, onChange: () => {} })))
      await settle()
      looks.push(look(form.firstChild))
    }
    root.unmount()
    seen.push(looks)
  }
  expect(seen[1]).to.eql(seen[0])
})

it("keeps the author's validity beside its own", () => {
  const tag = defineField()
  const field = place(`<${tag} required></${tag}>`)
  field.internals.setValidity(
    Object.assign(document.createElement('input'), { type: 'email', value: 'x' }).validity,
    'No address',
  )
  const seen = [[field.validity.valueMissing, field.validity.typeMismatch]]
  field.value = 'x'
  seen.push([field.validity.valueMissing, field.validationMessage])
  field.internals.setValidity({})
  expect([...seen, field.checkValidity()]).to.eql([[true, true], [false, 'No address'], true])
})

it('submits files and dates', () => {
  const tag = defineField()
  const form = place(`<form><${tag} name="a"></${tag}></form>`)
  const transfer = new DataTransfer()
  for (const name of ['one', 'two']) transfer.items.add(new File(['text'], name))
  const sent = (value) =>
    [(form.firstChild.value = value), new FormData(form).getAll('a').map((entry) => entry.name ?? entry)][1]
  expect([transfer.files, transfer.files[0], new Date(0)].map(sent)).to.eql([
    ['one', 'two'],
    ['one'],
    ['1970-01-01T00:00:00.000Z'],
  ])
})

it('leaves type and readOnly to a subclass that has its own', () => {
  class Assigning extends UIFormElement {
    static properties = ['readOnly']
    constructor() {
      super()
      this.type = 'stars'
    }
  }
  const field = document.createElement(Object.assign(Assigning, { localName: uniqueTag() }).define().localName)
  field.readOnly = 'mostly'
  expect([field.type, field.get('readOnly')]).to.eql(['stars', 'mostly'])
})
