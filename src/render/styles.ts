/** A class that may have styles. */
export interface Styled {
  css?(tag: string): string
}

/** A constructed sheet serves only the document whose window made it. */
const sheets = /* @__PURE__ */ new WeakMap<Document, Map<string, CSSStyleSheet>>()

/**
 * Joins a template into a string as written, backslashes included. Editors highlight it as CSS.
 * @example
 * static css = (tag) => css`${tag} { display: block }`
 */
export const css = (strings: TemplateStringsArray, ...values: (string | number)[]): string =>
  String.raw(strings, ...values)

/** Adds the styles of the host's class to its document or shadow root, unless they are there. */
export function adoptStyles(host: HTMLElement): void {
  const styled = host.constructor as Styled
  const page = host.ownerDocument
  const root = host.getRootNode() as Document | ShadowRoot
  if (!styled.css || !page.defaultView || !root.adoptedStyleSheets) return
  const byTag = sheets.get(page) ?? new Map<string, CSSStyleSheet>()
  let sheet = byTag.get(host.localName)
  if (!sheet) {
    sheet = new page.defaultView.CSSStyleSheet()
    sheet.replaceSync(styled.css(host.localName))
    sheets.set(page, byTag.set(host.localName, sheet))
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
}
