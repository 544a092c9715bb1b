// Values whose form on the page differs from that in the state.
import { expect } from 'chai'
import { RESET, setProperty, setText, state } from 'uielement'
import { enhance, settle } from '../support/dom.js'

it('assigns a property again when its object has changed in place', async () => {
  const stock = state(new Map(), { equals: () => false })
  const sizes = []
  const host = enhance('<p></p>')
  let held
  Object.defineProperty(host.firstChild, 'stock', { get: () => held, set: (map) => sizes.push((held = map).size) })
  await settle(host.first('p').sync(setProperty('stock', stock)))
  await settle(stock.update((map) => map.set('tea', 1)))
  expect(sizes).to.eql([0, 1])
})

it("formats one text, and keeps the server's until the key is set", async () => {
  const host = enhance(
    '<b>007</b><i>7</i>',
    (element) => {
      element.first('b').sync(setText('count', { format: (count) => `${count} cups` }))
      element.first('i').sync(setText('count'))
    },
    { attributeMapping: { count: 'integer' } },
  )
  await settle()
  expect([host.get('count'), host.textContent]).to.eql([7, '0077'])
  await settle(host.set('count', 8))
  expect(host.textContent).to.equal('8 cups8')
})

it('gives a key no value from a progress bar that has none, and goes back to that', async () => {
  const host = enhance('<progress></progress>', (element) => element.first('progress').sync(setProperty('value')))
  await settle()
  expect([host.has('value'), host.firstChild.position]).to.eql([false, -1])
  await settle(host.set('value', 0))
  expect(host.firstChild.position).to.equal(0)
  await settle(host.set('value', RESET))
  expect(host.firstChild.position).to.equal(-1)
})
