// The Django example as a customer uses it. One file, since its parts share the Python environment.
import { after, before, describe, it } from 'node:test'
import { setTimeout as delay } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import axe from 'axe-core'
import { expect } from 'chai'
import { chromium } from 'playwright'
import { chosenEngines, chromiumOptions } from '../../scripts/testing/browsers.mjs'
import { openTab } from '../../scripts/testing/tabs.mjs'
import { startShop } from './support.js'

/** For each selector, what its matches show, with `|` between. */
const look = (selectors) =>
  selectors.map((selector) =>
    [...document.querySelectorAll(selector)]
      .map((node) => (node.localName === 'input' ? node.value : node.textContent).replace(/\s+/g, ' ').trim())
      .join('|'),
  )

const RUNS = [...chosenEngines().map((engine) => [engine, false]), ['chromium', true]]

for (const [engine, isDebug] of RUNS)
  describe(`${engine}, ${isDebug ? 'with warnings' : 'from collected files'}`, () => {
    let shop
    let tab
    before(async () => {
      shop = await startShop(isDebug)
      tab = await openTab(engine)
    })
    after(() => tab.close().then(shop.stop))

    async function sees(expected) {
      const read = () => tab.read(look, Object.keys(expected)).catch(() => {})
      for (let tries = 0; tries < 300 && !isDeepStrictEqual(await read(), Object.values(expected)); tries++)
        await delay(50)
      expect(await read()).to.eql(Object.values(expected))
      await tab.until(
        () =>
          document.readyState === 'complete' && !document.querySelector('.htmx-request, .htmx-added, :not(:defined)'),
      )
    }
    const rows = (keys) =>
      tab.until(
        (wanted) => [...document.querySelectorAll('#products > li')].map((row) => row.dataset.key).join('') === wanted,
        keys,
      )

    it('filters the rows that it has loaded, and searches', async () => {
      await tab.visit(shop.base)
      await tab.click('#in-stock')
      await sees({ output: '3' })
      await tab.click('#more a')
      await sees({ output: '6' })
      await rows('124678')
      await tab.click('#in-stock')
      await rows('12345678')
      await tab.click('#more a')
      await sees({ output: '9', '#more a': '' })
      await tab.click('#in-stock')
      await tab.fill('[name=q]', 'light')
      await sees({ '#products a': 'Kenya, light|Panama, light', output: '2' })
      await tab.click('#in-stock')
      await rows('367')
    })

    it('opens a modal that the server fills, also from a row that was filtered out', async () => {
      await tab.click('[data-key="3"] a')
      await sees({ ':modal h1': 'Ethiopia, light' })
      await tab.press('Escape')
      await sees({ ':modal': '' })
      await tab.click('[data-key="7"] a')
      await tab.click(':modal article button')
      await sees({ ':modal': '', '#bags': '1' })
      await tab.click('[data-key="6"] button')
      await sees({ '#bags': '2' })
    })

    it('works after going back', async () => {
      await tab.click('#cart-link')
      await sees({ '.total': '€428.30' })
      await tab.back()
      await sees({ '[name=q]': 'light', output: '3', '#bags': '2' })
      await tab.click('#in-stock')
      await rows('67')
      await tab.click('[data-key="6"] a')
      await sees({ ':modal h1': 'Kenya, light' })
      await tab.press('Escape')
    })

    it("adds the cart up in the visitor's locale, and lets the server correct a quantity", async () => {
      await tab.click('#cart-link')
      await sees({ '.total': '€428.30' })
      await tab.click('[value=de]')
      await sees({ '.total': '428,30 €' })
      await tab.fill('[name=quantity-7]', '3')
      await tab.fill('[name=quantity-6]', '10')
      await sees({ '.amount': '158,00 €|1.237,50 €', '.total': '1.395,50 €' })
      await tab.click('#update')
      await sees({ 'cart-line input': '3|3', '.total': '1.284,90 €', '#bags': '6' })
      await tab.click('[value=fr]')
      await sees({ '[aria-current]': 'Français', '.total': '1 284,90 €' })
      await tab.fill('[name=quantity-6]', '0')
      await tab.click('#update')
      await sees({ 'cart-line input': '3', '.total': '1 237,50 €' })
      await tab.click('[value=en]')
      await sees({ '.total': '€1,237.50' })
      await tab.fill('[name=quantity-7]', '2')
      await tab.click('[name=checkout]')
      await sees({ h1: 'Checkout', '#bags': '2' })
      await tab.back()
      await sees({ 'cart-line input': '2', '.total': '€825.00' })
      await tab.click('[name=checkout]')
      await sees({ h1: 'Checkout' })
    })

    it("keeps what was entered through the server's errors, and stores what the customer saw", async () => {
      await tab.fill('[name=name]', 'A <b>Customer')
      await tab.fill('[name=email]', 'no address')
      await tab.click('.select2-selection')
      await tab.click('.select2-results__option[id$=IT]')
      await sees({ '.destination': 'to Italy' })
      await tab.fill('[name=cards-0-recipient]', 'Dropped')
      for (const recipient of ['Office', 'Home']) {
        await tab.click('.add')
        await tab.type(recipient)
      }
      await tab.click('form-set li button')
      await tab.fill('[name=cards-1-message]', 'Enjoy')
      await tab.click('#order')
      await sees({
        '.errorlist': 'Enter a valid email address.|This field is required.',
        ':focus': 'no address',
        'form-set li input': 'Office||Home|Enjoy',
        '.select2-selection__rendered': 'Italy',
        '.destination': 'to Italy',
      })
      expect(shop.lastOrder()).to.equal(null)

      await tab.fill('[name=email]', 'customer@example.com')
      await tab.click('.select2-selection')
      await tab.click('.select2-results__option[id$=AT]')
      await tab.click('form-set li button')
      await tab.click('.add')
      await tab.type('Club')
      await tab.fill('[name=cards-1-message]', 'Cheers')
      await tab.click('#order')
      await sees({ h1: 'Thank you, A <b>Customer' })
      expect(shop.lastOrder()).to.eql({
        customer: ['A <b>Customer', 'customer@example.com', 'AT'],
        lines: ['2 × Panama, light at 412.50'],
        cards: ['Home: Enjoy', 'Club: Cheers'],
      })
    })

    it('has logged nothing but the status of the refused order', () => {
      expect(tab.problems.filter((problem) => !problem.includes('422'))).to.eql([])
    })
  })

