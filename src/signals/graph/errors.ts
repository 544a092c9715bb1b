// Messages never include a user's value: formatting one can itself throw.

/** A signal was given `null` or `undefined`. */
export class NullishSignalValueError extends TypeError {
  override name = 'NullishSignalValueError'
}

/** A signal was read before it had a value, such as a task on its first run. */
export class UnsetSignalValueError extends Error {
  override name = 'UnsetSignalValueError'
}

/** A value was refused: by a `guard`, or because it is cyclic, too deep or of the wrong shape. */
export class InvalidSignalValueError extends TypeError {
  override name = 'InvalidSignalValueError'
}

/** A signal depends on itself, or an effect keeps waking itself. */
export class CircularDependencyError extends Error {
  override name = 'CircularDependencyError'
}

/** An argument that must be a function is not one. */
export class InvalidCallbackError extends TypeError {
  override name = 'InvalidCallbackError'
}

/** Two items of a list, collection or store would have the same key. */
export class DuplicateKeyError extends Error {
  override name = 'DuplicateKeyError'
}
