// Hands state to child elements.

import type { Cleanup, Signal } from '../../signals/common/types.js'
import { isFunction } from '../../signals/common/validate.js'
import { asOneChange } from '../../signals/graph/change.js'
import { Flag } from '../../signals/graph/flags.js'
import { isSignal } from '../../signals/graph/nodes.js'
import { callUntracked, readSignal } from '../../signals/graph/values.js'
import { MemoNode } from '../../signals/primitives/memo.js'
import { derive } from '../../signals/primitives/task.js'
import { startEffect } from '../host/core.js'
import { planOf } from '../host/plan.js'
import type { AnyHostBinding, AnyName, Key, ValueSource } from '../host/types.js'
import { dependOnIndex } from '../selection/attachment.js'
import { isUpgraded } from '../selection/upgrade.js'
import { Author, authorOf } from '../state/authorship.js'
import { warnOfSource, warnOfTypo } from '../state/key-mistakes.js'
import { owningKeyOf, peekKey, replaceKey, signalOf } from '../state/key-node.js'
import { keyOf } from '../state/keys.js'
import { offerContent, offerToParent } from '../state/server-content.js'
import { writeProperty } from './guard.js'

/** For each key of the child, its source in the parent. */
export type PassMapping<Target = Element, Names = AnyName> = Readonly<
  Record<string | symbol, ValueSource<unknown, Target, Names>>
>

/** A mapping, or a function that makes one for each target. */
export type Passable<Target = Element, Names = AnyName> =
  PassMapping<Target, Names> | ((target: Target, index: number) => PassMapping<Target, Names>)

/** An element that may come from another copy of the library. */
type Child = HTMLElement & { setSignal?: unknown; set(key: unknown, value: unknown): void; delete(key: unknown): void }

/** Makes the child's key follow `signal`. When that ends, the child keeps the last value as its own. */
function share(child: HTMLElement, name: string | symbol, signal: Signal<unknown>): Cleanup {
  const key = keyOf(child, name, true)
  const attributeValue = authorOf(key) === Author.Attribute && peekKey(key)
  const contentSource = key._contentSource
  asOneChange(() => {
    replaceKey(key, signal, Author.Passed, true)
    // Controls move to the parent's key by themselves.
    if (attributeValue) offerToParent(owningKeyOf(key), attributeValue)
    else if (contentSource && !contentSource._isControl) offerContent(key, contentSource)
  })
  return () => {
    if (key._value !== signal) return
    // The last result of a task, since reading it would start work after the removal.
    const last = signal instanceof MemoNode && signal._flags & Flag.Async ? signal._lastGood() : readSignal(signal)
    replaceKey(key, last ?? undefined, Author.Set)
  }
}

function passKey(host: HTMLElement, child: Child, index: number, name: string, source: unknown): void {
  let fixed = isSignal(source) && source
  if (isFunction(source)) {
    if (source.length > 1) dependOnIndex()
    fixed = derive(() => {
      const value = (source as (target: Element, index: number) => unknown)(child, index)
      return isFunction(value) ? value() : value
    })
  } else if (DEVELOPMENT) {
    warnOfSource(host, source)
    if (!fixed) warnOfTypo(keyOf(host, source as Key))
  }
  /** What the property held before the first value, and gets back when there is none. */
  let own: [unknown] | undefined
  const hand = (value: unknown) => {
    if (value === undefined && !own) return
    own ??= [child[name as never]]
    if (!child.setSignal) writeProperty(child, name, value === undefined ? own[0] : value, true)
    else if (value === undefined) child.delete(name)
    // Through an updater, since `set` would call a function value.
    else child.set(name, (_: unknown) => value)
  }
  const link = () => {
    const signal = fixed || signalOf(keyOf(host, source as Key))
    // Shared ahead of the upgrade as well, so that the child's `connectedCallback` finds it.
    const unshare = signal && child.localName.includes('-') && share(child, name, signal)
    if (isUpgraded(child) && !planOf(child.constructor)._properties)
      startEffect(host, () => callUntracked(hand, signal && readSignal(signal)), child)
    return unshare
  }
  startEffect(host, link, child)
}

/**
 * Makes keys of the target follow sources in the host. A state is shared, so the child can set it.
 * The child may be defined later, or never. One that is no `UIElement` gets properties.
 * @throws Reports an error, and writes nothing, for a property that could run code.
 * @example
 * this.first('price-tag').sync(pass({ amount: 'total', label: () => `${this.get('count')} items` }))
 */
export const pass =
  <Target extends Element = Element, Names = AnyName>(
    mapping: Passable<Target, Names>,
  ): AnyHostBinding<Target, Names> =>
  (host, target, index = 0) => {
    let sources = mapping as PassMapping<Target, Names>
    if (isFunction(mapping)) {
      if (mapping.length > 1) dependOnIndex()
      sources = mapping(target, index)
    }
    for (const name of Reflect.ownKeys(sources))
      passKey(host, target as Element as Child, index, name as string, sources[name])
  }
