// A top-level tab in any engine, for tests that navigate. Playwright drives it where it can. Debian's Firefox needs
// Puppeteer, and WebKitGTK needs WebDriver, so the tests use only what all three offer.
import { setTimeout as delay } from 'node:timers/promises'
import playwright from 'playwright'
import puppeteer from 'puppeteer-core'
import { chromiumOptions, findProgram, hasPlaywrightBuild } from './browsers.mjs'
import { WebKitDriver } from './webkit-driver.mjs'

async function launch(engine) {
  if (engine === 'webkit' && !hasPlaywrightBuild(engine)) {
    const driver = new WebKitDriver()
    await driver.initialize()
    return [driver.getPage(), () => driver.stop()]
  }
  const browser =
    engine === 'chromium' || hasPlaywrightBuild(engine)
      ? await playwright[engine].launch(engine === 'chromium' ? chromiumOptions() : {})
      : await puppeteer.launch({ browser: 'firefox', executablePath: findProgram('firefox-esr') })
  return [await browser.newPage(), () => browser.close()]
}

function middleOf(selector) {
  const element = document.querySelector(selector)
  element?.scrollIntoView({ block: 'center' })
  const { x, y, width, height } = element?.getBoundingClientRect() ?? {}
  const point = [Math.round(x + width / 2), Math.round(y + height / 2)]
  return width && element.contains(document.elementFromPoint(...point)) && point
}

/** Opens a browser with one tab. Functions that it is given run in the page, with one argument. */
export async function openTab(engine) {
  const [page, close] = await launch(engine)
  /** What the page has logged as an error or a warning. WebDriver cannot tell. */
  const problems = []
  page.on?.('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()))
  page.on?.('pageerror', (error) => problems.push(error.message))
  const read = (reader, input) => page.evaluate(`(${reader})(${JSON.stringify(input)})`)
  /** Waits for a truthy result, also across a navigation. */
  async function until(reader, input) {
    for (const deadline = Date.now() + 20_000; Date.now() < deadline; await delay(25)) {
      // An element cannot leave the page in every engine.
      const plain = `(input) => { const found = (${reader})(input); return found instanceof Node || found }`
      const result = await read(plain, input).catch(() => undefined)
      if (result) return result
    }
    throw new Error(`Never true in ${engine}: ${reader} ${input ?? ''}`)
  }
  /** Aims after the next frame, in which the last action may still move things. */
  async function click(selector, times) {
    await read(() => {
      window.awaitsFrame = true
      requestAnimationFrame(() => requestAnimationFrame(() => delete window.awaitsFrame))
    }).catch(() => {})
    await until(() => !window.awaitsFrame)
    await clickAt(...(await until(middleOf, selector)), times)
  }
  async function clickAt(x, y, times = 1) {
    await page.mouse.move(x, y)
    for (let clickCount = 1; clickCount <= times; clickCount++) {
      await page.mouse.down({ clickCount })
      await page.mouse.up({ clickCount })
    }
  }
  return {
    close,
    problems,
    read,
    until,
    click,
    clickAt,
    doubleClick: (selector) => click(selector, 2),
    visit: (address) => page.goto(address),
    back: () => read(() => void history.back()),
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
    /** Replaces the text of a field, as a user would. */
    async fill(selector, text) {
      await click(selector)
      await read((found) => document.querySelector(found).select(), selector)
      await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'))
    },
  }
}
