// What a control holds, while the page changes around it in less usual ways.
import { expect } from 'chai'
import { Idiomorph } from 'idiomorph'
import morphdom from 'morphdom'
import { bindValue, followSwaps, onOutside, repeat, resync } from 'uielement'
import { defineElement, enhance, place, settle } from '../../support/dom.js'
import { bindAll, inForm } from '../../support/forms.js'
import { click } from '../../support/input.js'
import { retype } from '../../support/senders.js'

let stop
before(() => {
  window.Idiomorph = Idiomorph
  stop = followSwaps()
})
after(() => stop())

const morph = (host, html) => settle(Idiomorph.morph(host, html, { morphStyle: 'innerHTML' }))

it('keeps its text when it is carried into another component', async () => {
  const { form, host, control, sent } = inForm('<input name="a">')
  retype(control, 'typed')
  await settle((form.innerHTML = host.outerHTML))
  await settle(form.firstChild.replaceChildren(control))
  expect([form.firstChild.get('value'), sent()]).to.eql(['typed', 'a=typed'])
})

it('keeps the text of an empty textarea under morphdom, and lets an untouched one follow twice', async () => {
  const [typed, untouched] = [0, 1].map(() => enhance('<textarea></textarea>', bindAll))
  retype(typed.firstChild, 'mine')
  for (const text of ['first', 'second'])
    for (const host of [typed, untouched]) resync(morphdom(host.firstChild, `<textarea>${text}</textarea>`))
  expect([typed, untouched].map((host) => [host.get('value'), host.firstChild.value].join())).to.eql([
    'mine,mine',
    'second,second',
  ])
})

it('follows a made-up reset event only where the browser does', async () => {
  const { form, host, control } = inForm('<input name="a">')
  const plain = form.appendChild(document.createElement('input'))
  for (const field of [control, plain]) retype(field, 'typed')
  await settle(form.dispatchEvent(new Event('reset', { bubbles: true })))
  expect([host.get('value'), control.value]).to.eql([plain.value, plain.value])
})

it('keeps the value of a hidden input that a morph confirms', async () => {
  const field = (value) => `<input type="hidden" name="a" value="${value}" data-ui-server-wins>`
  const { host, sent } = inForm(field('old'))
  host.set('value', 'new')
  await morph(host, field('new'))
  expect(sent()).to.equal('a=new')
})

for (const text of ['', '1.50'])
  it(`submits "${text}" as it was typed after a swap and after a morph`, async () => {
    const field = '<input type="number" step="any" name="a" value="50" lang="en">'
    const { host, control, sent } = inForm(field)
    retype(control, text)
    await settle((host.innerHTML = field))
    expect(sent()).to.equal(`a=${text}`)
    await morph(host, field)
    expect(sent()).to.equal(`a=${text}`)
  })

it('is bound as the kind of control that its type makes it', async () => {
  const { host, control } = inForm('<input name="a">')
  await morph(host, '<input name="a" type="checkbox" value="yes">')
  control.click()
  expect(host.get('value')).to.equal(true)
  const other = inForm('<input name="a">')
  other.control.type = 'checkbox'
  other.host.set('value', true)
  expect(other.sent()).to.equal('a=on')
})

it('chooses the enabled one of two radio buttons with one value, and a disabled one that is alone', async () => {
  const radio = (value, more = '') => `<input type="radio" name="a" value="${value}" ${more}>`
  const { host, sent } = inForm(radio('x') + radio('y', 'checked') + radio('x', 'disabled') + radio('z', 'disabled'))
  await settle(host.set('value', 'x'))
  expect(sent()).to.equal('a=x')
  await settle(host.set('value', 'z'))
  expect(host.lastChild.checked).to.equal(true)
})

it('works in a form whose controls are named like its methods', async () => {
  const names = 'matches closest contains children remove elements style id name action method target'.split(' ')
  const html = `<form>${names.map((name) => `<input type="hidden" name="${name}">`).join('')}<p data-key="a"><input id="note" value="tea"></p></form>`
  const host = enhance('<input type="radio" name="mode" checked>', (element) => {
    element.all('[type=radio]').sync(bindValue('mode'))
    element.all('#note').sync(bindValue('note'))
    element.all('form').sync(repeat(() => ['a']))
    element.self.sync(onOutside(() => {}, { ignore: 'nav' }))
  })
  await settle(host.insertAdjacentHTML('beforeend', html))
  await click(host.querySelector('#note'))
  await settle(resync(host))
  expect(host.get('note')).to.equal('tea')
})

describe('a host that moveBefore moves', () => {
  before(function () {
    if (!document.body.moveBefore) this.skip()
  })

  it('takes a field that was swapped in during the same task', async () => {
    const { form, host, sent } = inForm('<input name="a" value="old">')
    await settle()
    host.innerHTML = '<input name="a" value="new">'
    await settle(form.moveBefore(host, null))
    expect([host.get('value'), sent()]).to.eql(['new', 'a=new'])
  })

  it('follows the reset of its new form in a shadow root', async () => {
    const tag = defineElement(bindAll)
    const host = place(`<${tag}><input value="old"></${tag}>`)
    const form = place('<div></div>').attachShadow({ mode: 'open' }).appendChild(document.createElement('form'))
    form.moveBefore(host, null)
    host.set('value', 'mine')
    await settle(form.reset())
    expect(host.get('value')).to.equal('old')
  })
})
