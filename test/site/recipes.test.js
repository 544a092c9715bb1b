// Each recipe of the manual, as it stands there, under real input and a server that is slow or fails.
import { after, afterEach, before, it } from 'node:test'
import { expect } from 'chai'
import { chromium } from 'playwright'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'
import { blocksOf, bundleBlock } from './blocks.js'

const BASE = 'http://localhost'
const blocks = blocksOf('docs-src/recipes.md')
const tried = new Set()

let browser
let page
let problems
/** The requests to the server that wait for the test's answer. */
let requests
before(async () => {
  browser = await chromium.launch(chromiumOptions())
})
after(() => browser.close())
afterEach(() => page.close())

/** Opens the recipe under `heading`, beside a swap library. */
async function open(heading, library = 'htmx.org', options) {
  const [markup, script] = blocks.filter((block) => block.heading === heading).map((block) => block.text)
  const start = `import '${library}'; import * as ui from 'uielement'; ui.followSwaps(); window.ui = ui`
  const code = await bundleBlock(`${start}\n${script ?? ''}`, 'js')
  const head =
    '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="/recipe.js"></script>'
  tried.add(heading)
  page = await browser.newPage(options)
  page.setDefaultTimeout(10_000)
  ;[problems, requests] = [[], []]
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => message.text().includes('status of') || problems.push(message.text()))
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url())
    if (pathname === '/notes') return void requests.push(route)
    if (pathname === '/recipe.js') return route.fulfill({ contentType: 'text/javascript', body: code })
    return route.fulfill({ contentType: 'text/html', body: `${head}<body><h1>${pathname}</h1>${markup}` })
  })
  await page.goto(`${BASE}/first`)
}

/** Waits for a match, and then expects that nothing was logged. */
async function sees(selector) {
  await page.waitForSelector(selector)
  expect(problems).to.eql([])
}

async function requestCount(count) {
  while (requests.length < count) await page.waitForRequest('**/notes*', { timeout: 100 }).catch(() => {})
}

/** Answers the next request, and returns it. */
async function answer(status, body = '') {
  await requestCount(1)
  const route = requests.shift()
  await route.fulfill({ status, body, contentType: 'text/html' })
  return route.request()
}

const stored = () => page.evaluate(() => Object.values(localStorage))
const isGuarded = () =>
  page.evaluate(() => ui.whenUpdated().then(() => !dispatchEvent(new Event('beforeunload', { cancelable: true }))))

it('shows that it is sending, once for a double click, until the request ends', async () => {
  await open('A button that shows that it is sending')
  for (const status of [500, 200]) {
    await page.dblclick('button')
    await sees('[aria-disabled=true]:focus:text-is("Sending…")')
    await answer(status)
    await sees('[aria-disabled=false]:text-is("Send")')
    expect(requests).to.eql([])
  }
})

it('keeps a draft through a reload and a failure, and guards it until it is saved', async () => {
  await open('A draft with a leave guard')
  page.on('dialog', (dialog) => dialog.accept())
  expect(await isGuarded()).to.equal(false)
  await page.fill('textarea', 'Mine')
  await page.reload()
  expect([await isGuarded(), await page.inputValue('textarea')]).to.eql([true, 'Mine'])
  const form = await page.innerHTML('post-draft')
  const saved = (text) => form.replace('Saved text', text)
  await page.click('button')
  await answer(500, form)
  await sees('form:not(.htmx-request)')
  await page.click('button')
  await page.fill('textarea', 'Mine, and more')
  await answer(200, saved('Mine'))
  await sees('form:not(.htmx-request)')
  expect([await isGuarded(), await stored()]).to.eql([true, ['"Mine, and more"']])
  await page.click('button')
  await answer(200, saved('Mine, and more'))
  await sees('form:not(.htmx-request)')
  expect([await isGuarded(), await stored(), await page.inputValue('textarea')]).to.eql([false, [], 'Mine, and more'])
})

it('asks before a Turbo visit, and drops the draft when the answer replaces the page', async () => {
  await open('A draft with a leave guard', '@hotwired/turbo')
  await page.fill('textarea', 'Mine')
  await page.evaluate(() => ui.whenUpdated())
  const [question] = await Promise.all([
    page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.message())),
    page.evaluate(() => Turbo.visit('/other')),
  ])
  await page.click('button')
  await answer(201, '<script type="module" src="/recipe.js"></script><h1>Saved</h1>')
  await sees('h1:text-is("Saved")')
  expect([question, await stored()]).to.eql(['Leave without saving?', []])
})

it('keeps a filter in the address', async () => {
  await open('A filter in the address')
  await page.fill('input', 'ken')
  await page.waitForURL('**/first?q=ken')
  await page.reload()
  await sees('li[hidden] + li:not([hidden])')
  expect(await page.inputValue('input')).to.equal('ken')
})

it('submits once when typing rests, and shows the latest answer', async () => {
  await open('Auto-submit')
  await page.fill('input', 'old')
  await requestCount(1)
  await page.evaluate(() => [...' and new'].map((letter) => document.execCommand('insertText', false, letter)))
  await requestCount(2)
  requests.reverse()
  expect((await answer(200, 'New')).url()).to.match(/q=old(\+|%20)and(\+|%20)new$/)
  await answer(200, 'Old')
  await sees('form:not(.htmx-request) + output:text-is("New")')
  expect(requests).to.eql([])
})

