import { report } from '../../diagnostics/report.js'
import type { Declaring } from '../host/plan.js'
import { trackStructure } from './observer.js'

/** A search within a host, or within a part of it such as a row. */
export class Query {
  _host: HTMLElement
  _scope: Element
  /** Without a selector, the query finds its scope. */
  _selector: string | undefined
  _findsAll: boolean

  constructor(host: HTMLElement, scope: Element, selector?: string, findsAll = false) {
    this._host = host
    this._scope = scope
    this._selector = selector
    this._findsAll = findsAll
  }

  /** The present matches. The active reader wakes when they may have changed. */
  _find(): Element[] {
    const found: Element[] = []
    const first = this._search(this._findsAll ? found : undefined)
    return first ? [first] : found
  }

  /** Adds all matches to `found`. Without that, returns the first. */
  _search(found?: Element[]): Element | undefined {
    const scope = this._scope
    if (this._selector === undefined) return scope
    const root = (scope === this._host && (scope as Declaring).root) || scope
    try {
      return this._searchIn(root, found) ?? (root === scope ? undefined : this._searchIn(scope, found))
    } catch (error) {
      report(this._host, error)
      // Reported once. From now on the query matches nothing.
      this._selector = ':not(*)'
    }
  }

  _searchIn(root: ParentNode, found?: Element[]): Element | undefined {
    const selector = this._selector as string
    trackStructure(root)
    if (!found) {
      const first = root.querySelector(selector)
      if (!first || this._owns(first, root)) return first ?? undefined
    }
    for (const element of root.querySelectorAll(selector))
      if (this._owns(element, root)) {
        if (!found) return element
        found.push(element)
      }
  }

  /** What lies inside a nested element of the host's own tag belongs to that one. */
  _owns(element: Element, root: ParentNode): boolean {
    for (let node = element.parentNode as Element; node !== root; node = node.parentNode as Element)
      if (node.localName === this._host.localName) return false
    return true
  }
}
