// Draws a form, declarations and steps. The oracle is the same form without a script, on which a `set` is done by hand.
import { expect } from 'chai'
import fc from 'fast-check'
import { asInteger, asLocaleNumber, asNumber, asString, bindValue, flushUpdates } from 'uielement'
import { defineElement, place, takeWarnings, uniqueTag } from '../support/dom.js'

const LETTERS = ['a', 'b', 'c']
const pick = (items, number) => items[number % items.length]
const subset = (number) => LETTERS.filter((_, index) => number & (1 << index))
const options = (letters, chosen) =>
  letters.map((letter) => `<option ${chosen.includes(letter) ? 'selected' : ''}>${letter}</option>`).join('')
const boxes = (type) => (name, number) =>
  LETTERS.map(
    (letter) =>
      `<input type="${type}" name="${name}" value="${letter}" ${subset(number).includes(letter) ? 'checked' : ''}>`,
  ).join('')

const field = (type, texts, values, parser, blank = '') => ({
  markup: (name, number) => `<input type="${type}" step="any" name="${name}" value="${pick(texts, number)}">`,
  value: (number) => pick(values, number),
  write: ([control], value) => (control.value = value),
  read: ([control]) => control.value,
  texts: type === 'hidden' ? [] : texts,
  parser,
  blank,
})
const choice = (markup, value, blank, parser) => ({
  markup,
  value,
  write(controls, wanted) {
    for (const control of controls)
      if (control.options) for (const option of control.options) option.selected = wanted.includes(option.value)
      else control.checked = wanted.includes(control.value)
  },
  read(controls) {
    const chosen = controls.flatMap((control) => [...(control.selectedOptions ?? (control.checked ? [control] : []))])
    return Array.isArray(blank) ? chosen.map((item) => item.value) : (chosen[0]?.value ?? '')
  },
  blank,
  parser,
})
const checkbox = (fallback) => ({
  markup: (name, number) =>
    `${fallback ? `<input type="hidden" name="${name}" value="0">` : ''}<input type="checkbox" name="${name}" value="1" ${number % 2 ? 'checked' : ''}>`,
  value: (number) => number % 2 === 0,
  write: (controls, value) => (controls.at(-1).checked = value),
  read: (controls) => controls.at(-1).checked,
  blank: false,
  parser: 'boolean',
})
const NUMBERS = ['', '7', '007', '1.50', '-0', '1e2', 'many']
const KINDS = {
  text: field('text', ['', 'Ada', ' a ', '007'], ['x', 'y z'], asString()),
  digits: field('text', NUMBERS, [3, 12], asInteger()),
  german: field('text', ['', '1.234,5', '2,50', '1.5'], [3, 12], asLocaleNumber()),
  number: field('number', NUMBERS, [3, 2.5], asNumber()),
  range: field('range', ['', '7', '007', '500'], [3, 12], asNumber()),
  date: field('date', ['', '2024-02-29', 'soon'], ['2020-01-01'], asString()),
  color: field('color', ['', '#AABBCC'], ['#112233'], asString()),
  email: field('email', ['', ' a@b.example '], ['c@d.example'], asString()),
  hidden: field('hidden', ['', '007', 'token'], ['x'], asString()),
  textarea: {
    ...field('text', ['', 'a\nb', '\n a'], ['x\ny'], asString()),
    markup: (name, number) => `<textarea name="${name}">${pick(['', 'a\nb', '\n a'], number)}</textarea>`,
  },
  file: { ...field('file', [''], [[]], undefined, []), texts: [], write: () => {}, read: () => [] },
  checkbox: checkbox(false),
  fallback: checkbox(true),
  checkboxes: choice(boxes('checkbox'), subset, []),
  radio: choice(boxes('radio'), (number) => pick(LETTERS, number), '', asString()),
  select: choice(
    (name, number) => `<select name="${name}">${options(LETTERS, subset(number))}</select>`,
    (number) => pick(LETTERS, number),
    '',
    asString(),
  ),
  multiple: choice(
    (name, number) => `<select multiple name="${name}">${options(LETTERS, subset(number))}</select>`,
    subset,
    [],
  ),
}

const small = fc.nat(999)
const drawnField = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  server: small,
  declared: fc.constantFrom('none', 'parser', 'blank', 'filled'),
})
const drawnStep = fc.record({
  action: fc.constantFrom('type', 'type', 'set', 'reset', 'options', 'reconnect', 'submit', 'frame'),
  subject: small,
  number: small,
})

