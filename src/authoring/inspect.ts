import { ownedBy } from '../bindings/resync.js'
import { SourceBinding } from '../bindings/source-binding.js'
import { ValueBinding } from '../bindings/update-element.js'
import { CORE, type WithCore } from '../element/host/core.js'
import { type Declaring, staticsOf } from '../element/host/plan.js'
import type { Key } from '../element/host/types.js'
import { peek } from '../element/read.js'
import { Slot } from '../element/state/key-node.js'
import { slotOf, slotsOf } from '../element/state/keys.js'

const ORIGINS = ['none', 'default', 'content', 'init', 'attribute', 'context', 'set', 'derived', 'passed'] as const

/** What `inspect` finds. */
export interface Inspection {
  /** The keys that exist. The value of one that throws is its error. */
  keys: { key: Key; value: unknown; origin: (typeof ORIGINS)[number] }[]
  /** The live bindings that follow a source. `key` is missing if that is a signal or a function. */
  bindings: { name: string; target: Element; key?: Key }[]
}

function valueOrError(slot: Slot): unknown {
  try {
    return peek(slot)
  } catch (error) {
    return error
  }
}

/**
 * Lists the keys and bindings of an element, for debugging. It works in both builds.
 * @example
 * console.table(inspect(element).keys)
 */
export function inspect(element: HTMLElement): Inspection {
  const core = (element as WithCore)[CORE]
  // A key with only a default starts when it is first asked for.
  if (core) for (const key of Object.keys(staticsOf(element as Declaring).attributeMapping ?? {})) slotOf(element, key)
  return {
    keys: (core ? slotsOf(core) : [])
      .filter((slot) => slot._value)
      .map((slot) => ({ key: slot._key, value: valueOrError(slot), origin: ORIGINS[slot._origin] })),
    bindings: ownedBy(core?._connection)
      .filter((node) => node instanceof SourceBinding)
      .map((node) => ({
        name: node instanceof ValueBinding ? node._updater.name : (node._name ?? 'value').trim(),
        target: node._target,
        ...(node._source instanceof Slot && { key: node._source._key }),
      })),
  }
}
