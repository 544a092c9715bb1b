// Builds dist/: production and development modules, three single files, the analyzer plugin, and declarations.
import { execFileSync } from 'node:child_process'
import { readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { build } from 'esbuild'
import { compressModules } from './building/compress.mjs'
import { development, modules, production, root, shared } from './building/options.mjs'
import { buildSingleFiles } from './building/single-files.mjs'

async function buildModules(outdir, options) {
  await build({ ...modules, ...options, outdir })
  if (options === production) await compressModules(join(root, outdir))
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
await buildModules('dist', production)
await buildModules('dist/development', development)
await build({ ...shared, ...production, entryPoints: ['src/manifest/index.ts'], outfile: 'dist/manifest.js' })
await buildSingleFiles()
buildDeclarations()
