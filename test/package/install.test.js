// The package as users get it: packed, linted, installed outside the checkout, and run in a browser.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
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
  for (const path of packed.filter((name) => name.endsWith('.js') && !/uielement\.|manifest/.test(name))) {
    const map = posix.join(path, '..', /sourceMappingURL=(.*)/.exec(readFileSync(join(copy, path), 'utf8'))[1])
    const { sources } = JSON.parse(readFileSync(join(copy, map), 'utf8'))
    expect(packed).to.include.members([map, ...sources.map((source) => posix.join(map, '..', source))])
  }
})

it('passes publint', () => expect(run('.', 'npx', 'publint', 'run', tarball, '--strict')).to.include('All good'))

it('passes Are the Types Wrong', () => {
  expect(run('.', 'npx', 'attw', tarball, '--profile', 'esm-only')).to.include('uielement/signals')
})

const COUNTER = `class Counter extends UIElement {
  connectedCallback() {
    this.first('button').on('click', () => this.set('count', 6)).sync(setText('count'))
    this.first('.absent').sync(setText('count'))
  }
}
Counter.define('x-counter')
followSwaps()`

const unpack = (name) => run(copy, 'tar', '-xzOf', tarball, `package/dist/${name}`)

for (const name of ['uielement.min.js', 'uielement.core.min.js', 'uielement.development.js']) {
  it(`has ${name} name no other file`, () => {
    expect(unpack(name).match(/sourceMappingURL|\bimport\s*[({'"*]|\bfrom\s*['"]\./g)).to.equal(null)
  })

  const importing = (source) =>
    `<script type="module">import { followSwaps, setText, UIElement } from '${source}'\n${COUNTER}</script>`
  for (const [way, scripts] of Object.entries({
    'a script tag': `<script type="module" src="${name}"></script>${importing(`./${name}`)}`,
    'an import map': `<script type="importmap">{ "imports": { "uielement": "./${name}" } }</script>${importing('uielement')}`,
  }))
    it(`runs ${name} alone, by ${way}`, async (context) => {
      const files = {
        '/': ['text/html', `<link rel="icon" href="data:,"><x-counter><button>5</button></x-counter>${scripts}`],
        [`/${name}`]: ['text/javascript', unpack(name)],
      }
      const [requests, messages] = [[], []]
      const server = createServer(({ url }, response) => {
        const [type, body] = files[url] ?? ['text/plain']
        requests.push(url)
        response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body)
      })
      await new Promise((done) => server.listen(0, '127.0.0.1', done))
      const browser = await chromium.launch(chromiumOptions())
      context.after(() => browser.close().then(() => server.close()))
      const page = await browser.newPage()
      page.on('console', (message) => messages.push(message.text().split(' ')[0]))
      await page.goto(`http://127.0.0.1:${server.address().port}/`)
      await page.click('button')
      await page.getByText('6').waitFor()
      expect([requests, messages]).to.eql([
        Object.keys(files),
        name.includes('development') ? ['[uielement:no-match]'] : [],
      ])
    })
}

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
