// Stands in for uhtml under the `node` export condition. uhtml touches `document` as it loads,
// so it is loaded only where a test environment has provided one.
const library = globalThis.document ? await import('uhtml') : undefined

function needsDocument(): never {
  throw new Error('uielement/render needs a DOM to render')
}

/** uhtml's `html`, `render` and `Hole`. Without a DOM they throw when used. */
export const { html = needsDocument, render = needsDocument, Hole = needsDocument } = library ?? {}
