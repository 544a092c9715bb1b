import { expect } from 'chai'
import { asInteger, bindValue, RESET, state } from 'uielement'
import { defineElement, place, settle, takeErrors, uniqueTag, until } from '../support/dom.js'
import { click, press, typeText } from '../support/input.js'
import { LIBRARY, openPage, servePage } from '../support/pages.js'

/** Places controls in a form. They are bound to the key `value` when `start` is called. */
function inForm(html, options) {
  const tag = uniqueTag()
  const form = place(`<form><${tag}>${html}</${tag}></form>`)
  const start = () => {
    defineElement((element) => element.all('input, select, textarea').sync(bindValue('value')), { tag, ...options })
    return settle()
  }
  return { form, host: form.firstChild, controls: [...form.elements], start }
}

const typeAtEnd =
  (text) =>
  async ([control]) => {
    control.focus()
    await press('End')
    await typeText(text)
  }
const pressOn = (index, key) => (controls) => {
  controls[index].focus()
  return press(key)
}
const options = '<option selected>a</option><option>b</option><option>c</option>'
const boxes = (type) =>
  ['a', 'b', 'c']
    .map((value, index) => `<input type="${type}" name="box" value="${value}" ${index ? '' : 'checked'}>`)
    .join('')

const KINDS = [
  // Name, markup, what the user does, the values before and after that, a value to write, and how the form submits it.
  ['text', '<input name="box" value="a">', typeAtEnd('b'), 'a', 'ab', 'c', ['c']],
  ['textarea', '<textarea name="box">a</textarea>', typeAtEnd('b'), 'a', 'ab', 'c', ['c']],
  ['number', '<input name="box" type="number" value="1">', typeAtEnd('2'), 1, 12, 0, ['0']],
  ['range', '<input name="box" type="range">', pressOn(0, 'ArrowRight'), 50, 51, 7, ['7']],
  ['checkbox', '<input name="box" type="checkbox">', pressOn(0, ' '), false, true, true, ['on']],
  [
    'checkboxes',
    boxes('checkbox'),
    pressOn(1, ' '),
    ['a'],
    ['a', 'b'],
    ['c'],
    ['c'],
    { init: () => ({ value: ['a'] }) },
  ],
  ['radio', boxes('radio'), (controls) => click(controls[1]), 'a', 'b', 'c', ['c']],
  ['select', `<select name="box" size="3">${options}</select>`, pressOn(0, 'ArrowDown'), 'a', 'b', 'c', ['c']],
  [
    'multiple select',
    `<select name="box" multiple>${options}</select>`,
    pressOn(0, 'End'),
    ['a'],
    ['c'],
    ['a', 'b'],
    ['a', 'b'],
  ],
]
for (const [name, html, act, initial, entered, written, submitted, settings] of KINDS) {
  it(`binds ${name} both ways, and follows a reset`, async () => {
    const { form, host, controls, start } = inForm(html, settings)
    const defaults = new FormData(form).getAll('box')
    await start()
    expect(host.get('value')).to.eql(initial)
    await act(controls)
    expect(host.get('value')).to.eql(entered)
    host.set('value', written)
    await settle()
    expect(new FormData(form).getAll('box')).to.eql(submitted)
    form.reset()
    await settle()
    expect([host.get('value'), new FormData(form).getAll('box')]).to.eql([initial, defaults])
  })

  it(`keeps what was entered in ${name} before the script ran`, async () => {
    const { host, controls, start } = inForm(html, { init: () => ({ value: initial }) })
    await act(controls)
    await start()
    expect(host.get('value')).to.eql(entered)
  })
}

it('starts from the default radio button when that is not the first', async () => {
  const { host, controls, start } = inForm(
    '<input type="radio" name="n" value="a"><input type="radio" name="n" value="b" checked>',
  )
  await start()
  expect([host.get('value'), controls[1].checked]).to.eql(['b', true])
})

