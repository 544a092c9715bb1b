// What controls hold when the script arrives, and which of them gives the key its value.
import { expect } from 'chai'
import { bindValue, UIFormElement } from 'uielement'
import { defineElement, enhance, expectWarnings, place, settle, uniqueTag } from '../../support/dom.js'
import { bindAll, inForm } from '../../support/forms.js'
import { click, typeText } from '../../support/input.js'

it("keeps what was typed before the script loaded, against an attribute and the server's text", async () => {
  const tag = uniqueTag()
  const host = place(`<${tag} value="attribute"><input value="server"></${tag}>`)
  host.firstChild.focus()
  host.firstChild.select()
  await typeText('typed')
  defineElement(bindAll, { tag, attributeMapping: { value: 'string' } })
  await settle()
  expect([host.get('value'), host.firstChild.value]).to.eql(['typed', 'typed'])
})

it('lets a filled control lead empty ones that stand before it', async () => {
  const { host, sent } = inForm('<input type="hidden" name="a"><input name="b" value="filled">')
  await settle()
  expect([host.get('value'), sent()]).to.eql(['filled', 'a=&b=filled'])
  expectWarnings('differing-controls')
})

it('keeps radio buttons of one name in two forms in step', async () => {
  const form =
    '<form><input type="radio" name="n" value="a" checked><input type="radio" name="n" value="b"></form>'.repeat(2)
  const host = enhance(form, bindAll)
  await click(host.firstChild.lastChild).then(settle)
  expect([host.get('value'), ...[...host.children].map((owner) => new FormData(owner).get('n'))]).to.eql([
    'b',
    'b',
    'b',
  ])
})

it('never calls a read-only control missing', () => {
  const tag = uniqueTag()
  ;(class extends UIFormElement {}).define(tag)
  const field = place(`<${tag} required readonly></${tag}>`)
  const before = field.validity.valueMissing
  field.readOnly = false
  expect([before, field.validity.valueMissing]).to.eql([false, true])
})

it('has the key up to date for a listener that came first, and that stops the event', async () => {
  const seen = []
  const { host, control } = inForm('<input>', (element) =>
    element
      .first('input')
      .on('input', (event) => [event.stopImmediatePropagation(), seen.push(element.get('value'))])
      .sync(bindValue('value')),
  )
  control.focus()
  await typeText('a')
  expect([seen, host.get('value')]).to.eql([['a'], 'a'])
})

it('reads a large group once for a burst of clicks, and loses none of them', async () => {
  const boxes = Array.from({ length: 200 }, (_, index) => `<input type="checkbox" name="a" value="${index}">`)
  const { host } = inForm(boxes.join(''), (element) => element.all('input').sync(bindValue('chosen')))
  await settle()
  let changes = 0
  host.effect(() => void (host.get('chosen') && changes++))
  for (const box of [...host.children].slice(1)) box.click()
  host.set('chosen', (chosen) => [...chosen, '0'])
  expect([host.get('chosen').length, changes < 40]).to.eql([200, true])
  for (const box of host.children) box.click()
  await settle()
  expect([host.getSignal('chosen').get(), host.querySelector(':checked')]).to.eql([[], null])
})
