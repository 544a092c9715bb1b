// Tells selections that elements came, left or moved. One observer serves every host.

import { parentOf } from '../../dom/nodes.js'
import { flushBindings, flushUpdates, isWriting, setBeforeRound } from '../../scheduler/frame.js'
import { runEffects } from '../../signals/graph/batch.js'
import { asOneChange } from '../../signals/graph/change.js'
import { Flag } from '../../signals/graph/flags.js'
import { invalidate, notify, track } from '../../signals/graph/graph.js'
import { Source } from '../../signals/graph/nodes.js'
import { CORE, type WithCore } from '../host/core.js'
import type { HostEffect } from '../host/host-effect.js'
import { CameFrom, countSwap, recordOrigin } from '../state/origin.js'

/** Under this key a node may have a source that changes with its descendants. */
export const STRUCTURE = /* @__PURE__ */ Symbol()

/** Under this key a row of `repeat` has its node, which stands for the selections in it as a connection does. */
export const ROW = /* @__PURE__ */ Symbol()

/** A node that may be watched. */
export type Watchable = WithCore & { [STRUCTURE]?: Source; [ROW]?: HostEffect }

// Documents and shadow roots are observed, not hosts: Firefox takes quadratic time to observe many nodes.
const observedRoots = /* @__PURE__ */ new WeakSet<Node>()
let observer: MutationObserver | undefined

/** Whether a change may have given a selection other matches. */
export type SelectionTest = (selection: HostEffect) => boolean

/** Set by `followSwaps`, so that a page with no swaps does not pay for it. Without it, each change wakes all above it. */
let testFor: ((records: MutationRecord[]) => SelectionTest) | undefined

/** Has only those selections woken that pass the test which `create` makes for a change. */
export function setSelectionTest(create: typeof testFor): void {
  testFor = create
}

function wakeSelections(owner: HostEffect | undefined, test?: SelectionTest): void {
  let owned = owner?._lastChild as HostEffect | undefined
  while (owned?._previousSibling) owned = owned._previousSibling as HostEffect
  for (; owned; owned = owned._nextSibling as HostEffect | undefined)
    if (owned._flags & Flag.Selecting && (!test || test(owned))) invalidate((owned = owned._attachment?.() ?? owned))
}

/** Wakes those who depend on the descendants of `node`. Its connection stands for the selections that it owns. */
export function notifyStructure(node: Watchable, test?: SelectionTest): void {
  wakeSelections(node[CORE]?._connection, test)
  wakeSelections(node[ROW])
  if (node[STRUCTURE]) notify(node[STRUCTURE])
}

/** Whether a record may concern elements. Every text that is written would otherwise repeat the searches above it. */
function concernsElements(record: MutationRecord): boolean {
  if ((record.target as Element).firstElementChild) return true
  const removed = record.removedNodes
  return removed.length > 1 || removed[0]?.nodeType === 1
}

/** The nodes whose children have changed, but for those in which Chrome's translator has put `<font>` in the place of text. */
export const targetsOf = (records: MutationRecord[]): Node[] =>
  records.flatMap(({ target, addedNodes: [added] }) => (added?.nodeName === 'FONT' ? [] : target))

/** Who made the changes that are delivered. */
export const enum ChangedBy {
  Binding,
  /** A binding, with markup from a server. */
  Markup,
  Swap,
}

/** Each is called for elements that came or left, before selections do. */
export const structureListeners = /* @__PURE__ */ new Set<(records: MutationRecord[], change: ChangedBy) => void>()

/** The nodes whose children have changed, and whose ancestors are yet to hear of it. */
const changed = /* @__PURE__ */ new Set<Watchable>()

function deliver(all: MutationRecord[], change: ChangedBy, isPartial?: boolean): void {
  const records = all.filter(concernsElements)
  const origin = change && records.length ? countSwap() : CameFrom.Library
  // Of changes that were delivered in part, the records are gone.
  const test = changed.size ? undefined : testFor?.(records)
  // With the effects that it wakes, so that a form sees all its new controls at once.
  asOneChange(() => {
    for (const { addedNodes, target } of records) {
      for (const node of addedNodes) recordOrigin(node, origin)
      changed.add(target)
    }
    if (records.length) for (const listener of structureListeners) listener(records, change)
    if (!isPartial) notifyAncestors(test)
    runEffects()
  })
}

function notifyAncestors(test: SelectionTest | undefined): void {
  // A set visits what is added meanwhile, and each ancestor once.
  for (const node of changed) changed.add(parentOf(node) ?? node)
  const nodes = [...changed]
  changed.clear()
  for (const node of nodes) notifyStructure(node, test)
}

/**
 * Delivers the changes that the observer has not reported yet. If that `isPartial`, selections hear of them only in
 * the frame's next round, so that many lists under one host cost it one search.
 */
export function flushStructure(change: ChangedBy, isPartial?: boolean): void {
  const records = observer?.takeRecords() ?? []
  if (records.length || (changed.size && !isPartial)) deliver(records, change, isPartial)
}

/** Runs `write` outside the frame's bindings, and has what it changes count as their work and not as a swap. */
export function asOwnWrite(write: () => void): void {
  flushStructure(isWriting ? ChangedBy.Binding : ChangedBy.Swap)
  write()
  flushStructure(ChangedBy.Binding)
}

const flushRound = (isFirst: boolean) => flushStructure(isFirst ? ChangedBy.Swap : ChangedBy.Binding)

/** Watches the document or shadow root of `node`: for changes, and for the moments when the page must be up to date. */
export function observeRoot(node: Node): void {
  const root = node.getRootNode()
  if (observedRoots.has(root)) return
  observedRoots.add(root)
  observer ??= new MutationObserver((records) => deliver(records, ChangedBy.Swap))
  observer.observe(root, { childList: true, subtree: true })
  setBeforeRound(flushRound)
  const outermost = (root as Document).defaultView ?? root
  outermost.addEventListener('submit', flushBindings, true)
  outermost.addEventListener('beforeprint', flushUpdates)
}

/** Makes the active reader depend on the descendants of `node`. */
export function trackStructure(node: Watchable): void {
  observeRoot(node)
  track((node[STRUCTURE] ??= new Source()))
}
