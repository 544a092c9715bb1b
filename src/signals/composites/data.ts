// Plain data: arrays and plain objects are containers, and everything else is a leaf.

import { InvalidSignalValueError, NullishSignalValueError } from '../common/errors.js'

/** Data is walked recursively, so its depth is bounded well below any engine's stack. */
const MAXIMUM_DEPTH = 256

/** A plain object, seen as its properties. */
export type Fields = Record<string, unknown>

/** Whether `value` is an object literal, of any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Whether `value` is an array or a plain object. */
export const isContainer = (value: unknown): value is Fields => Array.isArray(value) || isPlainObject(value)

/** The keys of an object that hold something. As in JSON, `undefined` means absent. */
export const keysOf = (fields: Fields): string[] => Object.keys(fields).filter((key) => fields[key] !== undefined)

/** Throws unless `value` is finite data. The error gives the path to the fault, starting at `name`. */
export function requireData(value: unknown, name: string | number): void {
  if (value === undefined) throw new NullishSignalValueError(`item "${name}" is undefined`)
  if (isContainer(value) && !isFlatObject(value)) walk(value, [name], [])
}

/** Most items are flat objects, and are accepted without allocating anything. */
function isFlatObject(container: Fields): boolean {
  if (Array.isArray(container)) return false
  for (const key in container) if (typeof container[key] === 'object') return false
  return true
}

function walk(container: Fields, path: (string | number)[], ancestors: unknown[]): void {
  if (ancestors.includes(container))
    throw new InvalidSignalValueError(`cyclic data: "${path.join('.')}" is a circular reference`)
  if (ancestors.length === MAXIMUM_DEPTH)
    throw new InvalidSignalValueError(`"${path.slice(0, 5).join('.')}…" is nested deeper than ${MAXIMUM_DEPTH} levels`)
  const isArray = Array.isArray(container)
  ancestors.push(container)
  for (const key of isArray ? container.keys() : Object.keys(container)) {
    const child = container[key]
    if (isArray && child === undefined) requireData(child, [...path, key].join('.'))
    if (!isContainer(child)) continue
    path.push(key)
    walk(child, path, ancestors)
    path.pop()
  }
  ancestors.pop()
}

/** Compares containers by content, dates by time and other leaves by identity. */
export function sameData(previous: unknown, next: unknown, depth = 0): boolean {
  if (Object.is(previous, next)) return true
  // Data that was made cyclic in place after it was accepted.
  if (depth > MAXIMUM_DEPTH) return false
  if (Array.isArray(previous))
    return (
      Array.isArray(next) &&
      previous.length === next.length &&
      previous.every((item, index) => sameData(item, next[index], depth + 1))
    )
  if (previous instanceof Date) return next instanceof Date && Object.is(previous.getTime(), next.getTime())
  if (!isPlainObject(previous) || !isPlainObject(next)) return false
  // Counted, not listed: this runs for every item that is written.
  let surplus = 0
  for (const key in previous) {
    if (previous[key] === undefined || !Object.hasOwn(previous, key)) continue
    if (!Object.hasOwn(next, key) || !sameData(previous[key], next[key], depth + 1)) return false
    surplus++
  }
  for (const key in next) if (next[key] !== undefined && Object.hasOwn(next, key)) surplus--
  return surplus === 0
}

/** Makes a function that gives data with the same content the same string, to match items in linear time. */
export function createFingerprinter(): (value: unknown) => string {
  const leaves = new Map<unknown, number>()
  const fingerprint = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(fingerprint)}]`
    if (isPlainObject(value))
      return `{${keysOf(value)
        .sort()
        .map((key) => `${fingerprint(key)}:${fingerprint(value[key])}`)}}`
    if (value instanceof Date) return `@${value.getTime()}`
    if (!leaves.has(value)) leaves.set(value, leaves.size)
    return `${leaves.get(value)}`
  }
  return fingerprint
}
