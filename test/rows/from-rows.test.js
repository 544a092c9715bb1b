import { expect } from 'chai'
import fc from 'fast-check'
import { Idiomorph } from 'idiomorph'
import { fromRows, RESET, repeat, resync, setText } from 'uielement'
import { enhance, recordMutations, settle, takeErrors } from '../support/dom.js'

const row = (id, name = id) => `<li data-key="${id}">${name}</li>`
const rows = (ids) => [...ids].map((id) => row(id)).join('')
const key = (item) => item.id
const readRow = (element) => ({ id: element.dataset.key, name: element.textContent })

async function listing(ids, read = readRow) {
  const bind = (selections, item) => selections.self.sync(setText(() => item.get().name))
  const host = enhance(
    `<ul>${rows(ids)}</ul><template><li></li></template>`,
    (element) => {
      const shown = () => element.get('items')?.filter(({ id }) => !element.get('hidden').includes(id))
      element.first('ul').sync(repeat(shown, { key, template: 'template', bind }))
    },
    { init: () => ({ items: fromRows('ul', { read, key }), hidden: '' }) },
  )
  const mutations = recordMutations(host)
  await settle()
  const look = () => [
    host
      .get('items')
      .map(({ name }) => name)
      .join(''),
    host.firstChild.textContent,
  ]
  const add = (id) => settle(host.set('items', (items) => [...items, { id, name: id }]))
  return { host, list: host.firstChild, look, add, mutations }
}

it("starts from the server's rows, and changes nothing", async () => {
  const { look, mutations } = await listing('abc')
  expect([look(), mutations()]).to.eql([['abc', 'abc'], []])
})

it('follows rows that are appended, prepended, replaced and removed', async () => {
  const { list, look } = await listing('bc')
  for (const [change, expected] of [
    [() => list.insertAdjacentHTML('beforeend', rows('de')), 'bcde'],
    [() => list.insertAdjacentHTML('afterbegin', rows('a')), 'abcde'],
    [() => (list.children[1].outerHTML = row('b', 'B')), 'aBcde'],
    [() => list.children[2].remove(), 'aBde'],
  ]) {
    await settle(change())
    expect(look()).to.eql([expected, expected])
  }
})

it("keeps the client's items and the rows that are filtered out, until RESET or a new container", async () => {
  const { host, list, look, add } = await listing('ab')
  await add('x')
  await settle(host.set('hidden', 'a'))
  await settle(list.insertAdjacentHTML('beforeend', rows('c')))
  expect(look()).to.eql(['abxc', 'bxc'])
  host.parentNode.append(host)
  await settle(host.set('hidden', ''))
  expect(look()).to.eql(['abxc', 'abxc'])
  await settle(host.set('items', RESET))
  expect(look()).to.eql(['abc', 'abc'])
  await add('y')
  await settle((list.outerHTML = `<ul>${rows('pq')}</ul>`))
  expect(look()).to.eql(['pq', 'pq'])
})

it('reads morphed rows again', async () => {
  const { list, look, add } = await listing('ab')
  await add('x')
  Idiomorph.morph(list, row('a', 'A') + row('b'), { morphStyle: 'innerHTML' })
  await settle(resync(list))
  expect(look()).to.eql(['Abx', 'Abx'])
})

it("keeps the client's item when the server sends its row again as it was", async () => {
  const { host, list, look } = await listing('ab')
  await settle(host.set('items', ([first, second]) => [{ ...first, name: 'mine' }, second]))
  await settle((list.firstChild.outerHTML = row('a')))
  expect(look()).to.eql(['mineb', 'mineb'])
})

it("takes the server's new order", async () => {
  const { list, look } = await listing('abc')
  await settle((list.innerHTML = rows('cab')))
  expect(look()).to.eql(['cab', 'cab'])
})

it('reports a row that is read under another key, and leaves the page alone', async () => {
  const { list } = await listing('ab', (element) => ({ name: element.textContent }))
  expect([list.textContent, takeErrors().join()]).to.satisfy(
    ([text, error]) => text === 'ab' && /data-key "a"/.test(error),
  )
})

it('loses no row under any order of loading, filtering and moving', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(3), fc.subarray([...'abcdef'])), { maxLength: 8 }), async (steps) => {
      const { host, list, look, add } = await listing('ab')
      let all = 'ab'
      for (const [kind, hidden] of steps) {
        const next = String.fromCharCode(97 + all.length)
        if (kind === 0) list.insertAdjacentHTML('beforeend', row(next))
        else if (kind === 1) add(next)
        else if (kind === 2) host.set('hidden', hidden.join(''))
        else host.parentNode.append(host)
        if (kind < 2) all += next
        await settle()
        expect(look()).to.eql([all, [...all].filter((id) => !host.get('hidden').includes(id)).join('')])
      }
    }),
    { seed: 19, numRuns: 25 },
  ))
