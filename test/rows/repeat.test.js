import { expect } from 'chai'
import fc from 'fast-check'
import { createList, flushUpdates, removeElement, repeat, resync, setText, state } from 'uielement'
import { enhance, expectWarnings, recordMutations, settle, takeErrors } from '../support/dom.js'
import { press, typeText } from '../support/input.js'

const TEMPLATE = '<template><li><b></b><input></li></template>'
const row = (key) => `<li data-key="${key}"><b>${key}</b><input></li>`
const toItems = (keys) => [...keys].map((id) => ({ id, text: id }))
const bindText = ({ first }, item) => first('b').sync(setText(() => item.get().text))

function repeating(keys, { html = [...keys].map(row).join(''), template = TEMPLATE, bind = bindText } = {}) {
  const list = createList(toItems(keys), { keyConfig: (item) => item.id })
  const host = enhance(`<ul>${html}</ul>${template}`, (element) =>
    element.first('ul').sync(repeat(list, { template: 'template', bind })),
  )
  return { list, host, container: host.firstChild }
}

it("adopts the server's rows without touching them, after a reconnect too", async () => {
  const { host, list } = repeating('abc')
  const mutations = recordMutations(host)
  await settle()
  host.parentNode.append(host)
  await settle()
  expect(mutations()).to.eql([])
  list.byKey('b').set({ id: 'b', text: 'B' })
  await settle()
  expect([host.textContent, mutations().length]).to.eql(['aBc', 1])
})

it('keeps other children where they are, and ends the bindings of a removed row', async () => {
  const log = []
  const { list, container } = repeating('a', {
    html: `<h2>head</h2>${row('a')}<p>foot</p>`,
    bind: (selections, item, key) => bindText(selections, item) && (() => log.push(key)),
  })
  const seen = []
  for (const keys of ['ab', '', 'c']) {
    list.set(toItems(keys))
    await settle()
    seen.push(container.textContent)
  }
  expect([seen, log]).to.eql([
    ['headabfoot', 'headfoot', 'headcfoot'],
    ['a', 'b'],
  ])
})

function longestRisingLength(values) {
  const lengths = []
  for (const value of values) lengths.push(1 + Math.max(0, ...lengths.filter((_, index) => values[index] < value)))
  return Math.max(0, ...lengths)
}

it('matches a plain array, keeps elements with their keys, and makes the fewest moves', () => {
  const keys = fc.shuffledSubarray([...'abcdefghij'])
  const property = fc.property(keys, fc.array(keys, { maxLength: 6 }), (server, steps) => {
    const { list, host, container } = repeating(server)
    const mutations = recordMutations(container)
    for (const next of steps) {
      const before = new Map([...container.children].map((element) => [element.dataset.key, element]))
      const places = next.map((key) => [...before.keys()].indexOf(key)).filter((place) => place >= 0)
      list.set(toItems(next))
      flushUpdates()
      const added = mutations().flatMap((record) => (record.target === container ? [...record.addedNodes] : []))
      expect([container.textContent, added.length]).to.eql([next.join(''), next.length - longestRisingLength(places)])
      for (const element of container.children) expect(before.get(element.dataset.key) ?? element).to.equal(element)
    }
    host.remove()
  })
  fc.assert(property, { seed: 7, numRuns: 300 })
})

for (const hasMoveBefore of [true, false])
  it(`keeps focus, caret and text with a moved row, ${hasMoveBefore ? 'with moveBefore where there is one' : 'without moveBefore'}`, async () => {
    const { list, container } = repeating('abc')
    if (!hasMoveBefore) container.moveBefore = undefined
    const input = container.querySelector('input')
    input.focus()
    await typeText('xz')
    await press('ArrowLeft')
    list.set(toItems('bca'))
    await settle()
    await typeText('y')
    expect([container.textContent, container.lastChild.lastChild === document.activeElement, input.value]).to.eql([
      'bca',
      true,
      'xyz',
    ])
  })

const FAULTS = [
  ['a duplicate key', { html: row('a') + row('a') }, '"a" twice'],
  ['a missing key', { html: `${row('a')}<li>b</li>` }, 'without data-key'],
  ['a missing template', { html: row('a'), template: '' }, 'no <template>'],
  [
    'a template with two elements',
    { html: row('a'), template: '<template><li></li><li></li></template>' },
    'exactly one',
  ],
]
for (const [name, options, message] of FAULTS)
  it(`reports ${name}, and removes nothing`, async () => {
    const { host, container } = repeating('z', options)
    await settle()
    const errors = takeErrors()
    expect([container.innerHTML, errors.length]).to.eql([options.html, 1])
    expect(errors[0]).to.include(host.localName).and.include(message)
  })

it('follows a derived collection under a key, and another one put there', async () => {
  const suffix = state('!')
  const host = enhance(`<ul></ul>${TEMPLATE}`, (element) =>
    element
      .first('ul')
      .sync(repeat('rows', { template: element.lastChild, bind: ({ self }, item) => self.sync(setText(item)) })),
  )
  host.set(
    'rows',
    createList(['a', 'b']).deriveCollection((item) => item + suffix.get()),
  )
  await settle()
  suffix.set('?')
  await settle()
  expect(host.textContent).to.equal('a?b?')
  host.set('rows', createList(['c']))
  await settle()
  expect(host.textContent).to.equal('c')
})

it('adopts rows that a swap has put in the place of its own', async () => {
  const { list, host, container } = repeating('ab')
  await settle()
  container.innerHTML = row('a') + row('b')
  await settle()
  list.byKey('a').set({ id: 'a', text: 'A' })
  list.add({ id: 'c', text: 'c' })
  await settle()
  expect(container.textContent).to.equal('Abc')
  container.firstChild.dataset.key = 'stale'
  resync(host)
  expect([...container.children].map((element) => element.dataset.key)).to.eql(['a', 'b', 'c'])
  expectWarnings('removed-row')
})

it('copes with a row that another binding removes in the frame in which the list changes', async () => {
  const gone = state(false)
  const { list, host, container } = repeating('ab')
  host.first('[data-key="b"]').sync(removeElement(gone))
  await settle()
  gone.set(true)
  list.set(toItems('acb'))
  await settle()
  expect(container.textContent).to.equal('ac')
})
