// Two kinds of control share a number, in the host, in rows or in children, while the user, the server and a foreign
// script write. The oracles: enhancing changes nothing, page and state agree, the last author wins, a foreign write is
// never undone, and what is written reads back.
import { expect } from 'chai'
import fc from 'fast-check'
import { Idiomorph } from 'idiomorph'
import { asLocaleNumber, bindValue, flushUpdates, repeat, resync } from 'uielement'
import { defineElement, place, uniqueTag } from '../support/dom.js'

const NUMBERS = [1.5, 2, 7, 12.25]
const german = (number) => `${number}`.replace('.', ',')
/** A spelling that the library would not choose. */
const padded = (number) => (Number.isInteger(number) ? `0${number}` : `${number}0`)
const readGerman = (text) => Number(text.replace(',', '.'))
const field = (type, spell, read) => ({
  markup: (name, number) => `<input type="${type}" step="any" name="${name}" value="${spell(number)}">`,
  write: ([control], number) => Object.assign(control, { value: spell(number) }),
  read,
})
const KINDS = {
  text: field('text', (number) => german(padded(number)), readGerman),
  hidden: field('hidden', (number) => german(padded(number)), readGerman),
  number: field('number', padded, Number),
  select: {
    markup: (name, number) =>
      `<select name="${name}">${NUMBERS.map((other) => `<option ${other === number ? 'selected' : ''}>${german(other)}</option>`).join('')}</select>`,
    write: ([control], number) => Object.assign(control, { value: german(number) }),
    read: readGerman,
  },
  radio: {
    markup: (name, number) =>
      NUMBERS.map(
        (other) => `<input type="radio" name="${name}" value="${german(other)}" ${other === number ? 'checked' : ''}>`,
      ).join(''),
    write: (controls, number) => Object.assign(controls[NUMBERS.indexOf(number)], { checked: true }),
    read: readGerman,
  },
}

const attributeMapping = { amount: asLocaleNumber() }
const bindControls = (scope) => scope.all('input, select').sync(bindValue('amount'))
const child = defineElement(bindControls, { attributeMapping })
const LAYOUTS = {
  host: { cell: 'p', connect: bindControls },
  rows: { cell: 'p', connect: (host) => host.self.sync(repeat(() => ['0', '1'], { bind: bindControls })) },
  children: { cell: child, connect: (host) => host.all(child).pass({ amount: 'amount' }) },
}

const ACTIONS = ['enter', 'enter', 'mask', 'silent', 'set', 'swap', 'swap', 'reset', 'move', 'morph', 'morph', 'submit']

async function drive(kindNames, layoutName, first, steps) {
  const [tag, kinds, { cell, connect }] = [uniqueTag(), kindNames.map((name) => KINDS[name]), LAYOUTS[layoutName]]
  const cells = kinds.map((kind, index) => `<${cell} data-key="${index}">${kind.markup(`c${index}`, first)}</${cell}>`)
  const form = place(`<form lang="de"><${tag}>${cells.join('')}</${tag}></form>`)
  const host = form.firstChild
  const sent = () => new FormData(form)
  const textOf = (index) => sent().get(`c${index}`)
  const shown = (index) => kinds[index].read(textOf(index))
  const rest = async () => flushUpdates(await undefined)
  form.addEventListener('submit', (event) => event.preventDefault())
  const served = [...sent()]
  defineElement(connect, { tag, attributeMapping })
  await rest()
  expect([[...sent()], host.get('amount')], 'enhancing').to.eql([served, first])

  const model = { value: first, isSet: false, defaults: [first, first] }
  for (const { action, index, number } of steps) {
    const kind = kinds[index]
    const write = (value) => kind.write(host.children[index].querySelectorAll('input, select'), value)
    const tell = (control) =>
      ['input', 'change'].map((type) => control.dispatchEvent(new Event(type, { bubbles: true })))
    /** The text that the control must have to the letter. */
    let letter
    if (action === 'enter' || action === 'mask') {
      if (number === model.value) continue
      tell(write(action === 'mask' ? NUMBERS.find((other) => other !== number && other !== model.value) : number))
      write(number)
      letter = textOf(index)
      Object.assign(model, { value: number, isSet: true })
    } else if (action === 'silent') {
      write(number)
      letter = textOf(index)
      host.children[1 - index].append(document.createElement('i'))
      await rest()
      form.append(host)
      await rest()
      expect(textOf(index), 'a foreign write').to.equal(letter)
      letter = undefined
      host.set('amount', model.value)
      model.isSet = true
    } else if (action === 'set') {
      host.set('amount', number)
      Object.assign(model, { value: number, isSet: true })
    } else if (action === 'swap') {
      host.children[index].innerHTML = kind.markup(`c${index}`, number)
      model.defaults[index] = number
      if (!model.isSet) [letter, model.value] = [textOf(index), number]
    } else if (action === 'morph') {
      // A morph to what a control shows, or to what the server sent last time, need not be seen.
      if ([model.value, model.defaults[index]].includes(number)) continue
      Idiomorph.morph(host.children[index], kind.markup(`c${index}`, number), { morphStyle: 'innerHTML' })
      letter = model.isSet ? undefined : textOf(index)
      resync(host.children[index])
      model.defaults[index] = number
      if (!model.isSet) model.value = number
    } else if (action === 'submit') {
      form.requestSubmit()
      model.isSet = false
    } else if (action === 'reset') {
      // Controls with differing defaults stay so, which the other random test covers.
      if (model.defaults[0] !== model.defaults[1]) continue
      form.reset()
      Object.assign(model, { value: model.defaults[0], isSet: false })
    } else form.append(host)
    await rest()
    expect([host.get('amount'), shown(0), shown(1)], action).to.eql([model.value, model.value, model.value])
    if (letter) expect(textOf(index), `the spelling after ${action}`).to.equal(letter)
  }
  form.remove()
}

it('keeps a key and two kinds of control right, whoever writes', async () => {
  const [kind, number] = [fc.constantFrom(...Object.keys(KINDS)), fc.constantFrom(...NUMBERS)]
  const step = fc.record({ action: fc.constantFrom(...ACTIONS), index: fc.nat(1), number })
  const layout = fc.constantFrom(...Object.keys(LAYOUTS))
  const property = fc.asyncProperty(
    fc.tuple(kind, kind),
    layout,
    number,
    fc.array(step, { maxLength: 10, size: 'max' }),
    drive,
  )
  await fc.assert(property, { seed: 17, numRuns: 500, includeErrorInReport: true })
})
