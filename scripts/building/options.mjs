// How esbuild is to build the library.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** The project's folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url))

/** @type {import('esbuild').BuildOptions} */
export const shared = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  external: ['uhtml'],
  logLevel: 'warning',
}

/** Splitting gives the entries one engine. Whitespace stays, or bundlers would lose the marks of pure calls. */
export const modules = {
  ...shared,
  splitting: true,
  sourcemap: true,
  // The sources ship once, in src/, and not again in each map.
  sourcesContent: false,
  entryPoints: {
    index: 'index.ts',
    signals: 'src/signals/index.ts',
    render: 'src/render/index.ts',
    'uhtml-in-node': 'src/render/uhtml-in-node.ts',
  },
}

/** Internal members start with an underscore, and get short names in production. */
export const production = {
  define: { DEVELOPMENT: 'false' },
  mangleProps: /^_[a-z]/i,
  mangleCache: JSON.parse(readFileSync(new URL('short-names.json', import.meta.url), 'utf8')),
  minifySyntax: true,
}

/** Adds the warnings. */
export const development = { define: { DEVELOPMENT: 'true' } }