it('toggles at once, and takes that back on failure', async () => {
  await open('An optimistic toggle')
  for (const [status, wanted, shown] of [
    [500, true, '[aria-pressed=false]) + p:not([hidden])'],
    [200, true, '[aria-pressed=true]) + p[hidden]'],
    [422, false, '[aria-pressed=true]) + p:not([hidden])'],
  ]) {
    await page.dblclick('button')
    await sees(`[aria-pressed=${wanted}]`)
    expect((await answer(status)).postData()).to.include(`"starred"\r\n\r\n${wanted}`)
    await sees(`star-toggle:has(form:has(${shown})`)
    await page.waitForFunction(() => document.querySelector('star-toggle').get('status') !== 'pending')
    expect(requests).to.eql([])
  }
})

it('offers the towns of the chosen country', async () => {
  await open('A dependent select')
  await page.selectOption('[name=town]', 'Lima')
  await page.selectOption('[name=country]', 'Kenya')
  await sees('[name=town]:has-text("Nyeri")')
  expect(await page.locator('[name=town] option').allTextContents()).to.eql(['Any town', 'Nyeri'])
  expect(await page.inputValue('[name=town]')).to.equal('')
})

it('grows and shrinks a textarea', async () => {
  await open('A textarea that grows')
  const measure = async (text) => {
    await page.fill('textarea', text)
    await page.evaluate(() => ui.whenUpdated())
    return page.$eval('textarea', (field) => [field.clientHeight, field.scrollHeight])
  }
  const [[tall, needed], [short]] = [await measure(`one\n<b>two\n${'long'.repeat(99)}\n`), await measure('one')]
  expect([tall === needed, tall > short * 2, problems]).to.eql([true, true, []])
})

it('has its menu closed after going back', async () => {
  await open('State that must not survive going back', '@hotwired/turbo')
  await page.click('button')
  await page.click('a')
  await sees('h1:text-is("/other")')
  await page.goBack()
  await sees('h1:text-is("/first") + site-menu:has([hidden])')
  // The driver turns the browser's own cache off.
  await page.click('button')
  await sees('nav')
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))
  await sees('site-menu:has([hidden])')
})

it('binds the rows of a table, and one that comes later', async () => {
  await open('Behaviour on a row or a form')
  await page.click('#kenya')
  await sees('#kenya.chosen')
  await page.$eval('tbody', (body) => body.insertAdjacentHTML('beforeend', '<tr id="new"><td>New'))
  await page.click('#new')
  await sees('#kenya:not(.chosen) + #new.chosen')
})

it('counts on in a permanent element', async () => {
  await open('Permanent elements', '@hotwired/turbo')
  await page.click('button')
  await page.click('a')
  await sees('h1:text-is("/other")')
  await page.click('button')
  await sees('button:text-is("2")')
})

for (const [way, options] of [
  ['with the mouse', {}],
  // SortableJS goes by the user agent.
  ['as on an iPhone', { userAgent: 'iPhone' }],
])
  it(`sorts by drag ${way}, and keeps that order through a morph`, async () => {
    await open('Sorting by drag', 'htmx.org', options)
    const served = await page.innerHTML('form')
    await page.evaluate(() => ui.whenUpdated())
    const { x, y, height } = await page.locator('li').first().boundingBox()
    await page.mouse.move(x + 5, y + height / 2)
    await page.mouse.down()
    await page.mouse.move(x + 5, y + height, { steps: 5 })
    await sees('.sortable-ghost')
    await page.mouse.move(x + 5, y + height * 2 - 2, { steps: 10 })
    await sees('[data-key=kenya] + [data-key=peru]')
    await page.mouse.up()
    await page.waitForFunction(() => `${document.querySelector('bean-order').get('order')}` === 'kenya,peru')
    const morphed = page.evaluate(() => htmx.ajax('GET', '/notes', { target: 'form', swap: 'innerMorph' }))
    await answer(
      200,
      served.replace('<ol>', '<ol><li data-key="new"><input type="hidden" name="order[]" value="new"></li>'),
    )
    await morphed
    const sent = await page.$eval('form', (form) => new FormData(form).getAll('order[]'))
    expect([sent, problems]).to.eql([['kenya', 'peru', 'new'], []])
  })

it('has a popover at its button, one open question and a modal dialog, with no script', async () => {
  await open('What the platform does')
  await page.click('[popovertarget]')
  const [button, tip] = await Promise.all(['[popovertarget]', '#tip'].map((found) => page.locator(found).boundingBox()))
  expect([tip.x, tip.y]).to.eql([button.x, button.y + button.height])
  await page.keyboard.press('Escape')
  for (const summary of await page.locator('summary').all()) await summary.click()
  await sees('details:not([open]) + details[open]')
  await page.click('[commandfor]')
  await sees(':modal :focus')
  await page.keyboard.press('Escape')
  await sees('[commandfor]:focus')
})

it('has tried every recipe', () =>
  expect([...tried]).to.have.members([...new Set(blocks.map((block) => block.heading))]))
