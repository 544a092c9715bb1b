// Every block of code in the README and the manual is compiled or run. A script runs in a page that
// holds the HTML block before it, and must log what its `// logs` comments say.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { after, before, it } from 'node:test'
import { expect } from 'chai'
import { transform } from 'esbuild'
import { typeErrors } from '../support/compiler.js'
import { startSite } from '../support/site.js'
import { blocksOf, bundleBlock } from './blocks.js'

const documents = ['README.md', ...readdirSync('docs-src').map((name) => `docs-src/${name}`)]
// The recipes have a case each, in a file of their own.
const blocks = documents.filter((path) => path.endsWith('.md') && !path.endsWith('recipes.md')).flatMap(blocksOf)
/** Code for an older library, which stands beside what replaces it. */
const older = blocks.filter((block) => block.text.startsWith('// Before'))
const blocksIn = (...languages) =>
  blocks.filter((block) => languages.includes(block.language) && !older.includes(block))

let site
before(async () => {
  site = await startSite()
})
after(() => site.stop())

async function openWith(markup) {
  const { page, problems } = await site.open()
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>${markup}`
  await page.route('**/block.html', (route) => route.fulfill({ contentType: 'text/html', body: html }))
  await page.route('**/uielement.min.js', (route) => route.fulfill({ path: 'dist/uielement.min.js' }))
  await page.route('**/users/*/name', (route) => route.fulfill({ body: 'Ada' }))
  await page.route('**/comments', (route) => route.fulfill({ status: 201 }))
  await page.route('**/sign-up', (route) => {
    const hasToken = route.request().postData().includes('csrfmiddlewaretoken=from-the-server')
    const refused = markup
      .match(/<form.*<\/form>/s)[0]
      .replace('"x"></label>', '"x" aria-invalid="true"></label><p class="error">Too short.</p>')
    return route.fulfill(hasToken ? { status: 422, contentType: 'text/html', body: refused } : { status: 403 })
  })
  await page.goto(`${site.base}block.html`)
  return { page, problems }
}

it('has no block that these tests would pass over', () => {
  expect(blocksIn('ts', 'js', 'html', 'css', 'json', 'sh')).to.have.length(blocks.length - older.length)
  const used = blocksIn('ts', 'js').map((block) => block.markup)
  expect(blocksIn('html').filter(({ text }) => !used.includes(text) && !text.includes('<script'))).to.eql([])
})

it('compiles the TypeScript blocks under --strict', () => {
  // Inside the package, where its own name resolves.
  const folder = '.cache/code-blocks'
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const files = blocksIn('ts').map(({ title, text }) => {
    const file = `${folder}/${title.replace(/\W+/g, '-')}.ts`
    writeFileSync(file, text)
    return file
  })
  // A block that changes the settings would change them for all the others.
  const isSetting = (file) => readFileSync(file, 'utf8').includes('interface Settings')
  expect([...typeErrors(files.filter(isSetting)), ...typeErrors(files.filter((file) => !isSetting(file)))]).to.eql([])
})

it('compiles the TypeScript examples under --strict, and they hold no cast', () => {
  const files = readdirSync('docs-src/components', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `docs-src/components/${name}`)
  expect([files.length, typeErrors(files)]).to.eql([5, []])
  const code = files.map((file) => readFileSync(file, 'utf8').replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, ''))
  expect(code.join()).not.to.match(/\b(as|any)\b/)
})

for (const { title, language, text, markup } of blocksIn('ts', 'js'))
  it(`runs ${title}`, async () => {
    const script = await bundleBlock(text, language)
    const { page, problems } = await openWith(markup)
    const expected = [...text.matchAll(/\/\/ logs (.*)/g)].flatMap(([, logged]) => logged.split(', then '))
    await page.evaluate(async (code) => {
      const tests = []
      Object.assign(window, { logs: [], it: (_, test) => tests.push(test) })
      console.log = (...parts) => logs.push(parts.join(' '))
      await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })))
      for (const test of tests) await test()
    }, script)
    for (const button of await page.locator('button').all()) await button.click()
    await page.waitForFunction((count) => logs.length >= count, expected.length)
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
    expect(await page.evaluate(() => logs)).to.eql(expected)
    expect(await page.locator(':not(:defined)').count()).to.equal(0)
    expect(problems.filter((problem) => !problem.includes('status of 422'))).to.eql([])
    await page.close()
  })

for (const { title, text } of blocksIn('html').filter((block) => block.text.includes('<script')))
  it(`runs ${title} without a build`, async () => {
    const { page, problems } = await openWith(text)
    const before = await page.textContent('body')
    await page.click('button')
    await page.waitForFunction((old) => document.body.textContent !== old, before)
    expect(problems).to.eql([])
  })

it('parses the code for older libraries', async () => {
  expect(older).to.have.length(4)
  for (const { text } of older) await transform(text)
})

it('shows the file that the tutorial fetches', () => {
  const fetched = readFileSync('docs-src/components/search/origins.json', 'utf8')
  expect(blocksIn('json').map(({ text }) => `${text}\n`)).to.eql([fetched])
})

it('parses the CSS blocks', async () => {
  for (const { text } of blocksIn('css')) expect((await transform(text, { loader: 'css' })).warnings).to.eql([])
})

it('gives only commands and file names that the package has', () => {
  const { scripts, name, version } = JSON.parse(readFileSync('package.json', 'utf8'))
  const commands = blocksIn('sh').flatMap(({ text }) => text.split('\n'))
  const named = commands.flatMap((line) => /^npm (?:run )?(?!install|ci|pack)(\S+)/.exec(line)?.[1] ?? [])
  expect(scripts).to.include.all.keys([...new Set(named)])
  expect([...new Set(commands.join().match(/[\w.-]+\.tgz/g))]).to.eql([`${name}-${version}.tgz`])
})
