// A host with many matches finds out from what was swapped whether it must search again.
import { expect } from 'chai'
import { NO_SENDER, openForm } from '../support/senders.js'

const item = (number) => `<p class="item" id="item-${number}"><b>${number}</b></p>`
const ITEMS = Array.from({ length: 100 }, (_, number) => item(number)).join('')

/** Opens a page whose host marks the matches of `selector`, in their order, and counts its searches for those. */
async function open(selector, method = 'all') {
  const bound = new Map()
  function connect(host, ui) {
    host.all('.item').sync(ui.toggleClass('bound', () => true))
    host[method](selector).sync((_, target, index) => {
      bound.set(target, index)
      return () => bound.delete(target)
    })
  }
  const form = await openForm(NO_SENDER, { fields: () => `<div id="items">${ITEMS}</div>`, connect })
  const { host, page, find, rest } = form
  const { querySelectorAll } = host
  const searches = []
  host.querySelectorAll = (text) => searches.push(text) && querySelectorAll.call(host, text)
  async function swap(target, text, how = 'innerHTML') {
    await page.htmx.swap({ sourceElement: host, target: find(target), swap: how, text })
    await rest()
    const wanted = [...querySelectorAll.call(host, selector)].slice(0, method === 'all' ? undefined : 1)
    expect([bound.size, ...wanted.map((target) => bound.get(target))]).to.eql([wanted.length, ...wanted.keys()])
  }
  return { ...form, swap, searches }
}

describe('a large host', () => {
  it('searches nothing for a swap or a morph inside one child, and writes that one again', async () => {
    const { swap, searches, find } = await open('#items > p')
    await swap('#item-5', '<b>new</b>')
    await swap('#item-6', item(6), 'outerMorph')
    expect([searches, find('#item-6').className]).to.eql([[], 'item bound'])
  })

  it("looks at no other child's bindings for that", async () => {
    const { swap, page } = await open('.item')
    await swap('#item-5', '<b>new</b>')
    const { get } = page.Map.prototype
    const asked = new Set()
    page.Map.prototype.get = function (key) {
      if (key?.id?.startsWith?.('item-')) asked.add(key.id)
      return get.call(this, key)
    }
    await swap('#item-6', item(6), 'outerMorph')
    expect([...asked]).to.eql(['item-6'])
  })

  for (const method of ['all', 'first'])
    for (const selector of ['.on', '.on b', 'p:has(i)', '.on + p', 'b:only-child', 'p:not(.item)', ':scope > div', 'i'])
      it(`keeps ${method}('${selector}') right`, async () => {
        const { swap } = await open(selector, method)
        await swap('#item-50', '<p class="on" id="item-50"><b>50</b></p>', 'outerMorph')
        await swap('#item-40', '<b class="on"><i></i></b><b></b>')
        await swap('#item-0', '<p class="on" id="new"><b></b><i></i></p>', 'beforebegin')
        await swap('#item-0', '<b></b><b></b>')
        await swap('#new', '', 'delete')
        await swap('#item-40', '<b>40</b>')
        await swap('#item-50', item(50), 'outerMorph')
      })

  it('writes a binding again that it has made since the last swap', async () => {
    const { swap, host, page, find } = await open('i')
    await swap('#item-5', '<b>new</b>')
    host.first('#item-6').sync(page.ui.toggleClass('late', () => true))
    await swap('#item-6', item(6), 'outerMorph')
    expect([...find('#item-6').classList]).to.have.members(['item', 'bound', 'late'])
  })
})
