// The default of a select is worked out from its options. The browser's own reset is the judge.
import { expect } from 'chai'
import { NO_SENDER, openForm } from '../../support/senders.js'

const OPTIONS = {
  'one selected': '<option>a<option selected>b<option>c',
  'several selected': '<option selected>a<option selected>b<option>c',
  'none selected': '<option>a<option>b<option>c',
  'a disabled first one': '<option disabled>a<option>b<option>c',
  'a disabled one that is selected': '<option>a<option disabled selected>b<option>c',
  'a disabled group': '<optgroup disabled><option>a</optgroup><optgroup><option>b</optgroup><option>c',
  'a selected one in a group': '<option>a<optgroup><option>b<option selected value="x">d</optgroup><option>c',
  'only disabled ones': '<option disabled>a<option disabled>c',
  'a hidden first one': '<option hidden value="">Choose<option>b<option>c',
}

describe("RESET gives a select what the form's reset would", () => {
  for (const attributes of ['', 'size="0"', 'size="1"', 'size="3"', 'disabled'])
    it(`with ${attributes || 'no attribute'}`, async () => {
      const selects = Object.values(OPTIONS).map((options) => `<select ${attributes}>${options}</select>`)
      const connect = (host, ui) =>
        host.all('select').sync((_, select, index) => ui.bindValue(`key${index}`)(host, select, index))
      const { page, host, find, rest } = await openForm(NO_SENDER, { fields: () => selects.join(''), connect })
      find('#aside').innerHTML = `<form>${selects.join('')}</form>`
      for (const select of page.document.querySelectorAll('#aside select')) select.value = 'c'
      find('#aside form').reset()
      for (const value of ['c', page.ui.RESET]) {
        for (const index of selects.keys()) host.set(`key${index}`, value)
        await rest()
      }
      const choicesIn = (form) => Object.keys(OPTIONS).map((name, index) => `${name}: ${form[index].selectedIndex}`)
      expect(choicesIn(find('#form'))).to.eql(choicesIn(find('#aside form')))
    })
})