it('leaves an unfinished or emptied number as typed', async () => {
  const { host, controls, start } = inForm('<input>', { attributeMapping: { value: asInteger(1) } })
  await start()
  controls[0].focus()
  await press('End', 'Backspace')
  await settle()
  expect([controls[0].value, host.get('value')]).to.eql(['', 1])
  for (const character of '-2.50') await typeText(character).then(settle)
  expect([controls[0].value, host.get('value')]).to.eql(['-2.50', -2.5])
})

it('keeps the caret when the state corrects the text', async () => {
  const { host, controls, start } = inForm('<input value="AD">')
  await start()
  host.effect(() => host.set('value', host.get('value').toUpperCase()))
  controls[0].focus()
  await press('End', 'ArrowLeft')
  for (const character of 'bc') await typeText(character).then(settle)
  expect([controls[0].value, controls[0].selectionStart]).to.eql(['ABCD', 3])
})

it('writes nothing during composition', async () => {
  const { host, controls, start } = inForm('<input>')
  await start()
  controls[0].dispatchEvent(new CompositionEvent('compositionstart'))
  controls[0].value = 'か'
  host.set('value', 'interruption')
  await settle()
  expect(controls[0].value).to.equal('か')
  controls[0].dispatchEvent(new CompositionEvent('compositionend'))
  expect(host.get('value')).to.equal('か')
})

it('orders a reset among writes, and ignores a cancelled one', async () => {
  const { form, host, controls, start } = inForm('<input value="server">')
  await start()
  const seen = []
  const steps = [
    () => [host.set('value', 'before'), form.reset()],
    () => [form.reset(), host.set('value', 'after')],
    () => [form.parentNode.addEventListener('reset', (event) => event.preventDefault()), form.reset()],
    () => host.set('value', RESET),
  ]
  for (const step of steps) {
    step()
    await settle()
    seen.push(`${host.get('value')} ${controls[0].value}`)
  }
  expect(seen).to.eql(['server server', 'after after', 'after after', 'server server'])
})

it('lets the state win after a reconnect', async () => {
  const { form, host, controls, start } = inForm('<input>')
  await start()
  await typeAtEnd('typed')(controls)
  host.remove()
  host.set('value', 'newer')
  form.append(host)
  await settle()
  expect(controls[0].value).to.equal('newer')
})

it('selects an option that arrives after its value', async () => {
  const { controls, start } = inForm('<select><option>a</option></select>', { init: () => ({ value: 'b' }) })
  await start()
  controls[0].append(new Option('b'))
  await settle()
  expect(controls[0].value).to.equal('b')
})

it('binds a state, and reports a target that is no control', async () => {
  const text = state('a')
  const tag = defineElement((element) => element.all('*').sync(bindValue(text)))
  const input = place(`<${tag}><input><p></p></${tag}>`).firstChild
  await settle()
  await typeAtEnd('b')([input])
  expect([text.get(), takeErrors().length]).to.eql(['ab', 1])
})

it('agrees with the control after going back and forward', async () => {
  const script =
    "(class extends ui.UIElement { connectedCallback() { this.first('input').sync(ui.bindValue('query')) } }).define('search-box')"
  const page = await openPage(
    `${LIBRARY}<script>${script}</script><form><search-box><input name="query" value="server"></search-box></form>`,
  )
  const other = await servePage('<title>other</title>')
  const input = () => page.document.readyState === 'complete' && page.document.querySelector('input')
  await typeAtEnd('!')([input()])
  page.location.assign(other)
  for (const direction of ['back', 'forward', 'back']) {
    if (direction === 'back')
      await until(() => page.document.title === 'other' && page.document.readyState === 'complete').then(settle)
    page.history[direction]()
    if (direction === 'back')
      await until(() => input()?.value === 'server!' && input().parentNode.get('query') === 'server!')
  }
  expect(input().parentNode.get('query')).to.equal('server!')
})
