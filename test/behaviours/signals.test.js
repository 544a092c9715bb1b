// The behaviours that follow time, the viewport and storage.
import { expect } from 'chai'
import { debounced, effect, fromStorage, fromVisibility, setText, state, transition } from 'uielement'
import { enhance, expectSoon, expectWarnings, place, settle, takeErrors } from '../support/dom.js'
import { LIBRARY, openPage } from '../support/pages.js'

function watch(signal) {
  const seen = []
  return { seen, stop: effect(() => void seen.push(signal.get())) }
}

describe('transition', () => {
  const STYLE =
    '<style>@keyframes fade { to { opacity: 0 } } @keyframes grow { to { scale: 2 } } .fade-leave { animation: fade 99s } .fade-enter { animation: grow 99s }</style>'

  it('does not animate at start-up, hides after leaving, and can be reversed', async () => {
    place(STYLE)
    const host = enhance('<p hidden>text</p>', (element) => element.first('p').sync(transition('fade', 'open')), {
      init: () => ({ open: true }),
    })
    const panel = host.firstChild
    const look = () => `${panel.hidden} ${panel.className}`
    const seen = []
    for (const isOpen of [true, false, true, false]) seen.push([await settle(host.set('open', isOpen)), look()][1])
    expect(seen).to.eql(['false ', 'false fade-leave', 'false fade-enter', 'false fade-leave'])
    for (const animation of panel.getAnimations()) animation.finish()
    await expectSoon(look, 'true ')
  })

  it('does not wait for an endless animation', async () => {
    place(`${STYLE}<style>.spin-leave { animation: grow 1s infinite }</style>`)
    const host = enhance('<p>text</p>', (element) => element.first('p').sync(transition('spin', 'open')))
    await settle()
    await settle(host.set('open', false))
    expect([host.firstChild.hidden, host.firstChild.className]).to.eql([true, ''])
  })

  it('hides at once without an animation', async () => {
    const host = enhance('<p>text</p>', (element) => element.first('p').sync(transition('plain', 'open')))
    await settle()
    await settle(host.set('open', false))
    expect([host.firstChild.hidden, host.firstChild.className]).to.eql([true, ''])
  })
})

it('debounced follows a source at rest, and is up to date without a watcher', async () => {
  const query = state('')
  const rested = debounced(() => query.get(), 20)
  const { seen, stop } = watch(rested)
  for (const text of ['t', 'te', 'tea']) query.set(text)
  expect([seen, rested.get()]).to.eql([[''], ''])
  await expectSoon(() => seen, ['', 'tea'])
  query.set('mate')
  stop()
  expect(rested.get()).to.equal('mate')
  expect(() => debounced(query, 'soon')).to.throw(TypeError)
})

it('debounced starts its time anew with each change', async () => {
  const query = state('')
  const { seen, stop } = watch(debounced(query, 100))
  query.set('t')
  // Timers run in the order of their ends, so this holds however slow the machine is.
  await new Promise((resolve) => setTimeout(() => [query.set('te'), setTimeout(resolve, 70)], 60))
  expect(seen).to.eql([''])
  await expectSoon(() => seen, ['', 'te'])
  stop()
})

it('fromMedia follows the viewport, watched or not', async () => {
  const page = await openPage(LIBRARY)
  const wide = page.ui.fromMedia('(min-width: 500px)')
  const label = page.ui.createMemo(() => `${wide.get()}`)
  const seen = []
  const stop = page.ui.effect(() => void seen.push(wide.get()))
  page.frameElement.width = 600
  await expectSoon(() => [seen, label.get()], [[false, true], 'true'])
  stop()
  page.frameElement.width = 300
  await expectSoon(() => [wide.get(), label.get()], [false, 'false'])
})

it('fromVisibility follows the host, until that is removed', async () => {
  const host = enhance('text', () => {}, {
    attributes: 'style="position: fixed; top: 5px"',
    init: () => ({ seen: fromVisibility() }),
  })
  await expectSoon(() => host.get('seen'), true)
  host.style.top = '-500px'
  await expectSoon(() => host.get('seen'), false)
  host.style.top = '5px'
  await expectSoon(() => host.get('seen'), true)
  host.remove()
  expect(host.get('seen')).to.equal(false)
})

describe('fromStorage', () => {
  afterEach(() => localStorage.clear())

  // Users have stored such texts. Every later release must open them.
  it('opens format 1: plain JSON under exactly its name', () => {
    localStorage.setItem('settings', '{"theme":"dark","sizes":[1,2.5],"note":null}')
    localStorage.setItem('name', '"Ada"')
    expect([fromStorage('settings', {}).get(), fromStorage('name', '').get()]).to.eql([
      { theme: 'dark', sizes: [1, 2.5], note: null },
      'Ada',
    ])
  })

  it('stores nothing until it is set, and follows its namesakes and other pages', async () => {
    const [first, second] = [fromStorage('count', 0), fromStorage('count', 0)]
    const { seen, stop } = watch(second)
    expect(localStorage.length).to.equal(0)
    first.update((count) => count + 1)
    fromStorage('unrelated', 0).set(1)
    expect(localStorage.getItem('count')).to.equal('1')
    const other = await openPage('')
    other.localStorage.setItem('count', '7')
    await expectSoon(() => seen, [0, 1, 7])
    other.localStorage.clear()
    await expectSoon(() => seen, [0, 1, 7, 0])
    stop()
  })

  it('leaves text that is unreadable or of another type, and refuses to store such a value', () => {
    for (const text of ['{oops', '"5"', 'null', '{}']) {
      localStorage.setItem('tags', text)
      const tags = fromStorage('tags', [])
      expect(() => tags.set('a')).to.throw('"tags"')
      expect([tags.get(), localStorage.getItem('tags')]).to.eql([[], text])
    }
    expectWarnings('unreadable-storage')
  })

  it("yields a blank start to the server's content, stores nothing, and wins once it is stored", async () => {
    const note = () =>
      enhance('<b>From the server</b>', (host) => host.first('b').sync(setText('note')), {
        init: () => ({ note: fromStorage('note', '') }),
      })
    const first = note()
    await settle()
    expect([first.get('note'), first.textContent, localStorage.length]).to.eql([
      'From the server',
      'From the server',
      0,
    ])
    first.set('note', 'Mine')
    const second = note()
    await settle()
    expect([second.textContent, localStorage.getItem('note')]).to.eql(['Mine', '"Mine"'])
    first.set('note', '')
    const third = note()
    await settle()
    expect(third.textContent).to.equal('')
  })

  it('reads the storage for a write only in the states of that name', () => {
    let reads = 0
    const storage = { getItem: () => ++reads && null, setItem() {} }
    const stops = Array.from({ length: 50 }, (_, index) => watch(fromStorage(`item ${index}`, 0, { storage })).stop)
    reads = 0
    fromStorage('item 0', 0, { storage }).set(1)
    for (const stop of stops) stop()
    expect(reads).to.be.within(1, 5)
  })

  it('reports a blocked storage once, and works on', () => {
    const denied = () => expect.fail('denied')
    const count = fromStorage('blocked', 1, { storage: { getItem: denied, setItem: denied } })
    count.update((old) => old + 1)
    expect([count.get(), takeErrors().length]).to.eql([2, 1])
  })

  it('reports a full storage once, and works on', () => {
    const storage = { getItem: () => '1', setItem: () => expect.fail('full') }
    const count = fromStorage('count', 0, { storage })
    const { seen, stop } = watch(count)
    for (const value of [2, 3]) count.set(value)
    stop()
    expect([seen, takeErrors().length]).to.eql([[1, 2, 3], 1])
  })
})
