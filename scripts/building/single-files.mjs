// The files for pages with no bundler. None names a source map or any other file: Django's `collectstatic` fails for
// a name that it cannot find.
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { build } from 'esbuild'
import { compressProgram } from './compress.mjs'
import { root, shared } from './options.mjs'

/** What the core file exports. */
export const CORE_EXPORTS = `asBoolean asEnum asInteger asJSON asNumber asString batch computed createContext effect
  flushUpdates followSwaps on pass RESET resync setAttribute setProperty setStyle setText
  show state toggleAttribute toggleClass UIElement UNSET whenUpdated`.split(/\s+/)

/** Each is made from the built modules, since a second pass of the minifier finds more to drop. */
const FILES = {
  'uielement.min.js': { contents: "export * from './dist/index.js'", minify: true },
  'uielement.core.min.js': { contents: `export { ${CORE_EXPORTS} } from './dist/index.js'`, minify: true },
  'uielement.development.js': { contents: "export * from './dist/development/index.js'", minify: false },
}

/** Writes the files into dist/, whose modules must be there. */
export async function buildSingleFiles() {
  for (const [name, { contents, minify }] of Object.entries(FILES)) {
    const [{ text }] = (await build({ ...shared, stdin: { contents, resolveDir: root }, minify, write: false }))
      .outputFiles
    // esbuild heads each module with its path.
    await writeFile(
      join(root, 'dist', name),
      minify ? await compressProgram(text) : text.replace(/^\/\/ dist\/.*\n/gm, ''),
    )
  }
}
