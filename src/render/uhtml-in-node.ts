// Stands in for uhtml under the `node` export condition. uhtml touches `document` as it loads,
// so it is loaded only where a test environment has provided one.
const library = globalThis.document ? await import('uhtml') : undefined

function needsDocument(): never {
  throw new Error('uielement/render needs a DOM to render')
}

/** What the render layer takes from uhtml. Without a DOM each throws when used. */
export const {
  html = needsDocument,
  render = needsDocument,
  signal = needsDocument,
  unsafe = needsDocument,
  Hole = needsDocument,
} = library ?? {}
