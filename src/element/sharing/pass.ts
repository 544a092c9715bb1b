// Hands state to child elements.

import { Flag } from '../../signals/graph/flags.js'
import { track, untrack } from '../../signals/graph/graph.js'
import { isSignal } from '../../signals/graph/nodes.js'
import type { Cleanup, Signal } from '../../signals/graph/types.js'
import { isFunction } from '../../signals/graph/validate.js'
import { MemoNode } from '../../signals/primitives/memo.js'
import { derive } from '../../signals/primitives/task.js'
import { startEffect } from '../host/core.js'
import type { AnyHostBinding, ValueSource } from '../host/types.js'
import { isOwnElement } from '../properties.js'
import { readSignal } from '../read.js'
import { dependOnIndex } from '../selection/attachment.js'
import { isUpgraded } from '../selection/upgrade.js'
import { KeyState, Origin, replaceSignal } from '../state/key-node.js'
import { slotOf } from '../state/keys.js'
import { writeProperty } from './guard.js'

/** For each key of the child, its source in the parent. */
export type PassMapping<Target = Element> = Readonly<Record<string | symbol, ValueSource<unknown, Target>>>

/** A mapping, or a function that makes one for each target. */
export type Passable<Target = Element> = PassMapping<Target> | ((target: Target, index: number) => PassMapping<Target>)

type MaybeHost = Element & { setSignal?: unknown; set(key: unknown, value: unknown): void }

/** Makes the child's key follow `signal`. When that ends, the child keeps the last value as its own. */
function share(child: HTMLElement, key: string | symbol, signal: Signal<unknown>): Cleanup {
  const slot = slotOf(child, key, true)
  replaceSignal(slot, signal, Origin.Passed)
  return () => {
    if (slot._value !== signal) return
    // The last result of a task, since reading it would start work after the removal.
    const last = signal instanceof MemoNode && signal._flags & Flag.Async ? signal._lastGood() : readSignal(signal)
    replaceSignal(slot, last == null ? undefined : new KeyState(last), Origin.Set)
  }
}

function passKey(host: HTMLElement, target: MaybeHost, index: number, key: string | symbol, source: unknown): void {
  let fixed = isSignal(source) && source
  if (isFunction(source)) {
    if (source.length > 1) dependOnIndex()
    fixed = derive(() => {
      const value = (source as (target: Element, index: number) => unknown)(target, index)
      return isFunction(value) ? value() : value
    })
  }
  const link = () => {
    const signal = fixed || track(slotOf(host, source as string))
    if (!signal) return
    // Shared ahead of the upgrade as well, so that the child's `connectedCallback` finds it.
    const unshare = target.localName.includes('-') ? share(target as Element as HTMLElement, key, signal) : undefined
    if (isUpgraded(target) && !isOwnElement(target))
      startEffect(
        host,
        () => {
          const value = readSignal(signal)
          if (value === undefined) return
          // A child of another copy is set through an updater, since `set` would call a function value.
          untrack(() =>
            target.setSignal ? target.set(key, (_: unknown) => value) : writeProperty(target, key as string, value),
          )
        },
        target,
      )
    return unshare
  }
  startEffect(host, link, target)
}

/**
 * Makes keys of the target follow sources in the host. A state is shared, so the child can set it.
 * The child may be defined later, or never. One that is no `UIElement` gets properties.
 * @example
 * this.first('price-tag').sync(pass({ amount: 'total', label: () => `${this.get('count')} items` }))
 */
export const pass =
  <Target extends Element = Element>(mapping: Passable<Target>): AnyHostBinding<Target> =>
  (host, target, index = 0) => {
    let sources = mapping as PassMapping<Target>
    if (isFunction(mapping)) {
      if (mapping.length > 1) dependOnIndex()
      sources = mapping(target, index)
    }
    for (const key of Reflect.ownKeys(sources)) passKey(host, target as Element as MaybeHost, index, key, sources[key])
  }
