import { report } from '../../diagnostics/report.js'
import { parentOf } from '../../dom/nodes.js'
import { Flag } from '../../signals/graph/flags.js'
import type { Declaring } from '../host/plan.js'
import { trackStructure } from './observer.js'

/** A search within a host, or within a part of it such as a row. */
export interface Query {
  _host: HTMLElement
  _scope: Element
  /** Without a selector, the query finds its scope. */
  _selector: string | undefined
  _flags?: number
}

/** What a query's selector becomes once it has been reported as invalid. */
export const NO_MATCH = ':not(*)'

/** Adds all matches to `found`. Without that, returns the first. The active reader wakes when they may have changed. */
export function runQuery(query: Query, found?: Element[]): Element | undefined {
  const scope = query._scope
  if (query._selector === undefined) return scope
  const root = (scope === query._host && (scope as Declaring).root) || scope
  try {
    return searchIn(query, root, found) ?? (root === scope ? undefined : searchIn(query, scope, found))
  } catch (error) {
    report(query._host, error)
    query._selector = NO_MATCH
  }
}

function searchIn(query: Query, root: ParentNode, found?: Element[]): Element | undefined {
  const { _host: host, _selector: selector = '' } = query
  if (root !== host || !((query._flags as number) & Flag.Selecting)) trackStructure(root)
  if (found === undefined) {
    const first = root.querySelector(selector)
    if (first === null || belongsTo(host, first, root)) return first ?? undefined
  }
  for (const element of root.querySelectorAll(selector))
    if (belongsTo(host, element, root)) {
      if (!found) return element
      found.push(element)
    }
}

/** What lies inside a nested element of the host's own tag belongs to that one. */
function belongsTo(host: HTMLElement, element: Element, root: ParentNode): boolean {
  for (let node = parentOf(element) as Element; node !== root; node = parentOf(node) as Element)
    if (node.localName === host.localName) return false
  return true
}
