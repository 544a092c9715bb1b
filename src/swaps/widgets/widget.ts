// Tells widgets of the morphs, swaps and snapshots that concern them.

import { closest } from '../../dom/nodes.js'
import { ownerFor } from '../../element/host/core.js'
import { Touched } from '../../element/host/host-effect.js'
import type { AnyHostBinding } from '../../element/host/types.js'
import { ChangedBy, observeRoot, structureListeners } from '../../element/selection/observer.js'
import type { MaybeCleanup } from '../../signals/common/types.js'
import { requireFunction } from '../../signals/common/validate.js'
import { listenToMorphs, listenToSettling, listenToSnapshots } from '../libraries/index.js'
import { resyncListeners, touchTree } from '../resync.js'
import { boundWidgets, Widget, waitingWidgets, widgetsByElement } from './widget-run.js'

function hold(widgets: Iterable<Widget>): () => void {
  const releases = [...widgets].map((each) => each._hold())
  return () => {
    for (const release of releases) release()
  }
}

function holdForMorph(root: Node, skipped?: string): () => void {
  const reached = new Set<Widget>()
  const visit = (node: Node, touch: Touched) => {
    if (touch === Touched.Morph) for (const each of widgetsByElement.get(node) ?? []) reached.add(each)
  }
  if (boundWidgets.size) touchTree(root, Touched.Morph, visit, skipped)
  return hold(reached)
}

/** This comes ahead of the bindings, which would have a widget with old options write into the select. */
function handleResync(touched: Map<Node, Touched>): void {
  for (const [node, touch] of touched)
    if (touch > Touched.Settle) for (const each of [...(widgetsByElement.get(node) ?? [])]) each._restart()
}

/** Whether a record adds or removes options. Moving one does not count, since widgets do that themselves. */
function changesOptions({ addedNodes, removedNodes }: MutationRecord, { _target, _optionPlaces }: Widget): boolean {
  const isKnown = (node: Node) => _optionPlaces.has(node as Element)
  const isNew = (node: Node) => node.nodeType === 1 && !isKnown(node) && _target.contains(node)
  return [...addedNodes].some(isNew) || [...removedNodes].some((node) => isKnown(node) && !_target.contains(node))
}

/** A widget shows the options that it started with, so it starts again when a binding such as `repeat` changes them. */
function handleStructure(records: MutationRecord[], change: ChangedBy): void {
  if (change === ChangedBy.Swap) return
  for (const record of records) {
    const select = record.target.nodeType === 1 && closest(record.target as Element, 'select')
    for (const each of [...((select && widgetsByElement.get(select)) || [])])
      if (each._running && changesOptions(record, each)) each._restart()
  }
}

let isListening = false

function listenOnce(): void {
  if (isListening) return
  isListening = true
  listenToMorphs(holdForMorph)
  listenToSnapshots(() => hold(boundWidgets))
  listenToSettling(() => {
    for (const each of [...waitingWidgets]) each._requestStart()
  })
  resyncListeners.add(handleResync)
  structureListeners.add(handleStructure)
}

/**
 * Runs another library's widget on the target. `setup` starts it in the next frame, or once htmx has settled, and returns
 * the function that ends it. It ends before a morph that reaches the target and before a history snapshot, and starts
 * again afterwards; also after `resync`, or a swap of the target's children. The control keeps its value and options, and
 * the focus returns. `setup` tracks nothing.
 * @throws Reports an error if `setup` is no function, or throws. It is then tried again after a morph.
 * @example
 * this.first('textarea').sync(widget((field) => {
 *   const observer = new ResizeObserver(() => console.log(field.offsetHeight))
 *   observer.observe(field)
 *   return () => observer.disconnect()
 * }))
 */
export const widget =
  <Target extends Element = Element>(setup: (target: Target) => MaybeCleanup): AnyHostBinding<Target> =>
  (host, target) => {
    requireFunction(setup, 'setup')
    const owner = ownerFor(host)
    if (!owner) return
    listenOnce()
    observeRoot(target)
    const bound = new Widget(owner, host, target, setup as (target: Element) => unknown)
    return bound._dispose.bind(bound)
  }
