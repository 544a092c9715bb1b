// An updater is handed the very data that signals hold, and may change it in place. Equality would
// then compare an object with itself, and a refused update would have happened all the same.

import { requireFunction } from '../common/validate.js'
import { isIdentical } from '../graph/values.js'
import { type Fields, isContainer, requireData } from './data.js'

const copyOf = (container: Fields): Fields => (Array.isArray(container) ? [...container] : { ...container }) as Fields

function record(value: unknown, before: Map<Fields, Fields>): void {
  if (!isContainer(value) || before.has(value)) return
  before.set(value, copyOf(value))
  for (const key in value) record(value[key], before)
}

function differs(container: Fields, old: Fields): boolean {
  const keys = Object.keys(container)
  return (
    container.length !== old.length ||
    keys.length !== Object.keys(old).length ||
    keys.some((key) => !Object.hasOwn(old, key) || !isIdentical(container[key], old[key]))
  )
}

/** Defines, since assigning `__proto__` would change the prototype. */
const put = (container: Fields, key: string, value: unknown) =>
  Object.defineProperty(container, key, { value, writable: true, enumerable: true, configurable: true })

/** `value` with a copy in the place of each container that was changed, or that holds one. */
function detach(value: unknown, changed: Set<Fields>): unknown {
  if (!isContainer(value)) return value
  let copy = changed.has(value) ? copyOf(value) : undefined
  for (const key of Object.keys(value)) {
    const child = detach(value[key], changed)
    if (!isIdentical(child, value[key])) put((copy ??= copyOf(value)), key, child)
  }
  return copy ?? value
}

/** Calls `updater`, and returns its result as if it had changed nothing in place. `data` ends up as it was. */
export function runUpdater<T>(updater: (data: T) => unknown, data: T, name: string): unknown {
  const before = new Map<Fields, Fields>()
  const changed = new Set<Fields>()
  for (const key in data) record(data[key], before)
  try {
    let result: unknown
    try {
      result = requireFunction(updater)(data)
    } finally {
      for (const [container, old] of before) if (differs(container, old)) changed.add(container)
    }
    if (!changed.size || result == null) return result
    // A cycle must be refused before it is walked.
    requireData(result, name)
    return detach(result, changed)
  } finally {
    for (const container of changed) {
      const old = before.get(container) as Fields
      for (const key of Object.keys(container)) delete container[key]
      if (Array.isArray(container)) container.length = old.length as number
      for (const key of Object.keys(old)) put(container, key, old[key])
    }
  }
}
