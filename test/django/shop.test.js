// The Django example as a customer uses it. One file, since its parts share the Python environment.
import { after, afterEach, before, describe, it } from 'node:test'
import { expect } from 'chai'
import { chromium } from 'playwright'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'
import { FAULTS, openVisitor, overflowing, RUNS } from '../support/application.js'
import { startShop } from './support.js'

const RETRY = 'failure-notice p:not([hidden]) button'
const CARDS = 'ol [type=text]'

for (const [engine, isDebug] of RUNS)
  describe(`${engine}, ${isDebug ? 'with warnings' : 'from collected files'}`, () => {
    let shop
    let tab
    before(async () => {
      shop = await startShop(isDebug)
      tab = await openVisitor(engine, '.htmx-request, .htmx-added')
    })
    afterEach(() => Object.assign(shop.network, { latency: 0, fault: undefined }))
    after(() => tab.close().then(shop.stop))

    const rows = (keys) =>
      tab.until(
        (wanted) => [...document.querySelectorAll('#products > li')].map((row) => row.dataset.key).join('') === wanted,
        keys,
      )
    async function choose(country) {
      await tab.click('.select2-selection')
      await tab.click(`.select2-results__option[id$=${country}]`)
    }
    /** Lets an action fail in each way, with the page as it was, and then tries again on a good connection. */
    async function failsThenWorks(act, page) {
      for (const fault of FAULTS) {
        shop.network.fault = fault
        const sent = shop.network.requests.length
        await (fault === FAULTS[0] ? act() : tab.click(RETRY))
        await tab.sees({ [RETRY]: 'Try again', ...page })
        await tab.seesOnScreen(RETRY)
        expect(shop.network.requests.length).to.be.above(sent)
      }
      shop.network.fault = undefined
      await tab.click(RETRY)
    }
    /** Adds a bag as another tab would: with the same session, and unknown to the page. */
    async function addsElsewhere(id) {
      await tab.read((path) => {
        window.isAdded = false
        const body = new FormData(document.querySelector('footer form'))
        fetch(path, { method: 'POST', body }).then(({ ok }) => Object.assign(window, { isAdded: ok }))
      }, `/products/${id}/add/`)
      await tab.until(() => window.isAdded)
    }

    it('loads more rows once for a double click, keeps the focus, and filters', async () => {
      await tab.visit(shop.base)
      await tab.click('#in-stock')
      await tab.sees({ output: '3' })
      await tab.passesAxe()
      shop.network.latency = 500
      await tab.doubleClick('#more a')
      await tab.sees({ output: '6', ':focus': 'Load more' })
      await rows('124678')
      await tab.click('#in-stock')
      await rows('12345678')
      await failsThenWorks(() => tab.click('#more a'), { output: '8', '#more': 'Load more' })
      await tab.sees({ output: '9', '#more': 'That is all.', [RETRY]: '' })
    })

    it('shows the latest search, also when an older answer is slower or one fails', async () => {
      shop.network.latency = (path) => (path.endsWith('=da') ? 1500 : 0)
      await tab.fill('[name=q]', 'da')
      await tab.until(() => document.querySelector('[role=search].htmx-request'))
      await tab.fill('[name=q]', 'medium')
      await tab.sees({ '#products a': 'Colombia, medium|Peru, medium|Rwanda, medium' })
      await tab.click('#in-stock')
      shop.network.fault = 500
      await tab.fill('[name=q]', 'light')
      await tab.sees({ [RETRY]: 'Try again', output: '3', '[name=q]': 'light', title: 'Coffee · Roastery' })
      shop.network.fault = undefined
      await tab.click(RETRY)
      await tab.sees({ '#products a': 'Kenya, light|Panama, light', output: '2' })
      await tab.click('#in-stock')
      await rows('367')
    })

    it('opens a modal that the server fills, and closes it by Escape or a click outside', async () => {
      await tab.click('[data-key="3"] a')
      await tab.sees({ ':modal h1': 'Ethiopia, light', title: 'Coffee · Roastery' })
      await tab.passesAxe()
      await tab.press('Escape')
      await tab.sees({ ':modal': '' })
      shop.network.latency = 300
      await tab.doubleClick('[data-key="6"] a')
      await tab.sees({ ':modal h1': 'Kenya, light' })
      await tab.clickAt(2, 2)
      await tab.sees({ ':modal': '' })
    })

    it('says when an add fails or exceeds the stock, and leaves the modal open', async () => {
      await tab.click('[data-key="7"] a')
      await tab.sees({ ':modal h1': 'Panama, light' })
      await failsThenWorks(() => tab.click(':modal article button'), { ':modal h1': 'Panama, light', '#bags': '0' })
      await tab.sees({ ':modal': '', '#bags': '1', title: 'Coffee · Roastery' })
      shop.network.latency = 500
      for (const bags of [1, 2, 3]) {
        await tab.doubleClick('[data-key="6"] button')
        await tab.sees({ '[data-key="6"] [role=status]': `${bags} in your cart`, '#bags': `${bags + 1}` })
        shop.network.latency = 300
      }
      await tab.click('[data-key="6"] a')
      await tab.click(':modal article button')
      await tab.sees({ ':modal article [role=alert]': 'Not added: we have only 3.', '#bags': '4' })
      await tab.press('Escape')
    })

    it('works after going back', async () => {
      await failsThenWorks(() => tab.click('#cart-link'), { '[name=q]': 'light', output: '3' })
      await tab.sees({ '.total': '€459.90' })
      await tab.back()
      await tab.sees({ '[name=q]': 'light', output: '3', '#bags': '4' })
      await tab.click('#in-stock')
      await rows('67')
      await tab.click('[data-key="6"] a')
      await tab.sees({ ':modal h1': 'Kenya, light' })
      await tab.press('Escape')
    })

    it('prices whole bags alone, and tells a saved quantity from an unsaved one', async () => {
      await tab.click('#cart-link')
      await tab.sees({ '.total': '€459.90', '#state': '' })
      for (const [text, error] of [
        ['-1', 'Ensure this value is greater than or equal to 0.'],
        ['1.5', 'Enter a whole number.'],
      ]) {
        await tab.fill('[name=quantity-7]', text)
        await tab.sees({ '.amount': '€47.40', '.hint': 'Whole bags only', '.total': '', '#state': 'Not saved yet.' })
        await tab.click('[name=checkout]')
        await tab.sees({
          '.errorlist': error,
          'cart-line input': `3|${text}`,
          '#state': 'Not saved yet.',
          '#bags': '4',
        })
      }
      await tab.passesAxe()
      await tab.fill('[name=quantity-7]', '2.0')
      await failsThenWorks(() => tab.click('#update'), { 'cart-line input': '3|2.0', '#state': 'Not saved yet.' })
      await tab.sees({ 'cart-line input': '3|2', '.total': '€872.40', '#state': 'Your cart is saved.', '#bags': '5' })
    })

    it("adds the cart up in the visitor's locale, and keeps the focus when a line goes", async () => {
      await tab.click('[value=de]')
      await tab.sees({ '.total': '872,40 €' })
      await tab.fill('[name=quantity-7]', '3')
      await tab.fill('[name=quantity-6]', '10')
      await tab.sees({ '.amount': '158,00 €|1.237,50 €', '.total': '1.395,50 €' })
      await tab.click('#update')
      await tab.sees({ '.errorlist': 'We have only 3 in stock.', 'cart-line input': '10|3', '#bags': '5' })
      await tab.fill('[name=quantity-6]', '0')
      await tab.press('Enter')
      await tab.sees({ 'cart-line input': '3', '.total': '1.237,50 €', ':focus': 'Your cart is saved.' })
      await tab.click('[value=fr]')
      await tab.sees({ '[aria-current]': 'Français', '.total': '1 237,50 €' })
      await tab.click('[value=en]')
      await tab.sees({ '.total': '€1,237.50' })
      await tab.fill('[name=quantity-7]', '2')
      await failsThenWorks(() => tab.click('[name=checkout]'), { 'cart-line input': '2', '#bags': '3' })
      await tab.sees({ h1: 'Checkout', '#bags': '2' })
    })

    const entered = {
      '#checkout > div > input': 'A <b>Customer|no address',
      '.select2-selection__rendered': 'Italy',
      '.destination': 'to Italy',
      [CARDS]: 'Office||Home|Enjoy',
    }

    it('keeps the checkout form through going back and a change of language', async () => {
      await tab.fill('[name=name]', 'A <b>Customer')
      await tab.fill('[name=email]', 'no address')
      await choose('IT')
      await tab.fill('[name=cards-0-recipient]', 'Dropped')
      for (const recipient of ['Office', 'Home']) {
        await tab.click('#add-card')
        await tab.type(recipient)
      }
      await tab.click('[name=cards-0-DELETE]')
      await tab.sees({ ':focus': 'Add a card' })
      await tab.fill('[name=cards-2-message]', 'Enjoy')
      await tab.back()
      await tab.sees({ 'cart-line input': '2', '.total': '€825.00' })
      await tab.click('[name=checkout]')
      await tab.sees(entered)
      await tab.click('[value=de]')
      await tab.sees({ ...entered, '.total': '825,00 €' })
      await tab.click('[value=en]')
      await tab.sees({ ...entered, '.total': '€825.00' })
    })

    it("keeps what was entered through failures and the server's errors, with one named country field", async () => {
      await failsThenWorks(() => tab.click('#order'), { ...entered, title: 'Checkout · Roastery' })
      await tab.sees({
        ...entered,
        '.errorlist': 'Enter a valid email address.|This field is required.',
        ':focus': 'no address',
        'select:not(.select2-hidden-accessible)': '',
        '[role=combobox][aria-label="Country:"]:not([aria-labelledby]) > :first-child': 'Italy',
      })
      await tab.passesAxe()
      expect(shop.orders()).to.eql([])
    })

    it('refuses an order whose cart has changed in another tab, and shows the new amount', async () => {
      await tab.fill('[name=email]', 'customer@example.com')
      await choose('AT')
      await tab.fill('[name=cards-1-message]', 'Cheers')
      await addsElsewhere(8)
      await tab.click('#order')
      const refusal = 'Your cart has changed, and now comes to €834.90. Order again to confirm.'
      await tab.sees({ ':focus': refusal, '.total': '€834.90', '#bags': '3' })
      expect(shop.orders()).to.eql([])
    })

    it('shows on the screen what has sold out', async () => {
      shop.shell('Product.objects.filter(pk=8).update(stock=0)')
      await tab.click('#order')
      await tab.sees({ '.refusal': 'Sold out meanwhile: Peru, medium. Please update your cart.' })
      await tab.seesOnScreen('.refusal')
      shop.shell('Product.objects.filter(pk=8).update(stock=5)')
    })

    it('stores one order for a double click, as the customer saw it', async () => {
      shop.network.latency = 500
      await tab.doubleClick('#order')
      await tab.sees({
        h1: 'Thank you, A <b>Customer',
        'main > p': 'This goes to Austria, and the receipt to customer@example.com:|Total €834.90',
        'main li': '2 × Panama, light|1 × Peru, medium|Card for Office: Cheers|Card for Home: Enjoy',
        '#bags': '0',
      })
      await tab.passesAxe()
      expect(await tab.read(() => [location.pathname.split('/')[1], sessionStorage.length])).to.eql(['thanks', 0])
      expect(shop.orders()).to.eql([
        {
          customer: ['A <b>Customer', 'customer@example.com', 'AT'],
          lines: ['2 × Panama, light at 412.50', '1 × Peru, medium at 9.90'],
          cards: ['Office: Cheers', 'Home: Enjoy'],
        },
      ])
    })

    it('stores one order when the answer is lost and the customer tries again', async () => {
      await addsElsewhere(1)
      await tab.visit(`${shop.base}/checkout/`)
      await tab.sees({ '#checkout > div > input': '|', [CARDS]: '|' })
      await tab.fill('[name=name]', 'Another')
      await tab.fill('[name=email]', 'another@example.com')
      await choose('FR')
      shop.network.fault = 'lost'
      await tab.click('#order')
      await tab.sees({ [RETRY]: 'Try again', '[name=name]': 'Another' })
      shop.network.fault = undefined
      await tab.click(RETRY)
      await tab.sees({ h1: 'Thank you, Another' })
      expect(shop.orders().map(({ customer }) => customer[0])).to.eql(['A <b>Customer', 'Another'])
    })

    it('has logged nothing but failed requests', () => expect(tab.logged()).to.eql([]))
  })

