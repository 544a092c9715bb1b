import { expect } from 'chai'
import { setProperty, setText, UIFormElement } from 'uielement'
import { place, settle, uniqueTag, until } from '../../support/dom.js'
import { LIBRARY, openPage, servePage } from '../../support/pages.js'

function inForm(attributes, statics, content = '') {
  const tag = uniqueTag()
  class Field extends UIFormElement {
    connectedCallback() {
      this.first('b').sync(setText('value'))
      this.first('button')
        .sync(setProperty('disabled'))
        .on('click', () => {
          this.set('value', 'picked')
          this.emit('change')
        })
    }
  }
  Object.assign(Field, statics).define(tag)
  const form = place(
    `<form><label for="field">Label</label><fieldset><${tag} id="field" name="field" ${attributes}><b>${content}</b><button type="button"></button></${tag}></fieldset></form>`,
  )
  return { form, field: form.elements.field, submitted: () => new FormData(form).getAll('field') }
}

it('submits its value, which a change listener sees at once', () => {
  const { form, field, submitted } = inForm('value="server"')
  const seen = [submitted()]
  form.addEventListener('change', () => seen.push(submitted()))
  field.lastChild.click()
  for (const value of [5, true, false, ['a', 'b'], { a: 1 }]) {
    field.value = value
    seen.push(submitted())
  }
  expect(seen).to.eql([['server'], ['picked'], ['5'], ['on'], [], ['a', 'b'], ['{"a":1}']])
  expect([field.form, field.labels[0].textContent, field.name]).to.eql([form, 'Label', 'field'])
})

it('has required and custom validity', () => {
  const { form, field } = inForm('required')
  expect([form.checkValidity(), field.validity.valueMissing, field.matches(':invalid')]).to.eql([false, true, true])
  expect(field.validationMessage).not.to.equal('')
  field.required = false
  expect(form.checkValidity()).to.equal(true)
  field.setCustomValidity('Taken')
  field.value = 'text'
  expect([field.checkValidity(), field.validationMessage]).to.eql([false, 'Taken'])
  field.setCustomValidity('')
  expect(form.checkValidity()).to.equal(true)
})

it('follows a disabled fieldset and its own attribute', async () => {
  const { form, field, submitted } = inForm('value="a" disabled')
  const seen = []
  for (const step of [() => {}, () => (field.disabled = false), () => (form.lastChild.disabled = true)]) {
    await settle(step())
    seen.push([field.get('disabled'), field.lastChild.disabled, field.willValidate, submitted()])
  }
  expect(seen).to.eql([
    [true, true, false, []],
    [false, false, true, ['a']],
    [true, true, false, []],
  ])
})

for (const [source, attributes] of [
  ['attribute', 'value="3"'],
  ['content', ''],
])
  it(`resets to the ${source}`, async () => {
    const { form, field, submitted } = inForm(attributes, { attributeMapping: { value: 'integer' } }, '3')
    await settle((field.value = 9))
    form.reset()
    expect([field.value, submitted()]).to.eql([3, ['3']])
    await settle()
    expect(field.textContent).to.equal('3')
  })

it('gets its value back, in its type, on going back in history', async () => {
  const script =
    "(class extends ui.UIFormElement { static attributeMapping = { value: 'integer' } }).define('star-field')"
  const page = await openPage(
    `${LIBRARY}<script>${script}</script><form><star-field name="stars" value="1"></star-field></form>`,
  )
  const field = () => page.document.querySelector('star-field')
  field().value = 4
  await settle()
  page.location.assign(await servePage('<title>other</title>'))
  await until(() => page.document.title === 'other' && page.document.readyState === 'complete').then(settle)
  page.history.back()
  await until(() => field()?.value === 4)
  expect(new page.FormData(field().form).get('stars')).to.equal('4')
})
