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
  await page.locator('review-form').getByRole('button', { name: 'Send' }).click()
  await shows(page, 'output', 'Choose one')
  await page.getByLabel('3 stars').press('Space')
  await page.waitForSelector('review-form output:empty', { state: 'attached' })
  await page.locator('review-form').getByRole('button', { name: 'Send' }).click()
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

it('counts and lists every page that matches, and goes to the first on Enter', async () => {
  const { page } = await site.open('state.html')
  await page.getByLabel('Search the manual').fill('element')
  await shows(page, 'site-search p', /\d+ pages found/)
  const count = await page.locator('site-search li').count()
  const expected = await page.evaluate(
    async () => (await (await import('./pagefind/pagefind.js')).search('element')).results.length,
  )
  expect([await page.innerText('site-search p'), count, count > 10]).to.eql([
    `${expected} pages found.`,
    expected,
    true,
  ])
  await page.getByLabel('Search the manual').fill('followSwaps')
  await page.keyboard.press('Enter')
  await page.waitForURL(`${site.base}api-helpers.html#followswaps`)
})

for (const files of ['pagefind.js', 'pagefind-entry.json*', 'index/*'])
  it(`says that the search has failed while ${files} does not load, and then recovers`, async () => {
    const { page } = await site.open('state.html')
    await page.route(`**/pagefind/${files}`, (route) => route.fulfill({ status: 503 }))
    await page.getByLabel('Search the manual').fill('follow')
    await shows(page, 'site-search p', 'could not be loaded')
    await page.unrouteAll()
    await page.getByLabel('Search the manual').fill('followSwaps')
    await shows(page, 'site-search li:first-child a', 'followSwaps')
  })

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 360, height: 740 },
]) {
  it(`stays on the page when Enter sends the form of a demo, at ${viewport.width} px`, async () => {
    const { page } = await site.open('tutorial.html', { viewport })
    for (const step of [4, 5, 6]) {
      await page.press(`[data-step="${step}"] input`, 'Enter')
      await shows(page, `[data-step="${step}"] .sent`, 'cups=2')
    }
    await page.goto(`${site.base}examples.html`)
    await page.press('confirm-action input', 'Enter')
    await shows(page, '.sent', 'note=Grind+it+fine')
    expect(page.url()).to.equal(`${site.base}examples.html`)
  })

  it(`keeps the demos in their place and width, at ${viewport.width} px`, async () => {
    const { page } = await site.open('examples.html', { viewport })
    const top = () => page.$eval('confirm-action', (found) => found.offsetTop)
    const before = await top()
    await page.fill('combo-box input', 'co')
    await shows(page, 'combo-box li', 'Colombia')
    expect(await top()).to.equal(before)
    await page.keyboard.press('Escape')
    for (const field of await page
      .locator('.demo :is(input:not([type]), [type=text], [type=search], textarea)')
      .all()) {
      await field.fill('long'.repeat(40))
      await field.press('Enter')
    }
    await shows(page, 'todo-list li', 'longlong')
    const wide = await page.$$eval('.demo', (all) => all.filter((demo) => demo.scrollWidth > demo.clientWidth))
    expect(wide).to.eql([])
  })

  it(`has a skip link, and its pages in four groups that fit the window, at ${viewport.width} px`, async () => {
    const { page } = await site.open('lists.html', { viewport })
    await page.keyboard.press('Tab')
    expect((await page.locator('.skip:focus').boundingBox()).y).to.be.at.least(0)
    await page.keyboard.press('Enter')
    await page.waitForSelector('main:focus')
    if (await page.isVisible('.jump')) await page.click('.jump')
    const groups = page.locator('#pages summary')
    expect(await groups.allTextContents()).to.eql(['Start', 'Guides', 'Recipes', 'Reference'])
    const { y, height } = await groups.last().boundingBox()
    expect(y + height).to.be.below(viewport.height)
    await groups.last().click()
    await page.locator('#pages').getByText('Warnings').click()
    await page.locator('.next a').click()
    await shows(page, '#pages [aria-current]', 'Limits')
  })
}

it('links each type of the package that a signature names', async () => {
  const { page } = await site.open('api-signals.html')
  await page.locator('#store ~ code-sample').first().getByRole('link', { name: 'StoreMethods' }).first().click()
  await page.waitForURL('**/api-types.html#storemethods')
  const names = [...(await page.locator('main h2').allTextContents())]
  for (const file of ['elements', 'bindings', 'helpers', 'signals', 'types']) {
    await page.goto(`${site.base}api-${file}.html`)
    const unlinked = await page.$$eval(':is(h2, h3) + p + code-sample code, td:first-child code', (all) =>
      all.flatMap((code) => {
        const own = code.textContent.match(/^(?:type|interface|const|class) (\w+)/)?.[1]
        for (const link of code.querySelectorAll('a')) link.textContent = ''
        const isParameter = (word) => code.textContent.includes(`<${word} extends`)
        return code.textContent.match(/\w+/g).filter((word) => word !== own && !isParameter(word))
      }),
    )
    expect([unlinked.length > 100, [...new Set(unlinked.filter((word) => names.includes(word)))]], file).to.eql([
      true,
      [],
    ])
  }
})