describe('the server', () => {
  let shop
  let browser
  before(async () => {
    shop = await startShop(false)
    browser = await chromium.launch(chromiumOptions())
  })
  after(() => browser.close().then(shop.stop))

  it('sells with JavaScript off', async () => {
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
    await page.click('#order')
    await page.waitForSelector('#thanks')
    expect(shop.lastOrder()).to.eql({
      customer: ['A Customer', 'customer@example.com', 'FR'],
      lines: ['4 × Peru, medium at 9.90'],
      cards: [],
    })
  })

  it('has accessible pages that load the library under its hashed name', async () => {
    const page = await browser.newPage()
    await page.goto(shop.base)
    await page.click('#products button')
    await page.locator('#bags', { hasText: '1' }).waitFor()
    for (const path of ['/', '/products/1/', '/cart/', '/checkout/']) {
      await page.goto(shop.base + path)
      await page.evaluate(axe.source)
      const { violations } = await page.evaluate(() => axe.run())
      expect(violations.map(({ id, nodes }) => `${path} ${id}: ${nodes.map((node) => node.target)}`)).to.eql([])
    }
    expect(await page.textContent('[type=importmap]')).to.match(/uielement\.min\.[\da-f]{12}\.js/)
  })

  it('refuses a post without its CSRF token', async () => {
    expect((await fetch(`${shop.base}/products/1/add/`, { method: 'POST' })).status).to.equal(403)
  })

  for (const command of ['-m ruff check', '-m ruff format --check', '-m mypy .', 'manage.py makemigrations --check'])
    it(`passes python ${command}`, () => expect(() => shop.run(...command.split(' '))).not.to.throw())
})
