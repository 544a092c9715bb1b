import { warn } from '../../diagnostics/warnings.js'
import { InvalidCallbackError, NullishSignalValueError } from './errors.js'
import type { SignalOptions } from './types.js'

type AnyFunction = (...parameters: never[]) => unknown

/** Whether `value` can be called. */
export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function'

/** Whether `callback` was declared `async`. */
export const isAsync = (callback: AnyFunction): boolean =>
  (callback as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction'

/** Whether `value` is a promise, of any realm or library. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then)

/** Returns `callback`, or throws an error that calls it `name`. */
export function requireFunction<F>(callback: F, name = 'callback'): F {
  if (typeof callback !== 'function') throw new InvalidCallbackError(`${name} is not a function`)
  return callback
}

/** Returns `value`, or throws an error that calls it `name`. */
export function requireValue<T>(value: T, name = 'value'): T & {} {
  if (value == null) throw new NullishSignalValueError(`${name} is ${value}`)
  return value
}

/** Returns `options` if each callback in it is a function. */
export function requireOptions<Options extends Partial<Record<keyof SignalOptions<never>, unknown>>>(
  options: Options | undefined,
): Options | undefined {
  if (DEVELOPMENT && options != null && (typeof options !== 'object' || Array.isArray(options)))
    warn(undefined, 'positional-options', `A signal was given a ${typeof options} in place of its options`)
  if (options)
    for (const name of ['equals', 'guard', 'watched'] as const) if (options[name]) requireFunction(options[name], name)
  return options
}
