// Scripts, listeners and the browser write to the same controls.
import { expect } from 'chai'
import { batch, bindValue, createList, createStore, repeat, setText, state } from 'uielement'
import { defineElement, place, settle } from '../../support/dom.js'
import { bindAll, inForm } from '../../support/forms.js'
import { click, press, typeText } from '../../support/input.js'

const radio = (value, more = '') => `<input type="radio" name="plan" value="${value}" ${more}>`

it('leaves a silent write alone until the key is set, even to the same value', async () => {
  const { host, control, sent } = inForm('<input name="a" value="server">')
  host.set('value', 'mine')
  control.value = 'foreign'
  await settle(host.append(document.createElement('p')))
  const before = sent()
  host.set('value', 'mine')
  expect([before, sent()]).to.eql(['a=foreign', 'a=mine'])
})

it('submits an option that a script adds and chooses with no event', async () => {
  const { host, control, sent } = inForm('<select name="a"><option>x</option><option>y</option></select>')
  host.set('value', 'y')
  control.append(new Option('z'))
  await settle((control.value = 'z'))
  expect([sent(), host.get('value')]).to.eql(['a=z', 'z'])
})

it('keeps the choice while repeat sorts the options', async () => {
  const names = state(['x', 'y', 'z'])
  const options = names.get().map((name) => `<option data-key="${name}">${name}</option>`)
  const { host, sent } = inForm(`<select name="a">${options.join('')}</select>`, (element) =>
    element.first('select').sync(bindValue('value'), repeat(names)),
  )
  host.set('value', 'z')
  for (const order of ['zxy', 'xyz', 'yzx']) await settle(names.set([...order]))
  expect([sent(), host.get('value')]).to.eql(['a=z', 'z'])
})

describe('radio buttons of one name', () => {
  it('notices one in another element, and one that is not bound', async () => {
    const tag = defineElement(bindAll)
    const form = place(
      `<form><${tag}>${radio('a', 'checked')}</${tag}><${tag}>${radio('b')}</${tag}>${radio('c')}</form>`,
    )
    const values = () => [...form.querySelectorAll(tag)].map((host) => host.get('value'))
    const seen = []
    for (const act of [
      () => form.elements[1].click(),
      () => form.elements[2].click(),
      () => form.firstChild.set('value', 'a'),
    ])
      seen.push([await settle(act()), values()][1])
    form.children[1].set('value', 'b')
    expect([...seen, values()]).to.eql([
      ['', 'b'],
      ['', ''],
      ['a', ''],
      ['', 'b'],
    ])
  })

  for (const where of ['the host', 'the form', 'another host'])
    it(`keeps the user's choice when a swap brings a checked one into ${where}`, async () => {
      const { form, host, sent } = inForm(radio('a', 'checked') + radio('b'))
      await settle(host.lastChild.click())
      const other = radio('c', 'checked')
      const html = where === 'another host' ? `<${host.localName}>${other}</${host.localName}>` : other
      await settle((where === 'the host' ? host : form).insertAdjacentHTML('beforeend', html))
      expect([host.get('value'), sent()]).to.eql(['b', 'plan=b'])
    })

  it("keeps the user's choice when a checked row returns", async () => {
    const shown = state(['a', 'b'])
    const rows = `<p><i data-key="a">${radio('a', 'checked')}</i><i data-key="b">${radio('b')}</i></p>`
    const { host, sent } = inForm(rows, (element) => [bindAll(element), element.first('p').sync(repeat(shown))])
    await settle(shown.set(['b']))
    host.querySelector('input').click()
    await settle(shown.set(['a', 'b']))
    expect([host.get('value'), sent()]).to.eql(['b', 'plan=b'])
  })
})

for (const [html, value, expected] of [
  ['<input type="checkbox" name="plan">', true, 'plan=on'],
  [radio('a') + radio('b', 'checked') + radio('c'), 'c', 'plan=c'],
])
  it(`ends up as ${expected} when a listener cancels the click and sets the key`, async () => {
    const { host, control, sent } = inForm(html)
    control.addEventListener('click', (event) => [event.preventDefault(), host.set('value', value)])
    await click(control).then(settle)
    expect([host.get('value'), sent()]).to.eql([value, expected])
  })

