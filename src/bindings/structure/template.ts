// Makes nodes for a parent: in its namespace, and from its registry.

import { runQuery } from '../../element/selection/query.js'
import { untrack } from '../../signals/graph/graph.js'
import { writeAttribute } from '../attribute.js'
import { SVG } from '../visibility.js'

/** A `<template>`, or a selector that finds one in the host or else in its document or shadow root. */
export type TemplateReference = HTMLTemplateElement | string

/** SVG's usual names with capitals, which a template outside an `<svg>` has in lower case. */
const CAMEL_CASE =
  'animateMotion animateTransform attributeName clipPath foreignObject gradientTransform gradientUnits linearGradient pathLength preserveAspectRatio radialGradient repeatCount startOffset textLength textPath viewBox'

const withCapitals = (name: string) => CAMEL_CASE.split(' ').find((known) => known.toLowerCase() === name) ?? name

const holdsGraphics = (parent: Element) => parent.namespaceURI === SVG && parent.localName !== 'foreignObject'

/** Where there are no scoped registries, or the parent has none, these options change nothing. */
const optionsFor = (parent: Element) => ({
  customElementRegistry:
    (parent as { customElementRegistry?: CustomElementRegistry }).customElementRegistry ?? undefined,
})

/** Finds a template's content, or throws an error that names the reference. */
export function findTemplate(host: HTMLElement, reference: TemplateReference): ParentNode {
  const found =
    typeof reference === 'string'
      ? (untrack(() => runQuery({ _host: host, _scope: host, _selector: reference })) ??
        (host.getRootNode() as ParentNode).querySelector(reference))
      : reference
  if (found?.localName !== 'template')
    throw new TypeError(`found no <template>${typeof reference === 'string' ? ` for "${reference}"` : ''}`)
  // Inside an `<svg>`, the parser makes it an ordinary element.
  return (found as HTMLTemplateElement).content ?? found
}

/** A new element for `parent`. */
export const createFor = (parent: Element, tag: string): Element =>
  tag === 'svg' || holdsGraphics(parent)
    ? parent.ownerDocument.createElementNS(SVG, tag)
    : parent.ownerDocument.createElement(tag, optionsFor(parent) as ElementCreationOptions)

/** Makes copies of a template's node for `parent`. */
export function copierFor<Model extends Node>(parent: Element, node: Model): () => Model {
  const page = parent.ownerDocument
  const options = optionsFor(parent)
  const model = holdsGraphics(parent) ? toGraphics(parent, node) : node
  const how = options.customElementRegistry && options.customElementRegistry !== customElements ? options : true
  return () => page.importNode(model, how as boolean) as Model
}

function toGraphics(parent: Element, node: Node): Node {
  const source = node as Element
  if (node.nodeType !== 1 || source.namespaceURI === SVG || !holdsGraphics(parent)) return node.cloneNode(true)
  const element = createFor(parent, withCapitals(source.localName))
  for (const { name, value } of source.attributes) writeAttribute(element, withCapitals(name), value)
  for (const child of node.childNodes) element.append(toGraphics(element, child))
  return element
}
