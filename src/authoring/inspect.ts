import { SourceBinding } from '../bindings/source-binding.js'
import { ValueBinding } from '../bindings/value-binding.js'
import { CORE, keysIn, type WithCore } from '../element/host/core.js'
import { parsedKeysOf, planOf } from '../element/host/plan.js'
import type { Key } from '../element/host/types.js'
import { authorOf } from '../element/state/authorship.js'
import { KeyNode, peekKey } from '../element/state/key-node.js'
import { keyOf } from '../element/state/keys.js'
import { ownedBy } from '../signals/graph/ownership.js'

/** The name of each `Author`. */
const ORIGINS = [
  'none',
  'default',
  'init',
  'content',
  'set',
  'init',
  'attribute',
  'context',
  'set',
  'derived',
  'passed',
] as const

/**
 * What `inspect` finds.
 * @example
 * const { keys }: Inspection = inspect(document.body)
 */
export interface Inspection {
  /** The keys that exist. The value of one that throws is its error. */
  keys: { key: Key; value: unknown; origin: (typeof ORIGINS)[number] }[]
  /** The live bindings that follow a source. `key` is missing if that is a signal or a function. */
  bindings: { name: string; target: Element; key?: Key }[]
}

function valueOrError(key: KeyNode): unknown {
  try {
    return peekKey(key)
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
  if (core) for (const name of parsedKeysOf(planOf(element.constructor))) keyOf(element, name)
  return {
    keys: (core ? keysIn<KeyNode>(core) : [])
      .filter((key) => key._value != null)
      .map((key) => ({ key: key._name, value: valueOrError(key), origin: ORIGINS[authorOf(key)] })),
    bindings: ownedBy(core?._connection)
      .filter((node) => node instanceof SourceBinding)
      .map((node) => ({
        name: `${node instanceof ValueBinding ? node._aspect._kind : ''} ${node._name}`.trim(),
        target: node._target,
        ...(node._source instanceof KeyNode && { key: node._source._name }),
      })),
  }
}
