import { Query } from '../../element/selection/query.js'
import { untrack } from '../../signals/graph/graph.js'

/** A `<template>`, or a selector that finds one in the host or else in its document or shadow root. */
export type TemplateReference = HTMLTemplateElement | string

/** Finds a template, or throws an error that names the reference. */
export function findTemplate(host: HTMLElement, reference: TemplateReference): HTMLTemplateElement {
  const found =
    typeof reference === 'string'
      ? (untrack(() => new Query(host, host, reference)._find())[0] ??
        (host.getRootNode() as ParentNode).querySelector(reference))
      : reference
  if (found?.localName !== 'template')
    throw new TypeError(`found no <template>${typeof reference === 'string' ? ` for "${reference}"` : ''}`)
  return found as HTMLTemplateElement
}
