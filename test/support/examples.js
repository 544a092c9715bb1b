import { place, settle } from './dom.js'

/** Places an example of the manual with its own markup, styles and script. */
export async function load(name, extension = 'js') {
  const folder = `/docs-src/components/${name}`
  const read = async (kind) => (await fetch(`${folder}/${name}.${kind}`)).text()
  // The test server wraps the HTML files that it serves in a page with a script of its own.
  const markup = (await read('html'))
    .replace(/<script.*<\/script>/s, '')
    .replaceAll('"components/', '"/docs-src/components/')
  const root = place(extension === 'ts' ? `${markup}<style>${await read('css')}</style>` : markup)
  await import(`${folder}/${name}.${extension}`)
  await settle()
  const find = (selector) => root.querySelector(selector)
  const texts = (selector) => [...root.querySelectorAll(selector)].map((node) => node.textContent.replace(/\s/g, ' '))
  return { root, find, texts }
}
