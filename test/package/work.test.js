// The work for one counter, in calls. Counts are exact where times are not, so they can guard against a slow change.
import { it } from 'node:test'
import { expect } from 'chai'
import { chromium } from 'playwright'
import { bundle, programs } from '../../scripts/sizes.mjs'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'

const COUNT = 200
const BUDGETS = { enhance: { functions: 91, dom: 11 }, update: { functions: 35, dom: 5 } }

function countDomCalls() {
  window.domCalls = 0
  for (const { prototype } of [EventTarget, Node, CharacterData, Element, HTMLElement, Document])
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      for (const part of ['value', 'get', 'set']) {
        const own = descriptor[part]
        if (typeof own === 'function' && name !== 'constructor')
          descriptor[part] = function (...inputs) {
            domCalls++
            return own.apply(this, inputs)
          }
      }
      if (descriptor.configurable) Object.defineProperty(prototype, name, descriptor)
    }
}

it('keeps the function calls and DOM calls of a counter to their budgets', async (context) => {
  const browser = await chromium.launch(chromiumOptions())
  context.after(() => browser.close())
  const page = await browser.newPage()
  const session = await page.context().newCDPSession(page)
  await page.setContent('<x-counter count="1"><button></button><span>1</span></x-counter>'.repeat(COUNT))
  await page.evaluate(() => (window.counters = [...document.body.children]).length)
  await page.evaluate(countDomCalls)
  await session.send('Profiler.enable')
  await session.send('Profiler.startPreciseCoverage', { callCount: true })

  async function workOf(expression) {
    const wrapped = `domCalls = 0; ${expression}; new Promise(requestAnimationFrame).then(() => domCalls)`
    const { result } = await session.send('Runtime.evaluate', { expression: wrapped, awaitPromise: true })
    const scripts = (await session.send('Profiler.takePreciseCoverage')).result.filter(
      ({ url }) => url === 'counter.js',
    )
    const calls = scripts.flatMap((script) => script.functions).reduce((sum, { ranges }) => sum + ranges[0].count, 0)
    return { functions: Math.round(calls / COUNT), dom: Math.round(result.value / COUNT) }
  }
  const code = `${await bundle(programs.counter, { format: 'iife' })}\n//# sourceURL=counter.js`
  const setAll = (count) => workOf(`for (const counter of counters) counter.set('count', ${count})`)
  const enhance = await workOf(`eval(${JSON.stringify(code)})`)
  // The first write also records what the server rendered.
  await setAll(2)
  const work = { enhance, update: await setAll(3) }
  context.diagnostic(JSON.stringify(work))

  expect(await page.textContent('body')).to.equal('3'.repeat(COUNT))
  for (const [phase, budget] of Object.entries(BUDGETS))
    for (const kind in budget) expect(work[phase][kind], `${phase}, ${kind}`).to.be.within(1, budget[kind])
})
