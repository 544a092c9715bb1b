import { logError, type Reporter, type Subject, setReporter } from './report.js'

/**
 * Where an error happened.
 * @example
 * onError((error, { host }: ErrorContext) => console.warn(host?.localName, error))
 */
export interface ErrorContext {
  /** The component. There is none for an error in `define`, `defineLazy` or `fromStorage`. */
  host?: HTMLElement
  /** The element that a binding or listener was working on. */
  target?: Element
}

type Handler = (error: Error, context: ErrorContext) => void

const registrations = /* @__PURE__ */ new Set<{ _handler: Handler }>()

/** An error that a handler causes must not come back to it. */
let isHandling = false

const isNode = (value: unknown): boolean => !!(value as Node | undefined)?.nodeType

function toError(subject: Subject | undefined, problem: unknown, cause: unknown): Error {
  if (problem instanceof Error) return problem
  const tag = `<${subject?.localName ?? 'uielement'}>`
  if (typeof problem === 'object') return new Error(`${tag} threw an object`, { cause: problem })
  const message = `${tag} ${String(problem)}${cause instanceof Error ? ` ${cause.message}` : ''}`
  return new Error(message, cause === undefined ? cause : { cause })
}

const dispatch: Reporter = (subject, problem, detail) => {
  if (isHandling || !registrations.size) return logError(subject, problem, detail)
  const error = toError(subject, problem, isNode(detail) ? undefined : detail)
  const context = { host: isNode(subject) ? subject : undefined, target: isNode(detail) ? detail : undefined }
  let isLogged = false
  isHandling = true
  for (const { _handler: handler } of [...registrations])
    try {
      handler(error, context as ErrorContext)
    } catch (failure) {
      if (!isLogged) logError(subject, problem, detail)
      isLogged = true
      if (failure !== error) logError(subject, 'has an onError handler that threw:', failure)
    }
  isHandling = false
}

/**
 * Sends every error that the library would log to `handler` instead, always as an `Error`.
 * If the handler throws, the console gets the error.
 * @returns A function that stops it.
 * @throws `TypeError` if `handler` is not a function.
 * @example
 * const stop = onError((error, { host }) => console.warn(host?.localName, error.message))
 */
export function onError(handler: (error: Error, context: ErrorContext) => void): () => void {
  if (typeof handler !== 'function') throw new TypeError('onError needs a function')
  const registration = { _handler: handler }
  registrations.add(registration)
  setReporter(dispatch)
  return () => void registrations.delete(registration)
}
