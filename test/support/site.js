// The built site, served under a sub-path, and a Chromium to look at it.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { chromium } from 'playwright'
import { buildSite } from '../../scripts/site/build.mjs'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'

const PREFIX = '/some/sub-path/'
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' }

/** Builds and serves the site. `open` gives a page, and what it has logged as errors or warnings. */
export async function startSite() {
  const folder = mkdtempSync(join(tmpdir(), 'uielement-site-'))
  await buildSite(folder)
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1')
    const file = pathname.startsWith(PREFIX) && join(folder, pathname.slice(PREFIX.length))
    if (!file || !extname(file) || !existsSync(file)) return response.writeHead(404).end()
    response.writeHead(200, { 'content-type': `${TYPES[extname(file)]}; charset=utf-8` }).end(readFileSync(file))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const base = `http://127.0.0.1:${server.address().port}${PREFIX}`
  const browser = await chromium.launch(chromiumOptions())

  async function open(file, options) {
    const page = await browser.newPage(options)
    const problems = []
    page.setDefaultTimeout(15_000)
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()))
    if (file) await page.goto(base + file)
    return { page, problems }
  }

  async function stop() {
    await browser.close()
    server.close()
    rmSync(folder, { recursive: true })
  }
  return { folder, base, open, stop }
}
