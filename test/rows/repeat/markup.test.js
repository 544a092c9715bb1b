// Rows as servers and templates write them.
import { expect } from 'chai'
import { Idiomorph } from 'idiomorph'
import { bindValue, createList, followSwaps, fromRows, repeat, setAttribute, setText, state } from 'uielement'
import { enhance, expectWarnings, place, settle, takeErrors } from '../../support/dom.js'
import { inForm } from '../../support/forms.js'

const rows = (keys) => [...keys].map((key) => `<li data-key="${key}">${key}</li>`).join('')
const repeating = (html, source, options) =>
  enhance(html, (host) => host.first('ul, select').sync(repeat(source, options)))

describe('placeholder', () => {
  const options = { template: 'template', placeholder: 'NEW' }

  it('gives way to the key, as text, in all attributes and nested templates', async () => {
    const template = '<li id="NEW-NEW" @click="NEW">NEW<template><input name="a[NEW][INNER]"></template></li>'
    const host = repeating(`<ul></ul><template>${template}</template>`, ['$&"'], options)
    await settle()
    const row = host.querySelector('li')
    expect([row.id, row.getAttribute('@click'), row.textContent]).to.eql(['$&"-$&"', '$&"', 'NEW'])
    expect([row.lastChild.content.firstChild.name, host.lastChild.innerHTML]).to.eql(['a[$&"][INNER]', template])
  })

  it('is refused where the key would become code', async () => {
    const host = repeating('<ul></ul><template><li onclick="drop(NEW)"></li></template>', ['a'], options)
    await settle()
    expect([host.querySelector('li'), takeErrors().join()]).to.satisfy(([row, error]) => !row && /onclick/.test(error))
  })
})

describe('options', () => {
  const options = { template: 'template', bind: (row, town) => row.self.sync(setText(() => town.get().toUpperCase())) }
  const valuesOf = (host) => [...host.firstChild.options].map((option) => option.value)

  it("go by their value beside Rails' blank one, also in a copy of the page", async () => {
    const towns = state(['b', 'a'])
    const host = repeating(
      '<select><option value=""></option><option value="a"></option></select><template><option></option></template>',
      towns,
      options,
    )
    await settle()
    const copy = place(host.outerHTML)
    await settle(towns.set(['c', 'b']))
    expect([valuesOf(host), valuesOf(copy)]).to.eql([
      ['', 'c', 'b'],
      ['', 'c', 'b'],
    ])
  })

  it('get no value in a select that came empty, or with keys', async () => {
    for (const served of ['', '<option value=""></option><option data-key="a"></option>']) {
      const host = repeating(`<select>${served}</select><template><option></option></template>`, ['b'], options)
      await settle()
      expect(valuesOf(host).at(-1)).to.equal('B')
    }
  })
})

describe('a bad row', () => {
  it('with no key is reported once when it arrives, also after a reconnect, and stops no other', async () => {
    const keys = state([...'ab'])
    const host = repeating(`<ul>${rows('ab')}</ul><template><li></li></template>`, keys, { template: 'template' })
    await settle()
    await settle(host.firstChild.insertAdjacentHTML('afterbegin', '<li>?</li>'))
    await settle(keys.set(['a']))
    host.parentNode.append(host)
    await settle(keys.set(['b']))
    expect([host.textContent, takeErrors().length]).to.eql(['?b', 1])
  })

  it('is one of two alike with no key where nothing has a key, and no note', async () => {
    for (const html of ['<li>a</li><li>b</li>', '<li>None</li>', `${rows('a')}<li>More</li><li>Top</li>`])
      repeating(`<ul>${html}</ul>`, [])
    await settle()
    expect(takeErrors()).to.have.length(1)
  })

  it('that cannot be read stays and is reported once, and joins when a swap mends it', async () => {
    const read = (row) => JSON.parse(`"${row.textContent}"`)
    const host = enhance(`<ul>${rows('ac')}</ul>`, (element) => element.first('ul').sync(repeat('items')), {
      init: () => ({ items: fromRows('ul', { read }) }),
    })
    const list = host.firstChild
    await settle(list.firstChild.insertAdjacentHTML('afterend', '<li data-key="b">"</li>'))
    await settle(list.insertAdjacentHTML('beforeend', rows('d')))
    expect([host.textContent, host.get('items').join(''), takeErrors().length]).to.eql(['a"cd', 'acd', 1])
    await settle((list.children[1].innerHTML = '<i>b</i>'))
    expect(host.get('items').join('')).to.equal('abcd')
    await settle(host.set('items', ['a']))
    expect(host.textContent).to.equal('a')
  })
})

