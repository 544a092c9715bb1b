// The examples of the manual, with their own markup and scripts, under real input.
import { expect } from 'chai'
import { expectSoon, until } from '../support/dom.js'
import { load } from '../support/examples.js'
import { click, press, typeText } from '../support/input.js'
import { servePage } from '../support/pages.js'

it('counter', async () => {
  const { find, texts } = await load('counter')
  await click(find('button'))
  await expectSoon(() => texts('.count'), ['6'])
})

it('tabs', async () => {
  const { root, find } = await load('tabs')
  const state = () => [
    ...[...root.querySelectorAll('[role=tabpanel]:not([hidden]), [aria-selected=true]')].map((node) => node.id),
    document.activeElement.id,
  ]
  await click(find('#press-tab'))
  await expectSoon(state, ['press-tab', 'press', 'press-tab'])
  for (const [key, name] of Object.entries({ End: 'moka', ArrowRight: 'filter', ArrowLeft: 'moka', Home: 'filter' })) {
    await press(key)
    await expectSoon(state, [`${name}-tab`, name, `${name}-tab`])
  }
})

describe('lazy fragment', () => {
  async function loadFrom(source) {
    const example = await load('lazy-fragment')
    example.root.scrollIntoView()
    await until(() => example.root.textContent.includes('two working days'))
    example.root.setAttribute('src', source)
    return example
  }

  it('shows an error and the link again', async () => {
    const { texts } = await loadFrom(await servePage('gone', { status: 410 }))
    await expectSoon(() => texts('.error, a'), ['Read the shipping terms', 'Not loaded: the server answered 410.'])
  })

  it('refuses another origin', async () => {
    const { texts } = await loadFrom(`http://localhost:${location.port}/`)
    await expectSoon(() => texts('.error'), ['Not loaded: it is on another origin.'])
  })

  it('stops a fragment that includes itself', async () => {
    const path = `/fixtures/page/${crypto.randomUUID()}`
    const inner = `<lazy-fragment src="${path}#again"><div class="content">…</div><p class="error"></p></lazy-fragment>`
    const { texts } = await loadFrom(await servePage(inner, { path }))
    await expectSoon(() => texts('.error'), ['Not loaded: it includes itself.', ''])
  })

  it('aborts its request when it is removed', async () => {
    const original = window.fetch
    const { root } = await loadFrom('/slow')
    let signal
    window.fetch = (_, options) => new Promise(() => (signal = options.signal))
    try {
      await until(() => signal)
      expect(signal.aborted).to.equal(false)
      root.remove()
      expect(signal.aborted).to.equal(true)
    } finally {
      window.fetch = original
    }
  })
})

it('cart', async () => {
  const { find, texts } = await load('cart')
  expect(texts('price-tag')).to.eql(['€25.00', '€14.00', '€39.00'])
  find('input').focus()
  await press('ArrowUp')
  await expectSoon(() => texts('price-tag'), ['€37.50', '€14.00', '€51.50'])
  find('cart-item').insertAdjacentHTML('afterend', '<cart-item price="1"><input type="number" value="3"></cart-item>')
  find('select').value = 'de'
  find('select').dispatchEvent(new Event('change'))
  await expectSoon(() => texts('price-tag'), ['37,50 €', '14,00 €', '54,50 €'])
})

it('theme', async () => {
  const { find, texts } = await load('theme')
  await click(find('button'))
  await expectSoon(() => texts('b'), ['dark', 'dark'])
  await click(find('button'))
  await expectSoon(() => texts('b'), ['light', 'dark'])
})

it('rating', async () => {
  const { find, texts } = await load('rating')
  expect(find('form').checkValidity()).to.equal(false)
  await expectSoon(() => texts('output'), ['Choose one to five stars.'])
  await click(find('[aria-label="4 stars"]'))
  await click(find('[type=submit]'))
  await expectSoon(() => [texts('output'), texts('.lit').length], [['Sent stars=4'], 4])
  await click(find('[type=reset]'))
  await expectSoon(() => [texts('output'), texts('.lit').length, find('star-rating').validity.valid], [[''], 0, false])
})

it('search', async () => {
  const { root, find, texts } = await load('search')
  find('input').focus()
  await typeText('co')
  await expectSoon(() => texts('p, li'), ['2 found.', 'Colombia', 'Costa Rica'])
  root.setAttribute('src', await servePage('', { status: 500 }))
  await expectSoon(() => texts('p, li'), ['The search failed: the server answered 500.'])
})

it('todo', async () => {
  const { find, texts } = await load('todo')
  const serverRow = find('[data-key="2"]')
  find('form input').focus()
  await typeText('<b>Pour')
  await press('Enter')
  await expectSoon(() => texts('span'), ['Grind the beans', 'Boil the water', '<b>Pour', '2'])
  await click(serverRow.querySelector('input'))
  await click(find('li button'))
  await expectSoon(() => texts('span'), ['Boil the water', '<b>Pour', '1'])
  expect(find('li')).to.equal(serverRow)
})

it('character count', async () => {
  const { root, find, texts } = await load('character-count')
  root.limit = 3
  find('textarea').focus()
  await typeText('beans')
  await expectSoon(() => texts('.over span'), ['-2'])
})

it('dice', async () => {
  const { root, find, texts } = await load('dice')
  await until(() => find('ol') && root.matches(':defined'))
  await click(find('button'))
  await expectSoon(() => texts('li').length, 1)
  await click(find('button'))
  await expectSoon(() => texts('li').length, 2)
  expect([texts('b'), getComputedStyle(find('ol')).display]).to.eql([['Who makes the coffee?'], 'flex'])
})
