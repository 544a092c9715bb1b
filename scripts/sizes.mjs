// What typical imports weigh after a user's bundler. The tests hold a budget for each.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

/** The programs that are weighed, by name. */
export const programs = {
  counter: `import { UIElement, setText } from 'uielement'
    class Counter extends UIElement {
      static attributeMapping = { count: 'integer' }
      connectedCallback() {
        this.first('button').on('click', () => this.set('count', (count) => count + 1))
        this.first('span').sync(setText('count'))
      }
    }
    Counter.define('x-counter')`,
  'forms and swaps': "export { UIElement, bindValue, followSwaps, setText, show } from 'uielement'",
  'state, memo and effect': "export { createState, createMemo, createEffect } from 'uielement/signals'",
  'state, memo and effect, from the main entry': "export { createState, createMemo, createEffect } from 'uielement'",
  'all of uielement/signals': "export * from 'uielement/signals'",
  'all of uielement': "export * from 'uielement'",
}

/** The exports that are weighed by what they add to the counter. Those of one entry are mostly used together. */
export const features = [
  'followSwaps',
  'bindValue',
  'bindValue, fromSubmit, onSubmit',
  'bindValue, fromDirty',
  'UIFormElement',
  'repeat',
  'repeat, fromRows',
  'widget',
  'asLocaleNumber',
  'fromStorage',
  'fromSearchParam',
  'bindOpen',
  'transition',
  'onKey, onOutside',
  'rovingFocus',
  'createList',
  'createStore',
]

/** Bundles and minifies a program that imports the built package. */
export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  })
  return outputFiles[0].text
}

/** The bytes of a program, minified and gzipped. */
export const sizeOf = async (contents) => gzipSync(await bundle(contents), { level: 9 }).length
