// A swap in one child of a large host must cost what was swapped, and not what the host holds.

import { matches } from '../dom/nodes.js'
import { CORE, type WithCore } from '../element/host/core.js'
import { type EffectIndex, effectIndexes } from '../element/host/effect-index.js'
import type { HostEffect } from '../element/host/host-effect.js'
import { type Attachment, AttachmentToAll } from '../element/selection/attachment.js'
import type { SelectionTest } from '../element/selection/observer.js'
import { cached } from '../signals/common/cached.js'
import { Flag } from '../signals/graph/flags.js'
import { ownedBy } from '../signals/graph/ownership.js'

/** Up to this many effects, going through all of them is as quick as an index. */
const SMALL_HOST = 64

const effectsOf = (host: WithCore) => ownedBy(host[CORE]?._connection) as HostEffect[]

function createIndex(host: Node): EffectIndex | null {
  const effects = effectsOf(host)
  if (effects.length <= SMALL_HOST) return null
  const byTarget: EffectIndex['_byTarget'] = new WeakMap()
  for (const [place, effect] of effects.entries()) {
    // A match of `all` is the scope of its attachment.
    const target = effect._target ?? (effect as Attachment)._scope ?? effect._host
    // The signals' own effects work on no element.
    if (target) cached(byTarget, target, () => []).push([effect, place])
  }
  return { _byTarget: byTarget, _size: effects.length }
}

/** The index of `host`, if that is quicker for `count` nodes than going through its effects. */
function indexFor(host: WithCore, count: number): EffectIndex | undefined {
  if (!host[CORE]?._connection) return
  if (!effectIndexes.has(host)) effectIndexes.set(host, createIndex(host))
  const index = effectIndexes.get(host)
  if (index && count < index._size) return index
}

/** The effects of `host` that may work on one of `nodes`, oldest first. */
export function effectsAt(host: Node, nodes: Map<Node, unknown>): HostEffect[] {
  const index = indexFor(host, nodes.size)
  if (!index) return effectsOf(host)
  const found = [...nodes.keys()].flatMap((node) => index._byTarget.get(node) ?? [])
  return found.sort(([, first], [, second]) => first - second).map(([effect]) => effect)
}

/**
 * The selector as `matches` takes it, if only an element and its ancestors decide whether that matches. With siblings
 * or pseudo-classes, any change may make a new match elsewhere.
 */
function localSelectorOf(selector: string): string | undefined {
  const ofChildren = /^:scope\s*>\s*([^\s>,]+)$/.exec(selector)?.[1] ?? selector
  return /[+~&]|:(?!(not|is|where)\()/.test(ofChildren.replace(/\[[^\]]*\]/g, '')) ? undefined : ofChildren
}

/** Makes a test of whether a selection may have other matches. `differs` tells that for one of `elements`. */
function testFor(
  elements: Element[],
  differs: (element: Element, selector: string, isMatch: (element: Element) => boolean) => boolean,
): SelectionTest {
  return (selection) => {
    const index = indexFor(selection._host, elements.length)
    const selector = index && localSelectorOf((selection as Attachment)._selector ?? ':scope')
    if (!selector) return true
    const isMember = ([effect]: [HostEffect, number]) => effect._owner === selection && !(effect._flags & Flag.Disposed)
    const isMatch = (element: Element) =>
      selection instanceof AttachmentToAll
        ? !!index._byTarget.get(element)?.some(isMember)
        : element === selection._target
    try {
      return elements.some((element) => differs(element, selector, isMatch))
    } catch {
      // The selection itself reports a selector that is invalid.
      return true
    }
  }
}

const elementsAmong = (nodes: Iterable<Node>) => [...nodes].filter((node) => node.nodeType === 1) as Element[]

/** Whether a selection may have other matches after a morph has changed the attributes of `nodes`. */
export const testForMorph = (nodes: Iterable<Node>): SelectionTest =>
  testFor(elementsAmong(nodes), (element, selector, isMatch) => matches(element, selector) !== isMatch(element))

/** Whether a selection may have other matches after elements have come or left. */
export function testForRecords(records: MutationRecord[]): SelectionTest {
  let test: SelectionTest | undefined
  function createTest(): SelectionTest {
    const roots = elementsAmong(records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]))
    const elements = roots.flatMap((root) => [root, ...Element.prototype.querySelectorAll.call(root, '*')])
    return testFor(elements, (element, selector, isMatch) => isMatch(element) || matches(element, selector))
  }
  // Most changes concern no large host, and so never look into the records.
  return (selection) => !indexFor(selection._host, records.length) || (test ??= createTest())(selection)
}