describe('the server', () => {
  let shop
  let browser
  before(async () => {
    shop = await startShop(false)
    browser = await chromium.launch(chromiumOptions())
  })
  after(() => browser.close().then(shop.stop))

  it('sells with JavaScript off, and once for two posts at a time', async () => {
    const page = await browser.newPage({ javaScriptEnabled: false })
    await page.goto(shop.base)
    await page.getByText('Load more').click()
    await page.getByText('Peru, medium').click()
    await page.getByText('Add to cart').click()
    await page.fill('[name=quantity-8]', '4')
    await page.getByText('Check out').click()
    await page.fill('[name=name]', 'A Customer')
    await page.selectOption('[name=country]', 'France')
    await page.click('#order')
    expect(await page.innerText('.errorlist')).to.equal('This field is required.')
    await page.fill('[name=email]', 'customer@example.com')
    const form = await page.$eval('#checkout', (found) => Object.fromEntries(new FormData(found)))
    const answers = await Promise.all([1, 2].map(() => page.request.post(page.url(), { form })))
    await page.click('#order')
    await page.waitForSelector('#thanks')
    expect(answers.map((answer) => answer.url())).to.eql([page.url(), page.url()])
    expect(shop.orders()).to.eql([
      { customer: ['A Customer', 'customer@example.com', 'FR'], lines: ['4 × Peru, medium at 9.90'], cards: [] },
    ])
  })

  it('fits a phone, and loads the library under its hashed name', async () => {
    const page = await browser.newPage({ viewport: { width: 360, height: 640 } })
    await page.goto(shop.base)
    await page.click('#products button')
    await page.locator('#bags', { hasText: '1' }).waitFor()
    for (const path of ['/', '/products/1/', '/cart/', '/checkout/']) {
      await page.goto(shop.base + path)
      if (path === '/checkout/') await page.waitForSelector('.select2-selection')
      expect(await overflowing(page)).to.eql([])
    }
    expect(await page.textContent('[type=importmap]')).to.match(/uielement\.min\.[\da-f]{12}\.js/)
  })

  it('refuses a post without its CSRF token', async () => {
    expect((await fetch(`${shop.base}/products/1/add/`, { method: 'POST' })).status).to.equal(403)
  })

  for (const command of ['-m ruff check', '-m ruff format --check', '-m mypy .', 'manage.py makemigrations --check'])
    it(`passes python ${command}`, () => expect(() => shop.run(...command.split(' '))).not.to.throw())
})
