// Builds dist/: production and development modules, one minified file, the analyzer plugin, and declarations.
import { execFileSync } from 'node:child_process'
import { readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))

/** @type {import('esbuild').BuildOptions} */
const shared = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  external: ['uhtml'],
  sourcemap: true,
  // The sources ship once, in src/, and not again in each map.
  sourcesContent: false,
  logLevel: 'warning',
}

/** Internal members start with an underscore, and get short names in production. */
const production = { define: { DEVELOPMENT: 'false' }, mangleProps: /^_[a-z]/i, minifySyntax: true }
const development = { define: { DEVELOPMENT: 'true' } }

/** Splitting gives the entries one engine. Whitespace stays, or bundlers would lose the marks of pure calls. */
async function buildModules(outdir, options) {
  await build({
    ...shared,
    ...options,
    outdir,
    splitting: true,
    entryPoints: {
      index: 'index.ts',
      signals: 'src/signals/index.ts',
      render: 'src/render/index.ts',
      'uhtml-in-node': 'src/render/uhtml-in-node.ts',
    },
  })
  const render = await readFile(join(root, outdir, 'render.js'), 'utf8')
  await writeFile(
    join(root, outdir, 'render-in-node.js'),
    render.replaceAll('from "uhtml"', 'from "./uhtml-in-node.js"'),
  )
}

function buildDeclarations() {
  const manifest = createRequire(import.meta.url).resolve('typescript/package.json')
  const options = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types']
  execFileSync(process.execPath, [join(dirname(manifest), 'bin/tsc'), ...options], { cwd: root, stdio: 'inherit' })
}

await rm(join(root, 'dist'), { recursive: true, force: true })
await Promise.all([
  buildModules('dist', production),
  buildModules('dist/development', development),
  build({ ...shared, ...production, minify: true, entryPoints: ['index.ts'], outfile: 'dist/uielement.min.js' }),
  build({ ...shared, ...production, entryPoints: ['src/manifest/index.ts'], outfile: 'dist/manifest.js' }),
])
buildDeclarations()
