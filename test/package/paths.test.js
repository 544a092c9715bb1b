// architecture.md names the files that a click, a keystroke and a morph pass through. This traces them in Chromium.
import { readFileSync } from 'node:fs'
import { after, before, it } from 'node:test'
import { expect } from 'chai'
import { chromium } from 'playwright'
import { bundle } from '../../scripts/sizes.mjs'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'

const PROGRAM = `import { bindValue, followSwaps, setText, UIElement } from './index.ts'
  followSwaps()
  class Traced extends UIElement {
    connectedCallback() {
      this.all('button').on('click', () => this.set('text', 'set ' + Math.random()))
      this.all('b').sync(setText('text'))
      this.all('input').sync(bindValue('note'))
    }
  }
  Traced.define('x-traced')`

/** Each runs once to warm up, and once more while it is traced. */
const ACTIONS = {
  'One click': "document.querySelector('button').click()",
  'One keystroke': "document.querySelector('input').focus(); document.execCommand('insertText', false, 'a')",
  'One morph': "Idiomorph.morph(document.querySelector('x-traced'), '<x-traced><button></button><b>1</b></x-traced>')",
}

let browser
before(async () => {
  browser = await chromium.launch(chromiumOptions())
})
after(() => browser.close())

async function filesRunBy(action) {
  const code = await bundle(PROGRAM, { format: 'iife', minify: false, define: { DEVELOPMENT: 'false' } })
  // esbuild heads each module with its path.
  const starts = [...code.matchAll(/^ *\/\/ (?:src\/)?(\S+\.ts|<stdin>)$/gm)]
  const page = await browser.newPage()
  const session = await page.context().newCDPSession(page)
  const run = (expression) =>
    page.evaluate(`${expression}; new Promise((done) => setTimeout(requestAnimationFrame, 50, done))`)
  await page.setContent('<x-traced><button></button><b>1</b></x-traced><x-traced><input name="note"></x-traced>')
  await page.addScriptTag({ path: 'node_modules/idiomorph/dist/idiomorph.js' })
  await session.send('Profiler.enable')
  await session.send('Profiler.startPreciseCoverage', { callCount: true })
  await page.addScriptTag({ content: `${code}\n//# sourceURL=traced.js` })
  await run(ACTIONS['One click'])
  await run(action)
  await session.send('Profiler.takePreciseCoverage')
  await run(action)
  const { functions } = (await session.send('Profiler.takePreciseCoverage')).result.find(
    ({ url }) => url === 'traced.js',
  )
  const files = functions
    .filter(({ ranges: [whole] }) => whole.count)
    .map(({ ranges: [whole] }) => starts.findLast(({ index }) => index < whole.startOffset)[1])
  return [...new Set(files)].filter((file) => file.endsWith('.ts') && !file.startsWith('signals/')).sort()
}

for (const [heading, action] of Object.entries(ACTIONS))
  it(`"${heading}" names each file outside the engine that runs, and no other`, async () => {
    const section =
      readFileSync('docs-src/architecture.md', 'utf8').split(`## ${heading}\n`)[1]?.split('\n## ')[0] ?? ''
    const named = new Set(section.match(/(?<=`)(?!signals\/)[\w/-]+\.ts(?=`)/g))
    expect([...named].sort().join(' ')).to.equal((await filesRunBy(action)).join(' '))
  })
