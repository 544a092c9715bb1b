// Rows that move, enter, leave, and go back to the server's.
import { expect } from 'chai'
import { bindValue, createList, dangerouslySetInnerHTML, RESET, repeat, setAttribute, setText, state } from 'uielement'
import { enhance, expectSoon, expectWarnings, place, recordMutations, settle, takeErrors } from '../support/dom.js'
import { inForm } from '../support/forms.js'
import { typeText } from '../support/input.js'

const TEMPLATE = '<template><li><input name="a"></li></template>'
const row = (key) => `<li data-key="${key}"><input name="a" value="${key}"></li>`
const keysIn = (host) => [...host.querySelectorAll('li')].map((element) => element.dataset.key).join('')

async function repeating(source, served, options) {
  const host = enhance(`<form><ul>${[...served].map(row).join('')}</ul></form>${TEMPLATE}`, (element) =>
    element.first('ul').sync(repeat(source, { template: 'template', ...options })),
  )
  await settle()
  return host
}

it('keeps the row, its focus and its typed text when an item moves', async () => {
  const list = createList([...'abc'], { keyConfig: (item) => item })
  const host = await repeating(list, 'abc')
  const input = host.querySelector('input')
  input.select()
  input.focus()
  await typeText('typed')
  await settle(list.move('a', -1))
  expect([keysIn(host), document.activeElement === input, input.value]).to.eql(['bca', true, 'typed'])
})

for (const [name, clear] of Object.entries({
  RESET: (host) => host.set('keys', RESET),
  delete: (host) => host.delete('keys'),
}))
  it(`shows the server's rows again after ${name}`, async () => {
    const host = await repeating('keys', 'ab')
    await settle(host.set('keys', ['x', 'b']))
    expect(keysIn(host)).to.equal('xb')
    await settle(clear(host))
    expect(keysIn(host)).to.equal('ab')
  })

it('keeps its rows while a task loads the next ones', async () => {
  const host = await repeating((list) => list.closest('form').parentNode.get('keys'), '')
  await settle(host.set('keys', ['x']))
  await settle(host.set('keys', () => new Promise(() => {})))
  expect(keysIn(host)).to.equal('x')
})

it("gives a key that returns a new row, unless its row was the server's", async () => {
  const keys = state(['a', 'x'])
  const host = await repeating(keys, 'a')
  const before = [...host.querySelectorAll('li')]
  await settle(keys.set([]))
  await settle(keys.set(['a', 'x']))
  expect([...host.querySelectorAll('li')].map((element) => before.includes(element))).to.eql([true, false])
})

it('lets rows enter and leave, and a leaving one submits nothing and can return', async () => {
  place('<style>@keyframes go { to { opacity: 0 } } .go-enter, .go-leave { animation: go 100s }</style>')
  const keys = state(['a', 'b'])
  const host = await repeating(keys, 'ab', { transition: 'go' })
  const [first] = host.querySelectorAll('li')
  const look = () => [
    [...host.querySelectorAll('li')].map((element) => element.className).join(),
    new FormData(host.firstChild).getAll('a').join(),
  ]
  expect(look()).to.eql([',', 'a,b'])
  await settle(keys.set(['b', 'x']))
  expect(look()).to.eql(['go-leave,,go-enter', 'b,'])
  await settle(keys.set(['a', 'b', 'x']))
  expect([host.querySelector('li') === first, look()[1]]).to.eql([true, 'a,b,'])
  await settle(keys.set(['b']))
  for (const animation of document.getAnimations()) animation.finish()
  await expectSoon(look, ['', 'b'])
})

for (const [name, binding, text] of [
  ['repeat', () => repeat(() => ['x'], { template: 'template', bind: (item) => item.self.sync(setText(() => 'x')) })],
  ['markup', () => dangerouslySetInnerHTML(() => '<li>x</li>')],
].map((entry) => [...entry, 'x'.repeat(40)]))
  it(`searches its host a few times, however many targets of all() get ${name}`, async () => {
    const host = enhance('<ul></ul>'.repeat(40) + TEMPLATE, (element) => element.all('ul').sync(binding()))
    let searches = 0
    host.querySelectorAll = (selector) => ++searches && Element.prototype.querySelectorAll.call(host, selector)
    await settle()
    expect([host.textContent, searches < 5]).to.eql([text, true])
  })

it('swaps two rows by two moves, without a look at the others', async () => {
  const keys = state([...'abcdef'])
  const host = await repeating(keys, 'abcdef')
  const bystander = host.querySelector('[data-key=c]')
  const mutations = recordMutations(host)
  let looks = 0
  bystander.getAttribute = (name) => ++looks && Element.prototype.getAttribute.call(bystander, name)
  for (const order of ['aecdbf', 'fecdba', 'aecdbf']) {
    await settle(keys.set([...order]))
    expect([keysIn(host), mutations().filter((record) => record.addedNodes.length).length, looks]).to.eql([order, 2, 0])
  }
})

it('restores the other rows, and leaves forms working, when one row cannot be restored', async () => {
  const bind = (line, item) => line.first('a').sync(setAttribute('href', () => `/items/${item.get()}`))
  const host = enhance(
    '<ul><li data-key="a"><a href="javascript:void(0)"></a></li><li data-key="b"><a href="#b"></a></li></ul>',
    (element) => element.first('ul').sync(repeat('items', { bind })),
    { init: () => ({ items: ['a', 'b'] }) },
  )
  const field = inForm('<input name="query" value="old">', (element) => element.first('input').sync(bindValue('query')))
  await settle()
  await settle(host.set('items', RESET))
  field.host.set('query', 'new')
  expect([field.sent(), host.querySelectorAll('a')[1].hash, takeErrors().length]).to.eql(['query=new', '#b', 1])
})

it("takes a row for the server's although it has moved it, so that binding its field changes nothing", async () => {
  const keys = state([...'abc'])
  const host = await repeating(keys, 'abc')
  await settle(keys.set([...'bca']))
  await settle(host.all('li input').sync(bindValue('note')))
  expect(new FormData(host.firstChild).getAll('a')).to.eql([...'bca'])
  expectWarnings('differing-controls')
})

it("takes no row that it has made for the server's content", async () => {
  const keys = state([])
  const host = enhance(`<ul data-ui-server-wins></ul>${TEMPLATE}`, (element) => {
    element.first('ul').sync(repeat(keys, { template: 'template' }))
    element.all('ul input').sync(bindValue('note'))
  })
  await settle(host.set('note', 'mine'))
  await settle(keys.set(['x']))
  expect([host.get('note'), host.querySelector('input').value]).to.eql(['mine', 'mine'])
})
