// What `equals`, `guard` and `watched` do. Nodes only call the hooks made here, so a program without options leaves this out.

import { InvalidSignalValueError } from '../common/errors.js'
import type { Cleanup, DerivedOptions, SignalOptions } from '../common/types.js'
import { requireOptions } from '../common/validate.js'
import { heldErrors } from '../graph/batch.js'
import { toCleanup } from '../graph/cleanup.js'
import { Flag } from '../graph/flags.js'
import { invalidate, within } from '../graph/graph.js'
import { Failure, type NodeOptions, type Reader, type Source } from '../graph/nodes.js'
import { callUntracked, isIdentical } from '../graph/values.js'

/** Throws if the `guard` among `options` refuses `value`. */
export function applyGuard<T>(options: Pick<SignalOptions<T>, 'guard'> | undefined, value: T, name = 'value'): void {
  if (options?.guard && value != null && !callUntracked(options.guard, value))
    throw new InvalidSignalValueError(`guard refused ${name}`)
}

/** Runs a start or stop callback outside the graph, and holds back its error. */
function runHook(hook: () => unknown): Cleanup | undefined {
  try {
    return toCleanup(within(undefined, hook))
  } catch (error) {
    heldErrors.push(error)
  }
}

function startWatching(source: Source, options: DerivedOptions<unknown>): void {
  const invalidateSource = () => {
    if (source._flags & Flag.Derived) invalidate(source as Source & Reader)
  }
  const cleanup = runHook(() => options.watched?.(invalidateSource))
  // Nobody reports outside changes between two periods of watching, so no value crosses their edges.
  invalidateSource()
  source._cleanup = () => {
    source._cleanup = undefined
    runHook(() => {
      invalidateSource()
      cleanup?.()
    })
  }
}

const isValue = (value: unknown): boolean => value != null && !(value instanceof Failure)

/** A user's `equals` sees real values only. */
const comparing =
  <T>(equals: (previous: T, next: T) => boolean) =>
  (previous: unknown, next: unknown) =>
    isValue(previous) && isValue(next) ? callUntracked(equals, previous as T, next as T) : isIdentical(previous, next)

/** The options as a node takes them. */
export const nodeOptions = <T>(options: DerivedOptions<T>): NodeOptions => ({
  _isSame: options.equals && comparing(options.equals),
  _guard: (value) => applyGuard(options, value as T),
  _start: options.watched && ((source) => startWatching(source, options)),
})

/** Checks a user's options and first value, and returns the options as a node takes them. */
export function acceptOptions<T>(
  options: DerivedOptions<T> | undefined,
  value = options?.value,
): NodeOptions | undefined {
  if (options == null) return
  applyGuard(requireOptions(options), value as T)
  return nodeOptions(options)
}
