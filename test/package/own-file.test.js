// The manual's command that makes one file from a list of exports, run as it is printed.
import { execSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { resolve } from 'node:path'
import { it } from 'node:test'
import { expect } from 'chai'
import { chromium } from 'playwright'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'

it('makes a single file that has the listed exports alone, and binds a field', async (test) => {
  const [, command] = /```sh\n(echo .*?)```/s.exec(readFileSync('docs-src/getting-started.md', 'utf8'))
  // Inside the clone, where npx finds esbuild.
  const folder = resolve('.cache/own-file')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  symlinkSync(resolve('dist'), `${folder}/dist`, 'junction')
  execSync(command, { cwd: folder, stdio: 'pipe' })
  const code = readFileSync(`${folder}/uielement.custom.js`, 'utf8')
  expect(code.length).to.be.below(0.6 * readFileSync('dist/uielement.min.js').length)

  const browser = await chromium.launch(chromiumOptions())
  test.after(() => browser.close())
  const page = await browser.newPage()
  await page.setContent('<name-tag><input value="Ada"><output></output></name-tag>')
  const names = await page.evaluate(async (text) => {
    const library = await import(URL.createObjectURL(new Blob([text], { type: 'text/javascript' })))
    class NameTag extends library.UIElement {
      connectedCallback() {
        this.first('input').sync(library.bindValue('name'))
        this.first('output').sync(library.setText('name'))
      }
    }
    NameTag.define('name-tag')
    return Object.keys(library)
  }, code)
  expect(names).to.eql(['UIElement', 'bindValue', 'followSwaps', 'setText', 'show'])
  await page.fill('input', 'Grace')
  await page.locator('output', { hasText: 'Grace' }).waitFor()
})
