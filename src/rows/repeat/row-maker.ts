// New rows from a template, and the children that look like rows and are none.

import { guardAttribute, writeAttribute } from '../../bindings/attribute.js'
import { copierFor, findTemplate, type TemplateReference } from '../../bindings/structure/template.js'
import { report } from '../../diagnostics/report.js'
import { nativeMember } from '../../dom/nodes.js'
import { childrenOf, isBlankOption, setMadeFor } from '../server/keys.js'
import type { ServerRows } from '../server/server-rows.js'

interface Making {
  template?: TemplateReference
  placeholder?: string
}

function modelOf(host: HTMLElement, template: TemplateReference): Element {
  const content = findTemplate(host, template)
  if (content.childElementCount !== 1) throw new Error('repeat needs a template with exactly one element')
  return content.firstElementChild as Element
}

/** Puts `key` in the place of `placeholder` in all attributes, also in those of nested templates. */
function fillIn(row: Element, placeholder: string, key: string): Element {
  const elements = [row, ...row.querySelectorAll('*')]
  for (const element of elements) {
    if (element instanceof HTMLTemplateElement) elements.push(...element.content.querySelectorAll('*'))
    for (const attribute of nativeMember(element, 'attributes')) {
      if (!attribute.value.includes(placeholder)) continue
      const text = attribute.value.split(placeholder).join(key)
      if (attribute.name === 'style') writeAttribute(element, 'style', text)
      else {
        // Not through `setAttribute`, which refuses names such as `@click`.
        guardAttribute(element, attribute.name, text)
        attribute.value = text
      }
    }
  }
  return row
}

/** Makes the function that makes a row for a key. The template is looked for when the first is needed. */
export function rowMaker(
  host: HTMLElement,
  server: ServerRows,
  { template, placeholder }: Making,
): (key: string) => Element {
  const container = server._container
  let model: Element | undefined
  let copy: (() => Element) | undefined
  return (key) => {
    if (!template) throw new Error(`repeat has no row and no template for the key "${key}"`)
    model ??= modelOf(host, template)
    // In the template's own document, so that no custom element sees the placeholder.
    const row = placeholder
      ? copierFor(container, fillIn(model.cloneNode(true) as Element, placeholder, key))()
      : (copy ??= copierFor(container, model))()
    row.setAttribute(server._useValues && !row.hasAttribute('value') ? 'value' : 'data-key', key)
    setMadeFor(row, key)
    return row
  }
}

/** Other children, such as a heading, may stand beside the rows. These look like rows, and have no key. */
function keylessRowsIn(host: HTMLElement, server: ServerRows, template: TemplateReference | undefined): Element[] {
  const children = childrenOf(server._container)
  const mayBeRow = (child: Element) =>
    server._keyOf(child) === null && child.localName !== 'template' && !isBlankOption(child)
  if (template)
    return children.filter((child) => mayBeRow(child) && child.localName === modelOf(host, template).localName)
  // With no template to compare with, one such child may be a note, or a button that loads more.
  if (server._rows.size) return []
  const isRun = (child: Element, next: Element | undefined) => next?.localName === child.localName && mayBeRow(next)
  return children.filter((child, index) => mayBeRow(child) && isRun(child, children[index + 1]))
}

/** Containers whose first rows were in order, and children that were reported. */
const checked = /* @__PURE__ */ new WeakSet<Element>()

/** Reports each child once that should have a key. With a template, one in the first page is an error that stops the list. */
export function checkKeys(host: HTMLElement, server: ServerRows, template: TemplateReference | undefined): void {
  const keyless = keylessRowsIn(host, server, template).filter((child) => !checked.has(child))
  const error = keyless[0] && new Error(`repeat found a <${keyless[0].localName}> without data-key`)
  if (error && template && !checked.has(server._container)) throw error
  if (error) report(host, error, server._container)
  for (const element of [server._container, ...keyless]) checked.add(element)
}
