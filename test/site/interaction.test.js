// The built site under real clicks and keys. test/examples has the cases for each example, in three engines.
import { after, before, it } from 'node:test'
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

  await page.locator('summary').first().click()
  await page.getByRole('tab', { name: 'counter.html' }).click()
  await page.click('[data-file="counter/counter.html"] button')
  await shows(page, 'code-sample button', 'Copied')
  expect(await page.evaluate(() => navigator.clipboard.readText())).to.match(/^<like-button>/)
  expect(problems).to.eql([])
})

it('runs the examples of their own page', async () => {
  const { page, problems } = await site.open('index.html')
  await page.locator('nav').getByText('Examples').click()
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
  await page.getByRole('button', { name: 'Roll' }).click()
  await shows(page, 'dice-cup li', /[1-6]/)
  expect(problems).to.eql([])
})
