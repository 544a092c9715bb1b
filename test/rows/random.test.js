// Random changes by the server and the client, against a plain model of the array and the page.
import { expect } from 'chai'
import fc from 'fast-check'
import { Idiomorph } from 'idiomorph'
import { followSwaps, fromRows, RESET, repeat, setText, whenUpdated } from 'uielement'
import { enhance, place } from '../support/dom.js'

let stop
before(() => {
  window.Idiomorph = Idiomorph
  stop = followSwaps()
})
after(() => stop())

const SERVER = ['append', 'prepend', 'replace', 'remove', 'morph', 'morph row', 'repeat']
const CLIENT = ['filter', 'filter', 'sort', 'add', 'delete', 'RESET', 'end fades']
const steps = fc.array(fc.tuple(fc.constantFrom(...SERVER, ...CLIENT), fc.nat(255)), { minLength: 8, maxLength: 20 })

/** A morph that brings a filtered-out row back, and lacks the one behind it. */
const FILTERED_MORPH = Object.entries({
  'end fades': 0,
  'morph row': 6,
  prepend: 0,
  append: 0,
  add: 0,
  filter: 163,
  morph: 4,
})

const key = (item) => item.id
const textsOf = (items) => items.map((item) => `${item.id}:${item.text}`).join(' ')
const without = (items, id) => items.filter((item) => item.id !== id)
const replacing = (items, next) => items.map((item) => (item.id === next.id ? next : item))
const viewOf = (items, { mask, isSorted }) =>
  items.filter(({ id }) => mask & (1 << (id % 8))).sort((first, second) => (isSorted ? second.id - first.id : 0))

async function play(actions, transition, hasIds) {
  const row = ({ id, text }) => `<li ${hasIds ? `id="row-${id}"` : ''} data-key="${id}">${text}</li>`
  const rows = (items) => items.map(row).join('')
  let count = 0
  const create = (id = ++count) => ({ id, text: `v${++count}` })
  const model = { server: [create(), create(), create()], view: { mask: 255, isSorted: false } }
  model.array = model.server
  const bind = (selections, item) => selections.self.sync(setText(() => item.get().text))
  const read = (element) => ({ id: Number(element.dataset.key), text: element.textContent })
  const host = enhance(
    `<ul>${rows(model.server)}</ul><template><li></li></template>`,
    (element) => {
      const shown = () => viewOf(element.get('items'), element.get('view'))
      element.first('ul').sync(repeat(shown, { key, template: 'template', bind, transition }))
    },
    { init: () => ({ items: fromRows('ul', { read, key }), view: model.view }) },
  )
  const list = host.firstChild
  const change = (both) => Object.assign(model, { server: both(model.server), array: both(model.array) })
  const endFades = () => document.getAnimations().map((animation) => animation.finish())
  await whenUpdated()

  for (const [index, [action, number]] of actions.entries()) {
    // The server reaches only rows that are in the page. Those that fade out count, although the client may have deleted them.
    const served = [...list.children].filter((child) => model.server.some(({ id }) => `${id}` === child.dataset.key))
    const inArray = served.filter((child) => model.array.some(({ id }) => `${id}` === child.dataset.key))
    const target = inArray[number % inArray.length]
    const next = create(target && /replace|row|repeat|remove/.test(action) ? Number(target.dataset.key) : undefined)
    if (action === 'append' || (action === 'repeat' && target)) {
      list.insertAdjacentHTML('beforeend', row(next))
      change((items) => [...without(items, next.id), next])
    } else if (action === 'prepend') {
      list.insertAdjacentHTML('afterbegin', row(next))
      change((items) => [next, ...items])
    } else if (target && (action === 'replace' || action === 'morph row')) {
      if (action === 'replace') target.outerHTML = row(next)
      else Idiomorph.morph(target, row(next))
      change((items) => replacing(items, next))
    } else if (target && action === 'remove') {
      target.remove()
      change((items) => without(items, next.id))
    } else if (action === 'morph') {
      const lost = model.server[number % (model.server.length + 1)]?.id
      change((items) => [...without(items, lost), next])
      Idiomorph.morph(list, rows(model.server), { morphStyle: 'innerHTML' })
    } else if (action === 'filter')
      host.set('view', (model.view = { ...model.view, mask: number % 4 ? number : number % 8 ? 0 : 255 }))
    else if (action === 'sort') host.set('view', (model.view = { ...model.view, isSorted: !model.view.isSorted }))
    else if (action === 'add') host.set('items', (items) => [...items, (model.array = [...model.array, next]).at(-1)])
    else if (action === 'delete') {
      const id = model.array[number % model.array.length]?.id
      model.array = without(model.array, id)
      host.set('items', (items) => without(items, id))
    } else if (action === 'RESET') {
      model.array = model.server
      host.set('items', RESET)
    } else if (action === 'end fades') endFades()
    await whenUpdated()
    const history = actions.slice(0, index + 1).join('; ')
    expect(textsOf(host.get('items')), history).to.equal(textsOf(model.array))
    expect(textsOf([...list.querySelectorAll('li:not([inert])')].map(read)), history).to.equal(
      textsOf(viewOf(model.array, model.view)),
    )
  }
  endFades()
  await new Promise((resolve) => setTimeout(resolve)).then(whenUpdated)
  expect(textsOf([...list.children].map(read))).to.equal(textsOf(viewOf(model.array, model.view)))
  host.remove()
}

for (const transition of [undefined, 'go'])
  it(`agrees with the model, ${transition ? 'with' : 'without'} transitions`, () => {
    place('<style>@keyframes go { to { opacity: 0 } } .go-leave { animation: go 100s }</style>')
    return fc.assert(
      fc.asyncProperty(steps, fc.boolean(), (actions, hasIds) => play(actions, transition, hasIds)),
      { seed: 27, numRuns: 25, endOnFailure: true, examples: [[FILTERED_MORPH, true]] },
    )
  })
