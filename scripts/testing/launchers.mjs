import { chromeLauncher } from '@web/test-runner-chrome'
import { playwrightLauncher } from '@web/test-runner-playwright'
import { chromiumOptions, findProgram, hasPlaywrightBuild } from './browsers.mjs'
import { WebKitDriver } from './webkit-driver.mjs'

/** One page at a time: a background tab gets no animation frames. */
const concurrency = 1

/** The Web Test Runner launcher for an engine. */
export function createLauncher(engine) {
  if (engine === 'chromium') return playwrightLauncher({ concurrency, launchOptions: chromiumOptions() })
  if (hasPlaywrightBuild(engine)) return playwrightLauncher({ concurrency, product: engine })
  if (engine === 'webkit') return new WebKitDriver()
  // Playwright drives only its own Firefox. Puppeteer, behind this launcher, drives a stock one.
  const launcher = chromeLauncher({
    concurrency,
    launchOptions: { browser: 'firefox', executablePath: findProgram('firefox-esr') },
  })
  launcher.name = 'Firefox'
  return launcher
}

/** Lets tests press real keys and click with the real pointer. */
export const inputCommands = {
  name: 'input-commands',
  async executeCommand({ command, payload, session }) {
    if (command !== 'input') return
    const { keyboard, mouse } = session.browser.getPage(session.id)
    if (payload.text) await keyboard.type(payload.text)
    else if (payload.key) {
      const [key, ...modifiers] = payload.key.split('+').reverse()
      for (const modifier of modifiers) await keyboard.down(modifier)
      await keyboard.press(key)
      for (const modifier of modifiers) await keyboard.up(modifier)
    } else if (payload.twiceAt) {
      // Playwright and Puppeteer each have their own word.
      await mouse.click(...payload.twiceAt, { clickCount: 2, count: 2 })
    } else {
      await mouse.move(...payload.from)
      await mouse.down()
      await mouse.move(...payload.to)
      await mouse.up()
    }
    return true
  },
}