describe('radio buttons in new rows', () => {
  const radios = (name, checked) =>
    [...'xy']
      .map((value) => `<input type="radio" name="${name}" value="${value}" ${value === checked ? 'checked' : ''}>`)
      .join('')
  const html = `<div><p data-key="a">${radios('0', 'y')}</p></div><template><p>${radios('0', 'x')}</p></template>`

  it("keep each row's choice while its position names them", async () => {
    const list = createList([{ id: 'a' }], { keyConfig: (item) => item.id })
    const bind = (row, _, key) =>
      row.all('input').sync(
        bindValue(key),
        setAttribute('name', () => list.indexOfKey(key)),
      )
    const { host, sent } = inForm(html, (element) =>
      element.first('div').sync(repeat(list, { template: 'template', bind })),
    )
    await settle()
    await settle(list.splice(0, 0, { id: 'b' }, { id: 'c' }))
    expect([sent(), [...'bca'].map((key) => host.get(key)).join()]).to.eql(['0=x&1=x&2=y', 'x,x,y'])
    host.set('c', 'y')
    await settle(list.move('b', 2))
    expect([sent(), [...'cab'].map((key) => host.get(key)).join()]).to.eql(['0=y&1=y&2=x', 'y,y,x'])
  })

  it('keep the choices of states, with the names of their keys', async () => {
    const [keys, choices] = [state(['a']), { a: state('y'), b: state('y'), c: state('x') }]
    const bind = (row, _, key) =>
      row.all('input').sync(
        bindValue(choices[key]),
        setAttribute('name', () => key),
      )
    const { sent } = inForm(html, (element) => element.first('div').sync(repeat(keys, { template: 'template', bind })))
    await settle()
    await settle(keys.set([...'abc']))
    expect([
      sent(),
      Object.values(choices)
        .map((choice) => choice.get())
        .join(),
    ]).to.eql(['a=y&b=y&c=x', 'y,y,x'])
  })
})

it('warns when the server should replace a list of its own, only if the keys differ', async () => {
  window.Idiomorph = Idiomorph
  const stop = followSwaps()
  const host = repeating(
    `<form onsubmit="return false"><ul>${rows('a')}</ul></form><template><li></li></template>`,
    ['a', 'b'],
    { template: 'template' },
  )
  const morph = (keys) => settle(Idiomorph.morph(host.querySelector('ul'), `<ul>${rows(keys)}</ul>`))
  await settle()
  await morph('a')
  host.firstChild.requestSubmit()
  await morph('ab')
  expectWarnings()
  host.firstChild.requestSubmit()
  await morph('a')
  expectWarnings('own-list')
  stop()
})

it('removes all rows that have faded out in one change', async () => {
  place('<style>@keyframes go { to { opacity: 0 } } .go-leave { animation: go 100s }</style>')
  const keys = state([...'abcdefgh'])
  let searches = 0
  const host = repeating(`<ul>${rows('abcdefgh')}</ul>`, keys, { transition: 'go' })
  host.all('li').sync(() => {})
  await settle()
  await settle(keys.set(['a']))
  host.querySelectorAll = (selector) => ++searches && Element.prototype.querySelectorAll.call(host, selector)
  await settle(document.getAnimations().map((animation) => animation.finish()))
  expect([host.textContent, searches]).to.eql(['a', 1])
})
