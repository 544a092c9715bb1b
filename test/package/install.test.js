// The package as users get it: packed, linted, installed outside the checkout, and run in a browser.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix, resolve } from 'node:path'
import { after, before, it } from 'node:test'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { build } from 'esbuild'
import { chromium } from 'playwright'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'
import { typeErrors } from '../support/compiler.js'

const scratch = mkdtempSync(join(tmpdir(), 'uielement-install-'))
// A copy, since packing builds dist/ anew while other tests read it.
const copy = join(scratch, 'checkout')
const run = (cwd, command, ...inputs) => execFileSync(command, inputs, { cwd, encoding: 'utf8', stdio: 'pipe' })
let tarball
let packed

before(() => {
  cpSync('.', copy, {
    recursive: true,
    filter: (path) => !/(^|[\\/])(node_modules|dist|docs|\.git|\.cache)$/.test(path),
  })
  run(copy, 'git', 'init')
  run(copy, 'git', 'add', '.')
  run(copy, 'git', '-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', 'commit', '-m', 'Copy')
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction')
  const [{ filename, files }] = Object.values(JSON.parse(run(copy, 'npm', 'pack', '--json')))
  tarball = join(copy, filename)
  packed = files.map((file) => file.path)
})

after(() => rmSync(scratch, { recursive: true, force: true }))

it('packs the build, the sources that its maps point to, and nothing else', () => {
  const needed = /^(dist\/.*\.(js|js\.map|d\.ts)|src\/.*\.ts|index\.ts|package\.json|README\.md|LICENSE)$/
  expect(packed.filter((path) => !needed.test(path))).to.eql([])
  expect(packed).to.include.members(['README.md', 'LICENSE', 'dist/uielement.min.js', 'dist/index.js.map'])
  for (const path of packed.filter((name) => name.endsWith('.js'))) {
    const map = posix.join(path, '..', /sourceMappingURL=(.*)/.exec(readFileSync(join(copy, path), 'utf8'))[1])
    const { sources } = JSON.parse(readFileSync(join(copy, map), 'utf8'))
    expect(packed).to.include.members([map, ...sources.map((source) => posix.join(map, '..', source))])
  }
})

it('passes publint', () => expect(run('.', 'npx', 'publint', 'run', tarball, '--strict')).to.include('All good'))

it('passes Are the Types Wrong', () => {
  expect(run('.', 'npx', 'attw', tarball, '--profile', 'esm-only')).to.include('uielement/signals')
})

async function installAndClick(name, source) {
  const project = join(scratch, name)
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source)
  expect(existsSync(join(project, 'node_modules/uhtml'))).to.equal(false)
  cpSync('test/types/consumers/like-button.ts', join(project, 'main.ts'))
  expect(typeErrors(['main.ts'], { cwd: project })).to.eql([])

  const { outputFiles } = await build({ entryPoints: [join(project, 'main.ts')], bundle: true, write: false })
  const browser = await chromium.launch(chromiumOptions())
  try {
    const page = await browser.newPage()
    await page.setContent('<like-button><button><span class="count">5</span></button></like-button>')
    await page.addScriptTag({ content: outputFiles[0].text })
    await page.click('button')
    await page.getByText('6').waitFor()
    expect(await page.textContent('.count')).to.equal('6')
  } finally {
    await browser.close()
  }
}

it('installs from the tarball, without uhtml, and runs a typed component', () => installAndClick('packed', tarball))

it('installs from a git URL, and runs a typed component', () => installAndClick('cloned', `git+${pathToFileURL(copy)}`))