const entriesOf = (form) => [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`)

/** Does what a user does: changes a control, and has the events sent. */
function enter(controls, kind, number) {
  const control = controls.at(-1)
  if (control.type === 'checkbox' || control.type === 'radio')
    return pick(
      controls.filter((box) => box.type !== 'hidden'),
      number,
    ).click()
  if (control.multiple) pick(control.options, number).selected ^= true
  else if (control.options) control.selectedIndex = number % control.length
  else control.value = pick(kind.texts, number)
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }))
}

async function drive(drawn, steps) {
  const tag = uniqueTag()
  const fields = drawn.map(({ kind, ...rest }, index) => ({ ...rest, kind: KINDS[kind], name: `field${index}` }))
  const markup = fields.map(({ kind, name, server }) => kind.markup(name, server)).join('')
  const [form, plain] = [tag, 'div'].map((wrapper) =>
    place(`<form lang="de" novalidate><${wrapper}>${markup}</${wrapper}></form>`),
  )
  const host = form.firstChild
  const controlsOf = (owner, { name }) => [...owner.querySelectorAll(`[name=${name}]`)]
  const [attributeMapping, init] = [{}, {}]
  for (const item of fields) {
    const { kind, name, declared } = item
    if (declared === 'parser' && kind.parser) attributeMapping[name] = kind.parser
    if (declared === 'blank') init[name] = kind.blank
    if (declared !== 'filled') continue
    init[name] = kind.value(item.server + 1)
    item.isOwned = init[name] !== false && init[name].length !== 0
    if (item.isOwned) kind.write(controlsOf(plain, item), init[name])
  }
  const bind = (element) => {
    for (const { name } of fields) element.all(`[name=${name}]`).sync(bindValue(name))
  }
  defineElement(bind, { tag, attributeMapping, init: () => init })
  let submitted
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    submitted = entriesOf(form)
  })

  for (const { action, subject, number } of [{ action: 'frame' }, ...steps, { action: 'frame' }]) {
    const item = pick(fields, subject ?? 0)
    const { kind, name } = item
    const [own, unbound] = [controlsOf(form, item), controlsOf(plain, item)]
    const offered = own[0].options && [...own[0].options].map((option) => option.value)
    if (action === 'type' && kind.texts?.length !== 0) {
      const before = `${kind.read(own)}`
      for (const controls of [own, unbound]) enter(controls, kind, number)
      item.isOwned ||= before !== `${kind.read(own)}`
    } else if (action === 'set') {
      const wanted = kind.value(number)
      const value = !offered
        ? wanted
        : own[0].multiple
          ? wanted.filter((letter) => offered.includes(letter))
          : pick(offered, number)
      host.set(name, value)
      kind.write(unbound, value)
      item.isOwned = true
    } else if (action === 'reset') {
      form.reset()
      // No browser resets a hidden input, so the oracle starts over.
      plain.firstChild.querySelectorAll('[type=hidden]').forEach((hidden) => {
        const other = fields.find((candidate) => candidate.name === hidden.name)
        if (other.kind === KINDS.hidden) hidden.outerHTML = other.kind.markup(other.name, other.server)
      })
      plain.reset()
      for (const other of fields) other.isOwned = false
    } else if (action === 'options' && offered) {
      const chosen = [kind.read(unbound)].flat()
      const letters = subset((number % 7) + 1)
      for (const [select] of [own, unbound]) select.innerHTML = options(letters, subset(number >> 3))
      // What the client chose stays while it is on offer.
      if (item.isOwned && (own[0].multiple || letters.includes(chosen[0]))) kind.write(unbound, chosen)
      else item.isOwned = false
      await undefined
      flushUpdates()
    } else if (action === 'reconnect') form.append(host)
    else if (action === 'submit') {
      form.requestSubmit()
      expect(submitted).to.eql(entriesOf(plain))
    } else if (action === 'frame') {
      flushUpdates()
      for (const other of fields) {
        const [value, shown] = [host.get(other.name), other.kind.read(controlsOf(form, other))]
        const number =
          other.kind === KINDS.german && other.declared === 'parser'
            ? /^[\d.]*(,|$)/.test(shown) && shown !== '1.5' && +shown.replace('.', '').replace(',', '.')
            : +shown
        if (typeof value !== 'number') expect(value, other.name).to.eql(shown)
        // Text that is no number is left as it is, and changes nothing.
        else if (Number.isFinite(number)) expect(value + 0, other.name).to.equal(number + 0)
      }
    }
    expect(entriesOf(form), action).to.eql(entriesOf(plain))
  }
  for (const owner of [form, plain]) owner.remove()
  expect(takeWarnings().filter((message) => !/(overwritten|unreadable)-control/.test(message))).to.eql([])
}

it('submits what the form without a script would, and keeps each key equal to its controls', async () => {
  const property = fc.asyncProperty(
    fc.array(drawnField, { minLength: 1, maxLength: 4 }),
    fc.array(drawnStep, { maxLength: 14, size: 'max' }),
    drive,
  )
  await fc.assert(property, { seed: 10, numRuns: 600, includeErrorInReport: true })
})
