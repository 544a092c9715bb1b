// The built site under real clicks and keys. test/examples has the cases for each example, in three engines.
import { after, before, it } from 'node:test'
import axe from 'axe-core'
import { expect } from 'chai'
import { startSite } from '../support/site.js'

let site
before(async () => {
  site = await startSite()
})
after(() => site.stop())

/** Waits until a visible match of `selector` has the text. */
const shows = (page, selector, text) => page.locator(selector).filter({ hasText: text, visible: true }).waitFor()

it('runs the examples of the home page, and copies a source', async () => {
  const { page, problems } = await site.open('index.html', { permissions: ['clipboard-read', 'clipboard-write'] })
  await page.click('like-button button')
  await shows(page, '.demo .count', '6')
  await page.click('#press-tab')
  await page.keyboard.press('ArrowRight')
  await shows(page, '.demo [role=tabpanel]', 'Moka')
  await page.getByLabel('Dark roast').fill('3')
  await page.getByLabel('Number format').selectOption('de')
  await shows(page, '.demo .total', '67,00')

  await page.getByRole('tab', { name: 'counter.html' }).click()
  await page.click('[data-file="counter/counter.html"] button')
  await shows(page, 'code-sample button', 'Copied')
  expect(await page.evaluate(() => navigator.clipboard.readText())).to.match(/^<like-button>/)
  expect(problems).to.eql([])
})

it('runs the examples of their own page', async () => {
  const { page, problems } = await site.open('index.html')
  await page.locator('main').getByRole('link', { name: 'Examples' }).click()
  await page.locator('lazy-fragment').scrollIntoViewIfNeeded()
  await shows(page, 'lazy-fragment', 'two working days')
  await page.getByRole('button', { name: 'Dark cards' }).click()
  await shows(page, 'themed-card', 'This card is dark')
  await page.getByRole('button', { name: 'Send' }).click()
  await shows(page, 'output', 'Choose one')
  await page.getByLabel('3 stars').press('Space')
  await page.getByRole('button', { name: 'Send' }).click()
  await shows(page, 'output', 'stars=3')
  await page.getByLabel('Find an origin').pressSequentially('ken')
  await shows(page, 'search-box', /1 found.\s+Kenya/)
  await page.getByLabel('New task').fill('Pour')
  await page.keyboard.press('Enter')
  await shows(page, 'todo-list p', '2 to do')
  await page.getByLabel('Gift note').pressSequentially('Hello')
  await shows(page, 'character-count p', '15')
  await page.locator('dice-cup').scrollIntoViewIfNeeded()
  await page.locator('dice-cup ol').waitFor({ state: 'attached' })
  await page.getByRole('button', { name: 'Roll' }).click()
  await shows(page, 'dice-cup li', /[1-6]/)
  expect(problems).to.eql([])
})

it('runs each step of the tutorial', async () => {
  const { page, problems } = await site.open('tutorial.html')
  const step = (number, selector) => `[data-step="${number}"] ${selector}`
  await shows(page, step(1, 'output'), '30')
  for (const [number, grams] of [
    [2, '45'],
    [3, '54'],
    [4, '54'],
  ]) {
    await page.click(step(number, 'button'))
    await shows(page, step(number, 'output'), grams)
  }
  await page.click(step(5, 'button'))
  for (const number of [5, 6]) {
    await page.selectOption(step(number, 'select'), 'Peru')
    await shows(page, step(number, 'output'), '36 g of Peru')
  }
  expect(problems).to.eql([])
})

it('searches without another host, and leads to the heading by keyboard', async () => {
  const { page, problems } = await site.open()
  const requests = []
  page.on('request', (request) => requests.push(request.url()))
  await page.goto(`${site.base}state.html`)
  await page.getByLabel('Search the manual').fill('qqqzzz')
  await shows(page, 'site-search p', 'No pages found.')
  await page.getByLabel('Search the manual').fill('followSwaps')
  await shows(page, 'site-search li:first-child a', 'followSwaps')
  await page.evaluate(axe.source)
  expect((await page.evaluate(() => axe.run('header'))).violations).to.eql([])
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await page.waitForURL(`${site.base}api-helpers.html#followswaps`)
  expect([requests.filter((url) => !url.startsWith(site.base)), problems]).to.eql([[], []])
})

it('has its pages in four groups, which a phone reaches too', async () => {
  const { page } = await site.open('index.html', { viewport: { width: 360, height: 740 } })
  expect(await page.locator('#pages h2').allTextContents()).to.eql(['Start', 'Guides', 'Recipes', 'Reference'])
  await page.click('.jump')
  await page.locator('#pages').getByText('Lists').click()
  await page.locator('.next a').click()
  await shows(page, '#pages [aria-current]', 'Forms')
})
