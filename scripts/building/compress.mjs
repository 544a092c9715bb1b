// Terser finds a little more to drop than esbuild does.
import { readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { minify } from 'terser'

/** Inlined functions would become closures that are made at each call. */
const compress = { passes: 3, inline: 0, reduce_funcs: false, sequences: false }

/** Minifies a whole program. */
export const compressProgram = async (code) => (await minify(code, { module: true, compress })).code

/** Compresses the modules in `folder`, with their source maps. They keep their names and marks for a user's bundler. */
export async function compressModules(folder) {
  for (const name of (await readdir(folder)).filter((file) => file.endsWith('.js'))) {
    const path = join(folder, name)
    const { code, map } = await minify(await readFile(path, 'utf8'), {
      module: true,
      // Declarations that stand together compress better in a module, and worse in a whole program.
      compress: { ...compress, hoist_funs: true },
      mangle: false,
      format: { beautify: true, indent_level: 2, preserve_annotations: true },
      sourceMap: { content: await readFile(`${path}.map`, 'utf8'), url: `${name}.map` },
    })
    await writeFile(path, code)
    await writeFile(`${path}.map`, map)
  }
}
