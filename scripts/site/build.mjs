import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import * as pagefind from 'pagefind'
import { indexOf, referencePages } from '../reference/pages.mjs'
import { layout } from './layout.mjs'
import { navigationIn, renderPage, withSources } from './markdown.mjs'
import { writePlainText } from './plain-text.mjs'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** The folder of the Markdown pages. */
export const sourceFolder = join(root, 'docs-src')

/** The folder that `npm start` and `npm run build:docs` write. */
export const siteFolder = join(root, 'docs')

/** What a search needs before it has results. */
const SEARCH_FILES = /^pagefind(-worker)?\.js$|^pagefind-entry|^wasm\.en|\.pf_(meta|index)$/

/** Indexes the pages. The search then runs in the browser, on these files alone. */
async function writeSearchIndex(folder, pages) {
  const { index } = await pagefind.createIndex()
  try {
    for (const [url, content] of pages) await index.addHTMLFile({ url, content })
    // The files come back through the API, so that they are whole before the indexer is closed.
    const { errors, files } = await index.getFiles()
    if (errors.length) throw new Error(`The search index failed: ${errors}`)
    for (const { path, content } of files) {
      mkdirSync(dirname(join(folder, 'pagefind', path)), { recursive: true })
      writeFileSync(join(folder, 'pagefind', path), content)
    }
    const needed = files.map(({ path }) => path).filter((path) => SEARCH_FILES.test(path))
    writeFileSync(join(folder, 'pagefind/files.json'), JSON.stringify(needed))
  } finally {
    await pagefind.close()
  }
}

/** Writes the site into `folder`, from the built library. */
export async function buildSite(folder) {
  const read = (name) => readFileSync(join(sourceFolder, name), 'utf8')
  const written = readdirSync(sourceFolder).filter((name) => name.endsWith('.md'))
  const reference = referencePages(root)
  const navigation = navigationIn(read('index.md'))
  const links = navigation.at(-1).links
  links.splice(
    1,
    0,
    ...reference.map(({ name, title }) => ({ file: `${name}.html`, label: title, summary: 'signatures and examples' })),
  )

  const sources = [
    ...written.map((name) => [name.slice(0, -3), read(name) + (name === 'api.md' ? indexOf(reference) : '')]),
    ...reference.map(({ name, markdown, typeLinks }) => [name, markdown, typeLinks]),
  ]
  const pages = sources.map(([name, markdown, typeLinks]) => [
    `${name}.html`,
    layout(`${name}.html`, renderPage(markdown, sourceFolder, { isHome: name === 'index', typeLinks }), navigation),
  ])
  mkdirSync(folder, { recursive: true })
  for (const [file, html] of pages) writeFileSync(join(folder, file), html)
  writePlainText(folder, new Map(sources.map(([name, text]) => [name, withSources(text, sourceFolder)])), navigation)
  for (const name of ['components', 'theme']) cpSync(join(sourceFolder, name), join(folder, name), { recursive: true })
  await writeSearchIndex(folder, pages)

  const examples = join(sourceFolder, 'components')
  const typed = readdirSync(examples, { recursive: true }).filter((name) => name.endsWith('.ts'))
  await build({
    absWorkingDir: examples,
    entryPoints: typed,
    outbase: '.',
    outdir: join(folder, 'components'),
    target: 'es2022',
  })
  const options = { absWorkingDir: root, outdir: join(folder, 'library'), bundle: true, minify: true, format: 'esm' }
  await build({ ...options, entryPoints: ['dist/index.js', 'dist/render.js'], splitting: true, external: ['uhtml'] })
  await build({ ...options, entryPoints: { uhtml: 'uhtml' } })
}
