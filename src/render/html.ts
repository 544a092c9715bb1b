import { html as libraryHtml, render } from 'uhtml'
import { cached } from '../signals/common/cached.js'

/** What a hole of a template is for. */
export const enum HoleKind {
  /** An attribute, a property, a listener or raw text, which uhtml writes by itself. */
  Plain,
  Child,
  Component,
  Key,
}

/** The fixed part of a template. */
export interface Shape {
  /** A copy of the strings. uhtml settles what each hole takes by the first values that it sees with them. */
  _strings: TemplateStringsArray
  _kinds: HoleKind[]
}

/** One use of the `html` tag. */
export interface Description {
  _shape: Shape
  _values: unknown[]
}

/** A template as uhtml has it, as far as uhtml declares it. */
export interface LibraryHole {
  valueOf(direct: boolean): Node
  update(next: LibraryHole): Node
}

const shapes = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Shape>()

/** What each result of `html` was made from. */
export const descriptions = /* @__PURE__ */ new WeakMap<object, Description>()

const HOLE = '\0'

/** A comment, an element with raw text, a tag, or a hole among child nodes. */
const TOKEN =
  /<!--.*?-->|<(script|style|textarea|title|xmp)(?=[\s>])(?:"[^"]*"|'[^']*'|[^>])*?(?:\/>|>.*?<\/\1>)|<\/?[a-z\0](?:"[^"]*"|'[^']*'|[^>])*>|\0/gis

function kindsIn(strings: readonly string[]): HoleKind[] {
  return [...strings.join(HOLE).matchAll(TOKEN)].flatMap(([token]) => {
    if (token === HOLE) return HoleKind.Child
    const before = token.split(HOLE).slice(0, -1)
    if (before[0] === '<') return before.map((_, index) => (index ? HoleKind.Plain : HoleKind.Component))
    return before.map((text) => (/\skey=["']?$/.test(text) ? HoleKind.Key : HoleKind.Plain))
  })
}

/** uhtml's tag. */
export const toLibraryHole = (strings: TemplateStringsArray, ...values: unknown[]): LibraryHole =>
  libraryHtml(strings, ...values) as LibraryHole

/** Makes uhtml's tags give templates. Outside its own `render` they may give finished nodes. */
export function askForTemplates(): void {
  render(document.createDocumentFragment(), () => libraryHtml``)
}

/**
 * A template in uhtml's syntax. A hole among child nodes takes text, nodes, templates, arrays of these
 * or nothing, at any time. Values stay text, and are never read as markup.
 * @example
 * html`<ul>${names.map((name) => html`<li key=${name}>${name}</li>`)}</ul>`
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): object {
  // uhtml's own result, so that it also fits into uhtml's `svg` tag and `render`.
  const result = toLibraryHole(strings, ...values)
  if (!(result instanceof Node)) {
    const shape = cached(shapes, strings, () => ({ _strings: [...strings] as never, _kinds: kindsIn(strings) }))
    descriptions.set(result, { _shape: shape, _values: values })
  }
  return result
}
