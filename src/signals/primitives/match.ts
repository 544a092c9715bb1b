import { UnsetSignalValueError } from '../common/errors.js'
import type { Cleanup, Signal } from '../common/types.js'
import { isFunction, isThenable, requireFunction } from '../common/validate.js'
import { EffectNode } from '../graph/effect-node.js'
import { Flag } from '../graph/flags.js'
import { activeOwner } from '../graph/graph.js'

/** An array or a record of signals. */
export type Signals = readonly Signal<unknown>[] | Readonly<Record<string, Signal<unknown>>>

/** The values of some signals, in the same shape. */
export type SignalValues<S> = { -readonly [K in keyof S]: S[K] extends Signal<infer T> ? T : never }

/**
 * The outcome of reading several signals.
 * @example
 * const outcome: Resolved<[State<number>]> = resolve([createState(1)])
 */
export type Resolved<S> =
  | { ok: true; pending: false; values: SignalValues<S>; errors?: undefined }
  | { ok: false; pending: true; values?: undefined; errors?: undefined }
  | { ok: false; pending: false; values?: undefined; errors: unknown[] }

/**
 * The branches of `match`.
 * @example
 * const handlers: MatchHandlers<[Signal<string>], string> = { ok: ([name]) => name, nil: () => 'Loading' }
 */
export interface MatchHandlers<S, Result> {
  /** Every signal has a value. */
  ok(values: SignalValues<S>): Result
  /** At least one has no value yet. */
  nil?(): Result
  /** None is pending and at least one threw. Without this handler the first error is thrown. In an effect it also gets the rejection of an async `ok`. */
  err?(errors: unknown[]): Result
}

/**
 * Reads every signal, so that all are tracked and all tasks start, and sums up the outcome.
 * @example
 * const { values, errors } = resolve([user, orders])
 */
export function resolve<const S extends Signals>(signals: S): Resolved<S> {
  const errors: unknown[] = []
  let pending = false
  const read = (signal: Signal<unknown>, key: string | number): unknown => {
    requireFunction(signal?.get, `get of signal "${key}"`)
    try {
      return signal.get()
    } catch (error) {
      if (error instanceof UnsetSignalValueError) pending = true
      else errors.push(error)
    }
  }
  const values = Array.isArray(signals)
    ? signals.map(read)
    : Object.fromEntries(Object.entries(signals).map(([key, signal]) => [key, read(signal, key)]))
  if (pending) return { ok: false, pending }
  return errors.length ? { ok: false, pending, errors } : { ok: true, pending, values: values as SignalValues<S> }
}

/** Ties an async handler to the running effect, whether or not that returns its promise. */
function ownOutcome<Result>(outcome: Result, fail?: (errors: unknown[]) => unknown): Result {
  if (!activeOwner() || !isThenable(outcome)) return outcome
  const run = new EffectNode(activeOwner())
  const keepCleanup = (value: unknown) => {
    if (!isFunction(value)) return value
    let cleanup: Cleanup | undefined = value
    const runOnce = () => {
      const due = cleanup
      cleanup = undefined
      due?.()
    }
    if (run._flags & Flag.Disposed) runOnce()
    else run._cleanup = runOnce
    return runOnce
  }
  // Rejecting is how a superseded run may end. Otherwise nobody but `err` could catch it.
  const handleRejection = (error: unknown) => {
    if (run._flags & Flag.Disposed) return
    if (!fail) throw error
    return fail([error])
  }
  return outcome.then(keepCleanup, handleRejection) as Result
}

/**
 * Reads every signal, then calls the handler that fits and returns its result.
 * @example
 * createEffect(() => match([user], { ok: ([user]) => show(user), nil: showSpinner, err: showErrors }))
 */
export function match<const S extends Signals, Result>(
  signals: S,
  handlers: MatchHandlers<S, Result>,
): Result | undefined {
  requireFunction(handlers?.ok, 'ok')
  for (const name of ['nil', 'err'] as const) if (handlers[name]) requireFunction(handlers[name], name)
  const result = resolve(signals)
  if (result.ok) return ownOutcome(handlers.ok(result.values), handlers.err)
  if (result.pending) return ownOutcome(handlers.nil?.())
  if (!handlers.err) throw result.errors[0]
  return ownOutcome(handlers.err(result.errors))
}
