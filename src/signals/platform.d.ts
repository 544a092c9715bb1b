// The one platform class that the engine uses. Browsers, workers and Node all have it.
declare class AbortController {
  readonly signal: import('./types.js').Abort
  abort(): void
}
