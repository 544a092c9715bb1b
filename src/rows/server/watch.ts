// Tells each record of rows what others do to its container, and inside its rows.

import { replacesAll } from '../../dom/mutations.js'
import { outerNode, visitTree } from '../../dom/nodes.js'
import { Touched } from '../../element/host/host-effect.js'
import { ChangedBy, observeRoot, structureListeners, targetsOf } from '../../element/selection/observer.js'
import { cached } from '../../signals/common/cached.js'
import { notify } from '../../signals/graph/graph.js'
import { resyncListeners } from '../../swaps/resync.js'
import { Extent, ServerRows } from './server-rows.js'

/** The record of each container that has had rows read or repeated. */
const recordsOfRows = /* @__PURE__ */ new WeakMap<Node, ServerRows>()

/** Notes a change at each of `nodes` in the records of the rows that it is in. */
function touchRowsAround(nodes: Iterable<Node>, isMorphed: (row: Node) => boolean, changed: Set<ServerRows>): void {
  // A set visits what is added meanwhile, and each ancestor once.
  const path = new Set(nodes)
  for (const node of path) {
    const parent = outerNode(node)
    if (!parent) continue
    path.add(parent)
    const record = recordsOfRows.get(parent)
    if (!record || node.nodeType !== 1) continue
    record._touched.set(node as Element, record._touched.get(node as Element) || isMorphed(node))
    changed.add(record)
  }
}

function handleMutations(mutations: MutationRecord[], by: ChangedBy): void {
  // A shortcut for each change that `repeat` makes.
  if (mutations.every(({ target }) => recordsOfRows.get(target)?._isPlacing)) return
  const ofContainers = new Map<ServerRows, MutationRecord[]>()
  for (const mutation of mutations) {
    const record = recordsOfRows.get(mutation.target)
    if (record && !record._isPlacing) cached(ofContainers, record, () => []).push(mutation)
  }
  for (const [record, own] of ofContainers) {
    record._isStale = true
    if (by !== ChangedBy.Binding && replacesAll(record._container, own)) record._extent = Extent.Whole
  }
  const changed = new Set(ofContainers.keys())
  if (by !== ChangedBy.Binding) touchRowsAround(targetsOf(mutations), () => false, changed)
  for (const record of changed) notify(record._pending)
}

function handleResync(touched: Map<Node, Touched>): void {
  const changed = new Set<ServerRows>()
  for (const [node, touch] of touched) {
    const record = recordsOfRows.get(node)
    if (!record) continue
    const extent = touch === Touched.Morph ? Extent.Whole : touch === Touched.Resync ? Extent.Resync : Extent.Rows
    record._extent = Math.max(record._extent, extent)
    record._isStale = true
    changed.add(record)
  }
  const withContent = [...touched].flatMap(([node, touch]) => (touch >= Touched.Swap ? node : []))
  touchRowsAround(withContent, (row) => touched.get(row) === Touched.Morph, changed)
  for (const record of changed) notify(record._pending)
}

/** The record of `container`, which is told of changes from now on. Call it on each connection. */
export function watchRows(container: Element): ServerRows {
  const record = cached(recordsOfRows, container, () => new ServerRows(container))
  // No observer sees a container while it is out of the page.
  record._isStale = true
  observeRoot(container)
  structureListeners.add(handleMutations)
  resyncListeners.add(handleResync)
  return record
}

/** The records of the containers in `form`, which may be one itself. */
export function containersIn(form: HTMLFormElement): ServerRows[] {
  const records: (ServerRows | undefined)[] = []
  visitTree(form, (node) => records.push(recordsOfRows.get(node)))
  return records.filter((record) => record !== undefined)
}
