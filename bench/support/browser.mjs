// Runs a scenario in a fresh Chromium page, bundled as a user's bundler would.
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { chromium } from 'playwright'
import { chromiumOptions, installEngines } from '../../scripts/testing/browsers.mjs'

const local = (path) => fileURLToPath(new URL(path, import.meta.url))

/** Where to write a CPU profile of each page's run. The bundle then keeps its names. */
const profilePath = process.env.PROFILE

async function bundle(scenario, contender) {
  const { outputFiles } = await build({
    stdin: {
      // The hand-driven frames must be in place before a contender can take hold of the real ones.
      contents: `import './support/page.js'
        import * as contender from './${contender}'
        export const run = async (input) => (await import('./${scenario}')).run(contender, input)`,
      resolveDir: local('..'),
    },
    alias: { uielement: local(profilePath ? '../../index.ts' : '../../dist/index.js') },
    define: { DEVELOPMENT: 'false' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: !profilePath,
    write: false,
    logLevel: 'error',
  })
  return outputFiles[0].text
}

async function runPage(browser, origin, input) {
  const page = await browser.newPage()
  const session = await page.context().newCDPSession(page)
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  await page.exposeFunction('usedHeap', async () => {
    await session.send('HeapProfiler.collectGarbage')
    return (await session.send('Runtime.getHeapUsage')).usedSize
  })
  await page.goto(origin)
  // Starting a page keeps the browser's other processes busy for a moment.
  await page.waitForTimeout(500)
  const isProfiled = profilePath && !input.weighs
  if (isProfiled) {
    await session.send('Profiler.enable')
    await session.send('Profiler.setSamplingInterval', { interval: 100 })
    await session.send('Profiler.start')
  }
  const figures = await page.evaluate(async (value) => (await import('/bundle.js')).run(value), input)
  if (isProfiled) writeFileSync(profilePath, JSON.stringify((await session.send('Profiler.stop')).profile))
  await page.close()
  if (errors.length) throw new Error(errors[0])
  return figures
}

/** Calls `use` with a function `(scenario, contender, input)` that resolves to the scenario's figures. */
export async function withBrowser(use) {
  installEngines(['chromium'])
  const bundles = new Map()
  let script
  const server = createServer((request, response) => {
    const isScript = request.url === '/bundle.js'
    response.writeHead(200, {
      'content-type': isScript ? 'text/javascript' : 'text/html',
      // An isolated page gets a clock of 5 µs instead of 100.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    })
    response.end(isScript ? script : '<!doctype html><main hidden></main>')
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const browser = await chromium.launch(chromiumOptions())
  try {
    await use(
      async (scenario, contender, input) => {
        if (!bundles.has(contender)) bundles.set(contender, await bundle(scenario, contender))
        script = bundles.get(contender)
        return runPage(browser, `http://127.0.0.1:${server.address().port}`, input)
      },
      `Chromium ${browser.version().split('.')[0]}`,
    )
  } finally {
    await browser.close()
    server.close()
  }
}
