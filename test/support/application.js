// Drives an example application as its users would: in a real browser, over a connection that can go bad.
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import axe from 'axe-core'
import { expect } from 'chai'
import { LOOPBACK } from '../../scripts/loopback.mjs'
import { chosenEngines } from '../../scripts/testing/browsers.mjs'
import { freePort, startNetwork } from '../../scripts/testing/network.mjs'
import { openTab } from '../../scripts/testing/tabs.mjs'

/** Each engine with the minified library, and Chromium once more with the one that warns. */
export const RUNS = [...chosenEngines().map((engine) => [engine, false]), ['chromium', true]]

/** The ways in which a request fails before it reaches the application. */
export const FAULTS = [403, 500, 'cut']

/** Serves an application from a new database. `prepare(folder)` fills that folder, and returns `serve` and more. */
export async function startApplication(prepare) {
  const data = mkdtempSync(join(tmpdir(), 'uielement-example-'))
  const { serve, ...rest } = prepare(data)
  const port = await freePort()
  const server = serve(port, 'ignore')
  const exited = once(server, 'exit')
  const direct = `http://${LOOPBACK}:${port}`
  for (const deadline = Date.now() + 60_000; !(await fetch(direct).catch(() => {})); await delay(100))
    if (Date.now() > deadline || server.exitCode !== null) throw new Error('The application did not start')
  const network = await startNetwork(port)
  return {
    ...rest,
    network,
    base: network.base,
    async stop() {
      network.stop()
      server.kill()
      await exited
      rmSync(data, { recursive: true })
    },
  }
}

/** For each selector, what its visible matches show, with `|` between. */
const look = (selectors) =>
  selectors.map((selector) =>
    [...document.querySelectorAll(selector)]
      .filter((node) => node.matches('title, option') || node.checkVisibility())
      // biome-ignore lint/performance/useDomNodeTextContent: what the user sees is what counts
      .map((node) => (node.matches('input, textarea') ? node.value : node.innerText).replace(/\s+/g, ' ').trim())
      .join('|'),
  )

/** What a browser or Turbo logs by itself for a request that fails. Firefox's driver cannot read Turbo's bare error. */
const FAILED_REQUEST = /Failed to (load resource|fetch)|NetworkError|Load failed|^JSHandle@error$/

/** A tab with more to ask. While anything matches the selector `busy`, the page has not come to rest. */
export async function openVisitor(engine, busy) {
  const tab = await openTab(engine)
  const rests = () =>
    tab.until(
      (found) => document.readyState === 'complete' && !document.querySelector(found),
      `${busy}, :not(:defined)`,
    )
  return {
    ...tab,
    /** Waits until the page shows what is expected under each selector, and does so at rest. */
    async sees(expected) {
      const read = () => tab.read(look, Object.keys(expected)).catch(() => {})
      const isShown = async () => isDeepStrictEqual(await read(), Object.values(expected))
      for (const deadline = Date.now() + 15_000; Date.now() < deadline; await delay(50))
        if ((await isShown()) && (await rests()) && (await isShown())) return
      expect(await read()).to.eql(Object.values(expected))
    },
    /** Waits until the first match is inside the window. */
    seesOnScreen: (selector) =>
      tab.until((found) => {
        const { top, bottom, height } = document.querySelector(found).getBoundingClientRect()
        return height > 0 && top > -1 && bottom < innerHeight + 1
      }, selector),
    async passesAxe() {
      await tab.read((source) => {
        if (!window.axe) document.head.append(Object.assign(document.createElement('script'), { text: source }))
        window.violations = undefined
        window.axe.run().then(({ violations }) => {
          window.violations = violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`)
        })
      }, axe.source)
      expect(await tab.until(() => window.violations)).to.eql([])
    },
    /** What was logged, but for failed requests. */
    logged: () => tab.problems.filter((problem) => !FAILED_REQUEST.test(problem)),
  }
}

/** The elements of a Playwright page that reach beyond the window. */
export const overflowing = (page) =>
  page.evaluate(() =>
    [...document.body.querySelectorAll('*')]
      .filter((node) => node.getBoundingClientRect().right > innerWidth)
      .map((node) => node.cloneNode().outerHTML),
  )
