import { report } from '../../diagnostics/report.js'
import { parentOf } from '../../dom/nodes.js'
import { Flag } from '../../signals/graph/flags.js'
import { active } from '../../signals/graph/graph.js'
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

/** Where a query looks first. */
export const rootOf = ({ _host: host, _scope: scope, _selector: selector }: Query): ParentNode =>
  (selector !== undefined && scope === host && (scope as Declaring).root) || scope

/** Adds all matches to `found`. Without that, returns the first. The active reader wakes when they may have changed. */
export function runQuery(query: Query, found?: Element[], root = rootOf(query)): Element | undefined {
  const { _host: host, _scope: scope, _selector: selector } = query
  if (selector === undefined) return scope
  try {
    if (active._reader && (root !== scope || !((query._flags as number) & Flag.Selecting))) trackStructure(root)
    const first = found ? null : root.querySelector(selector)
    if (first && (first.parentNode === root || belongsTo(host, first, root))) return first
    if (first || found)
      for (const element of root.querySelectorAll(selector))
        if (belongsTo(host, element, root) && !found?.push(element)) return element
    if (root !== scope) return runQuery(query, found, scope)
  } catch (error) {
    report(host, error)
    query._selector = NO_MATCH
  }
}

/** What lies inside a nested element of the host's own tag belongs to that one. */
function belongsTo(host: HTMLElement, element: Element, root: ParentNode): boolean {
  for (let node = parentOf(element) as Element; node !== root; node = parentOf(node) as Element)
    if (node.localName === host.localName) return false
  return true
}
