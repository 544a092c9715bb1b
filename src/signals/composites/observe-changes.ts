import { InvalidSignalValueError } from '../common/errors.js'
import type { Cleanup, Signal } from '../common/types.js'
import { requireFunction } from '../common/validate.js'
import { activeOwner, notify, track, untrack, within } from '../graph/graph.js'
import { Source } from '../graph/nodes.js'
import { sameItems } from '../graph/values.js'
import { createEffect, createScope } from '../primitives/effect.js'
import { resolve } from '../primitives/match.js'
import { CollectionNode } from './collection.js'
import { STORE_NODE, type StoreNode } from './store.js'

/**
 * What one batch did to a store, list or collection, as keys.
 * @example
 * observeChanges(createList(['tea']), ({ add }: Changes) => console.log(add))
 */
export interface Changes {
  /** Keys that came. */
  add: string[]
  /** Keys whose value changed, at any depth. */
  change: string[]
  /** Keys that left. */
  remove: string[]
  /** All keys in their new order if keys that stayed changed places, and empty otherwise. */
  order: string[]
}

/**
 * Calls `callback` after each batch that changed `composite`. The work is proportional to what
 * changed, except after a reordering.
 * @returns A function that stops observing.
 * @throws `InvalidSignalValueError` if `composite` is no store, list or collection.
 * @example
 * const stop = observeChanges(todos, ({ add, remove }) => console.log(add, remove))
 */
export function observeChanges(
  composite: Signal<unknown> & { keys(): string[] },
  callback: (changes: Changes) => void,
): Cleanup {
  requireFunction(callback)
  const node =
    composite instanceof CollectionNode ? composite : (composite as { [STORE_NODE]?: StoreNode } | null)?.[STORE_NODE]
  if (!node) throw new InvalidSignalValueError('composite is not a store, list or collection')
  const keyed = node._keyed

  return createScope(() => {
    const scope = activeOwner()
    /** The keys last reported, in their order, each with the effect that follows its value. */
    let known = new Map<string, { _signal: unknown; _stop: Cleanup }>()
    const touched = new Set<string>()
    const written = new Set<string>()
    const news = new Source()
    let shuffled = false

    const follow = (key: string) => {
      const signal = node.byKey(key) as Signal<unknown>
      let first = true
      const stop = within(scope, () =>
        createEffect(() => {
          resolve([signal])
          if (!first) {
            written.add(key)
            notify(news)
          }
          first = false
        }),
      )
      known.set(key, { _signal: signal, _stop: stop })
    }

    const collect = (): Changes => {
      const changes: Changes = { add: [], change: [], remove: [], order: [] }
      for (const key of touched) {
        const before = known.get(key)
        const signal = node.byKey(key)
        if (before?._signal === signal) continue
        before?._stop()
        if (signal) {
          follow(key)
          if (before) written.add(key)
          else changes.add.push(key)
          // A key that left and came back stands at the end now.
          shuffled ||= !!before
        } else if (known.delete(key)) changes.remove.push(key)
      }
      changes.change = [...written].filter((key) => known.has(key))
      if (shuffled) {
        const order = node.keys()
        const added = new Set(changes.add)
        const stayed = (key: string) => !added.has(key)
        if (!sameItems(order.filter(stayed), [...known.keys()].filter(stayed))) changes.order = order
        known = new Map(order.map((key) => [key, known.get(key) as { _signal: unknown; _stop: Cleanup }]))
      }
      touched.clear()
      written.clear()
      shuffled = false
      return changes
    }

    const listener = (key?: string) => {
      if (key === undefined) shuffled = true
      else touched.add(key)
      notify(news)
    }

    // Started first: what a feed delivers as it starts is the state to observe from, not a change.
    createEffect(() => keyed._trackLife())
    for (const key of node.keys()) follow(key)
    // Passing the change through a second node puts the report behind the item effects of that batch.
    const due = new Source()
    createEffect(() => {
      track(news)
      notify(due)
    })
    createEffect(() => {
      track(due)
      untrack(() => {
        const changes = collect()
        if (Object.values(changes).some((keys) => keys.length)) callback(changes)
      })
    })
    keyed._listeners ??= new Set()
    keyed._listeners.add(listener)
    return () => void keyed._listeners?.delete(listener)
  })
}
