// Finds the forms in which something may have changed, and has each of them compared once, after the frame's bindings.

import { replacesAll } from '../../dom/mutations.js'
import { closest, visitTree } from '../../dom/nodes.js'
import { writeListeners } from '../../dom/writes.js'
import { Touched } from '../../element/host/host-effect.js'
import { ChangedBy, observeRoot, structureListeners } from '../../element/selection/observer.js'
import { afterRounds, requestFlush } from '../../scheduler/frame.js'
import { cached } from '../../signals/common/cached.js'
import type { Cleanup } from '../../signals/common/types.js'
import { resyncListeners } from '../../swaps/resync.js'
import type { Control } from '../controls/adapter.js'
import { prefixedEventsOf } from '../controls/custom.js'
import { jQueryListeners, listenToJQuery } from '../jquery.js'
import { afterListeners } from '../submissions/after-listeners.js'
import type { Baseline } from './baseline.js'
import { mayHoldData } from './form-data.js'
import { formerParents } from './removals.js'

/** Compares one form with its baseline. */
export interface Comparison {
  _baseline: Baseline
  _compare(): void
}

const comparisons = /* @__PURE__ */ new WeakMap<Node, Set<Comparison>>()
const due = /* @__PURE__ */ new Set<Comparison>()
/** Shared by all forms, and made on first use, since Node has none. */
let observer: MutationObserver | undefined

const ATTRIBUTES = { subtree: true, attributeFilter: ['name', 'value', 'checked', 'selected', 'disabled'] }

const formOf = (node: Node) =>
  node.nodeType === 1 ? (node.nodeName !== 'FORM' && (node as Control).form) || closest(node as Element, 'form') : null

/** The comparisons of the form that `node` is, is in, or belongs to. */
export const comparisonsAt = (node: Node): Comparison[] => [...(comparisons.get(formOf(node) as Node) ?? [])]

/** Has the form at `node` compared in the next frame. Returns its comparisons. */
export function compareLater(node: Node): Comparison[] {
  const found = comparisonsAt(node)
  for (const comparison of found) due.add(comparison)
  if (found.length) requestFlush()
  return found
}

/** A button that a binding disables by the result must not cause another pass. */
function handleWrite(target: Element): void {
  if (mayHoldData(target) || /^(fieldset|option|optgroup)$/.test(target.localName)) compareLater(target)
}

function handleAttributes(records: MutationRecord[]): void {
  for (const { target } of records) handleWrite(target as Element)
}

function compareDue(): boolean {
  handleAttributes(observer?.takeRecords() ?? [])
  const all = [...due]
  due.clear()
  for (const comparison of all) comparison._compare()
  return all.length > 0
}

const handleEvent = (event: Event) => compareLater(event.target as Node)

function handleReset(event: Event): void {
  const found = handleEvent(event)
  afterListeners(event, () => {
    // The form shows what its controls came with again, as it does to take the next comment.
    if (!event.defaultPrevented) for (const { _baseline: baseline } of found) baseline._accepted.clear()
  })
}

function dataControlsIn(nodes: NodeList): Control[] {
  const found: Control[] = []
  for (const node of nodes)
    if (node.nodeType === 1)
      visitTree(node as Element, (inner) => {
        if (inner.nodeType === 1 && mayHoldData(inner as Element)) found.push(inner as Control)
      })
  return found
}

function handleStructure(records: MutationRecord[], change: ChangedBy): void {
  const swapped = new Set<Comparison>()
  for (const { target, addedNodes, removedNodes } of records) {
    const found = comparisonsAt(target)
    if (!found.length) continue
    const removed = dataControlsIn(removedNodes)
    if (removed.length || dataControlsIn(addedNodes).length || closest(target as Element, 'select'))
      compareLater(target)
    if (change === ChangedBy.Binding) {
      for (const node of removedNodes) formerParents.set(node, target)
      // A row may be filtered out before the form was compared with it.
      for (const control of removed)
        for (const { _baseline: baseline } of found) baseline._add(control, formOf(target) as HTMLFormElement, target)
    } else {
      for (const node of removedNodes) formerParents.delete(node)
      if (removedNodes.length) for (const comparison of compareLater(target)) swapped.add(comparison)
    }
  }
  const replaced = new Map<Node, boolean>()
  const recordsOf = (place: Node) => records.filter(({ target }) => target === place)
  for (const { _baseline: baseline } of swapped)
    baseline._forgetRemoved((place) => cached(replaced, place, () => replacesAll(place, recordsOf(place))))
}

/** This comes ahead of the bindings, which write over what the server has sent. */
function handleResync(touched: Map<Node, Touched>): void {
  const morphed = new Set<Comparison>()
  for (const [node, touch] of touched)
    for (const comparison of compareLater(node)) {
      if (touch >= Touched.Resync) comparison._baseline._refresh(node as Control, touch === Touched.Morph)
      if (touch === Touched.Morph) morphed.add(comparison)
    }
  for (const { _baseline: baseline } of morphed)
    baseline._forgetRemoved((place) => touched.get(place) === Touched.Morph)
}

/** Listens for the changes of a control of which its form hears nothing. */
export function watchDataControl(control: Control): void {
  const tag = control.localName
  listenToJQuery(control)
  if (!tag.includes('-')) return
  for (const type of prefixedEventsOf(control)) control.addEventListener(type, handleEvent)
  if (!customElements.get(tag)) customElements.whenDefined(tag).then(() => compareLater(control))
}

/** Has `comparison` run whenever `form` may have changed, until the returned function is called. */
export function watchForm(form: HTMLFormElement, comparison: Comparison): Cleanup {
  const root = form.getRootNode()
  for (const type of ['input', 'change']) root.addEventListener(type, handleEvent, true)
  root.addEventListener('reset', handleReset, true)
  // The browser may put back what the user had entered.
  const handlePageShow = () => compareLater(form)
  window.addEventListener('pageshow', handlePageShow)
  observer ??= new MutationObserver(handleAttributes)
  observer.observe(form, ATTRIBUTES)
  observeRoot(form)
  structureListeners.add(handleStructure)
  resyncListeners.add(handleResync)
  writeListeners.add(handleWrite)
  jQueryListeners.add(compareLater)
  afterRounds.add(compareDue)
  const own = cached(comparisons, form, () => new Set()).add(comparison)
  return () => {
    window.removeEventListener('pageshow', handlePageShow)
    own.delete(comparison)
    due.delete(comparison)
  }
}
