import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { layout } from './layout.mjs'
import { navigationIn, renderPage } from './markdown.mjs'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** The folder of the Markdown pages. */
export const sourceFolder = join(root, 'docs-src')

/** The folder that `npm start` and `npm run build:docs` write. */
export const siteFolder = join(root, 'docs')

/** Writes the site into `folder`, from the built library. */
export async function buildSite(folder) {
  const read = (name) => readFileSync(join(sourceFolder, name), 'utf8')
  const navigation = navigationIn(read('index.md'))
  mkdirSync(folder, { recursive: true })
  for (const name of readdirSync(sourceFolder).filter((entry) => entry.endsWith('.md'))) {
    const file = name.replace(/md$/, 'html')
    writeFileSync(join(folder, file), layout(file, renderPage(read(name), sourceFolder), navigation))
  }
  for (const name of ['components', 'theme']) cpSync(join(sourceFolder, name), join(folder, name), { recursive: true })
  const options = { absWorkingDir: root, outdir: join(folder, 'library'), bundle: true, minify: true, format: 'esm' }
  await build({ ...options, entryPoints: ['dist/index.js', 'dist/render.js'], splitting: true, external: ['uhtml'] })
  await build({ ...options, entryPoints: { uhtml: 'uhtml' } })
}
