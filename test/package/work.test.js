// The work for one counter, in DOM calls. Counts are exact where times are not, so they can guard against a slow change.
import { it } from 'node:test'
import { expect } from 'chai'
import { chromium } from 'playwright'
import { bundle, programs } from '../../scripts/sizes.mjs'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'

const COUNT = 200
const BUDGETS = { enhance: 11, update: 5 }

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

it('keeps the DOM calls of a counter to their budget', async (context) => {
  const browser = await chromium.launch(chromiumOptions())
  context.after(() => browser.close())
  const page = await browser.newPage()
  await page.setContent('<x-counter count="1"><button></button><span>1</span></x-counter>'.repeat(COUNT))
  await page.evaluate(() => (window.counters = [...document.body.children]).length)
  await page.evaluate(countDomCalls)

  const workOf = async (expression) =>
    Math.round(
      (await page.evaluate(`domCalls = 0; ${expression}; new Promise(requestAnimationFrame).then(() => domCalls)`)) /
        COUNT,
    )
  const code = await bundle(programs.counter, { format: 'iife' })
  const setAll = (count) => workOf(`for (const counter of counters) counter.set('count', ${count})`)
  const enhance = await workOf(`eval(${JSON.stringify(code)})`)
  // The first write also records what the server rendered.
  await setAll(2)
  const work = { enhance, update: await setAll(3) }
  context.diagnostic(JSON.stringify(work))

  expect(await page.textContent('body')).to.equal('3'.repeat(COUNT))
  for (const [phase, budget] of Object.entries(BUDGETS)) expect(work[phase], phase).to.be.within(1, budget)
})
