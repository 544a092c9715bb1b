// The habits of Rails, Django and ASP.NET.
import { expect } from 'chai'
import { asNumber, bindValue } from 'uielement'
import { expectWarnings, settle } from '../support/dom.js'
import { bindAll, inForm } from '../support/forms.js'

const options = (...values) =>
  `<select name="a">${values.map((value) => `<option value="${value}">`).join('')}</select>`
const radios = (...values) =>
  values.map((value, index) => `<input type="radio" name="a" value="${value}" ${index ? '' : 'checked'}>`).join('')
const bindFirst = (element) => element.first('[name^=a]').sync(bindValue('value'))

for (const [kind, markup] of Object.entries({ options, radios })) {
  for (const declared of [{ init: () => ({ value: false }) }, { attributeMapping: { value: 'boolean' } }])
    it(`reads and chooses the ${kind} of a boolean that is declared by ${Object.keys(declared)}`, () => {
      for (const [no, yes] of [
        ['False', 'True'],
        ['0', '1'],
        ['NO', 'yes'],
        ['Off', 'On'],
      ]) {
        const { host, sent } = inForm(markup(no, 'unknown', yes), bindAll, declared)
        const seen = [host.get('value'), ...[true, false].map((value) => [host.set('value', value), sent()][1])]
        expect(seen).to.eql([false, `a=${yes}`, `a=${no}`])
      }
    })

  it(`chooses among ${kind} the blank one by the value that it was read as, and 07 by 7`, () => {
    const chosen = (...values) => {
      const { host, sent } = inForm(markup(...values), bindAll, { attributeMapping: { value: 'integer' } })
      return [7, 0].map((value) => [host.set('value', value), sent()][1])
    }
    expect([chosen('', '07'), chosen('0', '07', '')]).to.eql([
      ['a=07', 'a='],
      ['a=07', 'a=0'],
    ])
  })
}

for (const [name, control, value, expected] of [
  ['checkbox', '<input type="checkbox" name="a" value="1">', true, 'a=&a=1'],
  ['multiple select', '<select name="a" multiple><option>x</option></select>', ['x'], 'a=&a=x'],
  ['file field', '<input type="file" name="a">', [new File([''], 'x')], 'a=&a=[object File]'],
])
  for (const bind of [bindFirst, bindAll])
    it(`leaves the distant fallback of a ${name} alone under ${bind.name}, also after a swap`, async () => {
      const { host, sent } = inForm(`<input type="hidden" name="a" value=""><hr><p>${control}</p>`, bind)
      await settle((host.lastChild.innerHTML = control))
      host.set('value', value)
      expect(sent()).to.equal(expected)
    })

it('gives an array for a group of which only the fallback is left, or was ever there', async () => {
  const fallback = '<input type="hidden" name="a[]" value="">'
  const emptied = inForm(`${fallback}<input type="checkbox" name="a[]" value="x" checked>`)
  const empty = inForm(fallback)
  await settle(emptied.host.lastChild.remove())
  expect([emptied.host.get('value'), empty.host.get('value'), emptied.sent()]).to.eql([[], [], 'a[]='])
})

it('keeps an array of numbers one when it has been empty and its boxes were swapped', async () => {
  const box = (value) => `<input type="checkbox" name="a" value="${value}">`
  const { host, control } = inForm(box(1) + box(2))
  host.set('value', [1])
  control.click()
  await settle(host.replaceChildren())
  await settle((host.innerHTML = box(3) + box(4)))
  host.firstChild.click()
  expect(host.get('value')).to.eql([3])
})

it('keeps and submits content that the parser cannot read, and warns', async () => {
  const { host, sent } = inForm('<input name="a" value="1,5 kg">', bindAll, {
    attributeMapping: { value: asNumber(2) },
  })
  await settle()
  expect([host.get('value'), sent()]).to.eql([2, 'a=1,5 kg'])
  expectWarnings('unreadable-control')
})

it('leaves an empty field empty before a filled one on its key', () => {
  expect(inForm('<input name="a"><input name="b" value="x">').sent()).to.equal('a=&b=x')
  expectWarnings('differing-controls')
})