for (const [sibling, text] of [
  ['type="range" min="10" max="100" value="20"', '50'],
  ['type="color" value="#000000"', '#abcdef'],
  ['type="date"', '2026-01-02'],
])
  it(`lets the user type beside an input with ${sibling}`, async () => {
    const { host, control } = inForm(`<input name="a" ${/value=.*/.exec(sibling) ?? ''}><input ${sibling}>`)
    control.focus()
    control.select()
    for (const character of text) await typeText(character).then(settle)
    expect([control.value, host.lastChild.value, `${host.get('value')}`]).to.eql([text, text, text])
  })

it("keeps the server's spelling in a text beside a control, until the server or the client changes the value", async () => {
  const parts = (number, text) => `<input type="number" name="a" value="${number}"><b>${text}</b>`
  const { form, host } = inForm(parts(1234.5, '$1,234.50'), (element) => {
    bindAll(element)
    element.first('b').sync(setText('value'))
  })
  const seen = []
  for (const step of [
    () => form.reset(),
    () => (host.innerHTML = parts(2000, '$2,000.00')),
    () => (host.firstChild.outerHTML = '<input type="number" name="a" value="3">'),
    () => host.set('value', 4),
  ])
    seen.push([await settle(step()), host.textContent][1])
  expect(seen).to.eql(['$1,234.50', '$2,000.00', '3', '4'])
})

it("keeps a row's spelling, and its emptied field when the row moves", async () => {
  const lines = createList(
    [3.5, 7].map((amount, id) => ({ id, amount })),
    { keyConfig: (line) => line.id, createItem: createStore },
  )
  const bind = (row, line) => row.first('input').sync(bindValue(line.amount))
  const rows = ['3.50', '7'].map((text, id) => `<i data-key="${id}"><input name="a" value="${text}"></i>`)
  const { form, sent } = inForm(`<p>${rows.join('')}</p>`, (element) =>
    element.first('p').sync(repeat(lines, { bind })),
  )
  await settle()
  form.elements[1].focus()
  await press('End', 'Backspace')
  await settle(batch(() => lines.splice(0, 0, ...lines.splice(1, 1))))
  expect(sent()).to.equal('a=&a=3.50')
})

it('keeps the tick of a filtered row while another row is swapped', async () => {
  const box = (key) => `<input type="checkbox" name="a" value="${key}" ${key === 'x' ? 'checked' : ''}>`
  const shown = state(['x', 'y'])
  const rows = `<p><i data-key="x">${box('x')}</i><i data-key="y">${box('y')}</i></p>`
  const { host, sent } = inForm(rows, (element) => [element.first('p').sync(repeat(shown)), bindAll(element)])
  await settle(shown.set(['y']))
  await settle((host.querySelector('i').innerHTML = box('y')))
  await settle(shown.set(['x', 'y']))
  expect(sent()).to.equal('a=x')
})

for (const order of ['before', 'after'])
  for (const [attributes, content] of [
    ['value="Bern"', ''],
    ['', 'Bern'],
  ])
    it(`gives a passed blank key the ${content ? 'text' : 'attribute'} of a child that is defined ${order}`, async () => {
      const tag = `late-child-${order}-${content ? 'text' : 'attribute'}`
      const define = () =>
        defineElement((child) => child.first('b').sync(setText('value')), {
          tag,
          attributeMapping: { value: 'string' },
        })
      if (order === 'before') define()
      const { host } = inForm(
        `<${tag} ${attributes}><b>${content}</b></${tag}>`,
        (parent) => parent.first(tag).pass({ value: 'city' }),
        { init: () => ({ city: '' }) },
      )
      if (order === 'after') define()
      await settle()
      expect([host.get('city'), host.textContent]).to.eql(['Bern', 'Bern'])
    })

it('takes the text that a later listener writes during the event', async () => {
  const { host } = inForm('<input name="a">', (element) => element.first('input').sync(bindValue('code')))
  await settle()
  host.addEventListener('input', ({ target }) => (target.value = target.value.toUpperCase()))
  host.firstChild.value = 'ab'
  host.firstChild.dispatchEvent(new Event('input', { bubbles: true }))
  await settle()
  expect([host.get('code'), host.firstChild.value]).to.eql(['AB', 'AB'])
})

it('gives the key what a script has left in a control before a submit, and lets the answer replace that', async () => {
  const { form, host, control, sent } = inForm('<input name="note" value="old">')
  form.addEventListener('submit', (event) => event.preventDefault())
  await settle()
  control.value = 'silent'
  form.requestSubmit()
  expect(host.get('value')).to.equal('silent')
  await settle((host.innerHTML = '<input name="note" value="saved">'))
  expect(sent()).to.equal('note=saved')
})
