import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, it } from 'node:test'
import axe from 'axe-core'
import { expect } from 'chai'
import { referencePages } from '../../scripts/reference/pages.mjs'
import { startSite } from '../support/site.js'

const pages = readdirSync('docs-src')
  .filter((name) => name.endsWith('.md'))
  .map((name) => name.replace(/md$/, 'html'))
  .concat(referencePages(process.cwd()).map(({ name }) => `${name}.html`))
const VIEWS = [
  { colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  { colorScheme: 'dark', viewport: { width: 360, height: 740 } },
]

let site
before(async () => {
  site = await startSite()
})
after(() => site.stop())

async function violationsIn(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => axe.run())
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`)
}

function isDead(link) {
  const { href, hash } = new URL(link)
  const file = join(site.folder, href.slice(site.base.length).replace(hash, ''))
  if (!href.startsWith(site.base) || !existsSync(file)) return true
  return !!hash && !readFileSync(file, 'utf8').includes(` id="${hash.slice(1)}"`)
}

for (const file of pages)
  it(`${file} is accessible, fits the screen, logs nothing and has no dead link`, async () => {
    for (const view of VIEWS) {
      const { page, problems } = await site.open(file, view)
      for (const summary of await page.locator('summary').all()) await summary.click()
      expect(await violationsIn(page)).to.eql([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.be.at.most(view.viewport.width)
      const scrolling = await page.$$eval('.table:not(:has([align]))', (all) =>
        all.filter((table) => table.scrollWidth > table.clientWidth).map((table) => table.textContent.slice(0, 60)),
      )
      expect(scrolling, 'tables of texts that do not fit').to.eql([])
      // Links to other hosts are not followed, so that the tests need no network.
      const links = await page.$$eval('a[href]', (all) =>
        all.filter((a) => a.host === location.host).map((a) => a.href),
      )
      expect(links.filter(isDead)).to.eql([])
      expect(problems).to.eql([])
      await page.close()
    }
  })

it('lists every page in the navigation, and has no dead link in the README', async () => {
  const { page } = await site.open('index.html')
  const listed = await page.$$eval('header a.brand, #pages a', (all) => all.map((link) => link.getAttribute('href')))
  expect(listed).to.have.members(pages)
  const links = [...readFileSync('README.md', 'utf8').matchAll(/\]\(([^)#]+)/g)].map(([, path]) => path)
  expect(links.filter((path) => !existsSync(path))).to.eql([])
})

it('gives a long page a table of contents, and a short one none', async () => {
  const { page } = await site.open('lists.html')
  expect(await page.locator('.contents a').allInnerTexts()).to.eql(await page.locator('main h2').allInnerTexts())
  await page.goto(`${site.base}async.html`)
  expect(await page.locator('.contents').count()).to.equal(0)
})

it('lists every page in llms.txt, as Markdown with the sources of its examples', () => {
  const read = (name) => readFileSync(join(site.folder, name), 'utf8')
  const listed = [...read('llms.txt').matchAll(/^- \[.+\]\((.+)\): \w/gm)].map(([, name]) => name)
  expect(['index.md', ...listed]).to.have.members(pages.map((name) => name.replace(/html$/, 'md')))
  expect(read('llms.txt')).to.match(/^# uielement\n\n> \w/)
  expect(listed.filter((name) => !read(name).startsWith('# '))).to.eql([])
  expect(read('examples.md')).to.include(readFileSync('docs-src/components/table/table.ts', 'utf8'))
})

it('shows every example with the very source that runs', async () => {
  const shown = []
  for (const file of ['index.html', 'examples.html']) {
    const { page } = await site.open(file)
    const panels = await page.$$eval('[data-file]', (all) =>
      all.map((panel) => [panel.dataset.file, panel.querySelector('code').textContent]),
    )
    for (const [path, text] of panels) expect(`${text}\n`).to.equal(readFileSync(`docs-src/components/${path}`, 'utf8'))
    shown.push(...panels.map(([path]) => path.split('/')[0]))
  }
  expect([...new Set(shown)]).to.have.members(readdirSync('docs-src/components'))
})

it('reads without JavaScript', async () => {
  const { page } = await site.open('index.html', { javaScriptEnabled: false })
  expect(await page.locator('.demo [role=tabpanel]:visible').count()).to.equal(3)
  expect(await page.locator('[role=tab]:visible, code-sample button:visible').count()).to.equal(0)
  expect(await page.innerText('.demo .total')).to.equal('€39.00')
  expect(await page.locator('[data-file]:visible').count()).to.equal(3)
  await page.goto(`${site.base}examples.html`)
  const widgets = page.locator('.example:nth-of-type(-n + 5) .demo')
  expect(await widgets.locator('a:visible, tbody tr:visible').count()).to.equal(6)
  expect(await widgets.locator('button:visible:enabled').allInnerTexts()).to.eql(['Discard changes'])
})

it('has every warning code in its page', () => {
  const codes = readFileSync('src/diagnostics/warnings.ts', 'utf8').match(/(?<=^ {2}')[a-z-]+/gm)
  expect(readFileSync('docs-src/warnings.md', 'utf8').match(/(?<=^\| `)[a-z-]+/gm)).to.have.members(codes)
})
