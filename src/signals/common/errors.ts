// Messages never include a user's value: formatting one can itself throw.

/**
 * A signal was given `null` or `undefined`.
 * @example
 * createState(null) // throws
 */
export class NullishSignalValueError extends TypeError {
  override name = 'NullishSignalValueError'
}

/**
 * A signal was read before it had a value, such as a task on its first run.
 * @example
 * createTask(async () => 1).get() // throws
 */
export class UnsetSignalValueError extends Error {
  override name = 'UnsetSignalValueError'
}

/**
 * A value was refused: by a `guard`, or because it is cyclic, too deep or of the wrong shape.
 * @example
 * createState(1, { guard: (n) => n > 0 }).set(0) // throws
 */
export class InvalidSignalValueError extends TypeError {
  override name = 'InvalidSignalValueError'
}

/**
 * A signal depends on itself, or an effect keeps waking itself.
 * @example
 * const self = createMemo(() => self.get() + 1)
 * self.get() // throws
 */
export class CircularDependencyError extends Error {
  override name = 'CircularDependencyError'
}

/**
 * An argument that must be a function is not one.
 * @example
 * createMemo(5) // throws
 */
export class InvalidCallbackError extends TypeError {
  override name = 'InvalidCallbackError'
}

/**
 * Two items of a list, collection or store would have the same key.
 * @example
 * createList([{ id: 1 }, { id: 1 }], { keyConfig: (item) => item.id }) // throws
 */
export class DuplicateKeyError extends Error {
  override name = 'DuplicateKeyError'
}
