// The little of the platform that the engine uses. Browsers, workers and Node all have it.
declare class AbortController {
  readonly signal: import('./graph/types.js').Abort
  abort(): void
}

declare const console: Record<'error' | 'warn' | 'debug', (...parts: unknown[]) => void>
