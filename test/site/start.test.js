import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { it } from 'node:test'
import { expect } from 'chai'
import { chromium } from 'playwright'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'

it('serves the site on loopback, and reloads it when a page changes', { timeout: 90_000 }, async (context) => {
  const copy = mkdtempSync(join(tmpdir(), 'uielement-start-'))
  for (const name of ['dist', 'docs-src', 'scripts', 'src', 'index.ts', 'package.json', 'tsconfig.json'])
    cpSync(name, join(copy, name), { recursive: true })
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction')
  const server = spawn(process.execPath, ['scripts/start.mjs'], { cwd: copy, stdio: ['ignore', 'pipe', 'inherit'] })
  const browser = await chromium.launch(chromiumOptions())
  context.after(async () => {
    server.kill()
    await browser.close()
    rmSync(copy, { recursive: true })
  })

  // The message gives the address that the socket is really bound to.
  const [address] = /http:\S+/.exec(await once(server.stdout, 'data'))
  expect(new URL(address).hostname).to.equal('127.0.0.1')
  const page = await browser.newPage()
  const socket = page.waitForEvent('websocket')
  await page.goto(address)
  await socket
  await page.click('like-button button')
  await page.locator('.demo .count', { hasText: '6' }).waitFor()

  appendFileSync(join(copy, 'docs-src/index.md'), '\nA new paragraph.\n')
  await page.getByText('A new paragraph.').waitFor()
  expect(await page.textContent('.demo .count')).to.equal('5')
})
