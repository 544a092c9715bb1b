/**
 * Undoes what a callback set up.
 * @example
 * const stop: Cleanup = createEffect(() => console.log('started'))
 */
export type Cleanup = () => void

/** What a callback that may need cleaning up returns. A cleanup that a promise brings too late runs at once. */
// biome-ignore lint/suspicious/noConfusingVoidType: a callback without a return statement must fit
export type MaybeCleanup = Cleanup | undefined | void | PromiseLike<Cleanup | undefined | void>

/** The platform's `AbortSignal`, or its core where neither DOM nor Node types are loaded. */
export type Abort = typeof globalThis extends { AbortSignal: { prototype: infer Platform } }
  ? Platform
  : { readonly aborted: boolean; readonly reason: unknown }

/**
 * A reactive value. Reading it in a memo, task or effect makes that depend on it.
 * @example
 * const double = (count: Signal<number>) => count.get() * 2
 */
export interface Signal<T> {
  /** Returns the current value. */
  get(): T
}

/**
 * A signal that can be written.
 * @example
 * const count: State<number> = createState(0)
 */
export interface State<T> extends Signal<T> {
  /** Replaces the value, and wakes its readers if the new one differs. */
  set(value: T & {}): void
  /** Sets the value to what `updater` makes of the current one. */
  update(updater: (value: T) => T & {}): void
}

/**
 * A lazy, cached value derived from other signals.
 * @example
 * const answer: Memo<number> = createMemo(() => 6 * 7)
 */
export interface Memo<T> extends Signal<T> {}

/**
 * A read-only value fed from outside the graph.
 * @example
 * const started: Sensor<number> = createSensor<number>((set) => set(Date.now()))
 */
export interface Sensor<T> extends Signal<T> {}

/**
 * A value derived asynchronously. It keeps its last result while it runs again.
 * @example
 * const name: Task<string> = createTask(async () => (await fetch('/name')).text())
 */
export interface Task<T> extends Signal<T> {
  /** Whether a run is under way. Reactive, and starts a run that is due. */
  isPending(): boolean
  /** Cancels the current run. The task runs again when a source changes. */
  abort(): void
  /** Runs the task again: now if it is watched, and else at the next read. A run under way is aborted. */
  refresh(): void
}

/**
 * Options that every kind of signal takes.
 * @example
 * const options: SignalOptions<number> = { guard: (count) => count >= 0 }
 */
export interface SignalOptions<T> {
  /** Decides whether a new value counts as unchanged. Default: `Object.is`. */
  equals?(previous: T, next: T): boolean
  /** Refuses a value by returning false. */
  guard?(value: T): boolean
  /** Runs when the first effect depends on the signal. Its cleanup runs when the last one leaves. */
  watched?(): MaybeCleanup
}

/**
 * Options of a sensor.
 * @example
 * const options: SensorOptions<boolean> = { value: false }
 */
export interface SensorOptions<T> extends SignalOptions<T> {
  /** The value until the first one is produced. */
  value?: T
}

/**
 * Options of a memo or task.
 * @example
 * const options: DerivedOptions<number> = { value: 0 }
 */
export interface DerivedOptions<T> extends Omit<SensorOptions<T>, 'watched'> {
  /** Runs while an effect depends on the signal. Call `invalidate` to have it computed again. */
  watched?(invalidate: () => void): MaybeCleanup
}
