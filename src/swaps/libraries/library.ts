// What the file of a swap library is written against.

import type { Touched } from '../../element/host/host-effect.js'

/** What a library's events say about the page. */
export interface Follower {
  /** The page is about to change. */
  _before(): void
  _touch(node: Node, touch: Touched): void
  /** The same for all that is inside `node`, but for the subtrees that match `skipped`. */
  _touchTree(node: Node, touch: Touched, skipped?: string): void
  /** The change is whole, and others are about to read the page. */
  _flush(): void
}

/** A request that sends a form. */
export interface FormRequest {
  _start(): void
  /** Its answer has arrived with this HTTP status, or 0 for none. Only the first call counts. */
  _end(code: number): void
  /** What the page gets from now on is its answer, until the returned function is called. */
  _beginAnswer(): () => void
}

/** What a library's events say about its requests. `source` is the element that makes one, and `event` its cause. */
export interface Requests {
  /** The library deals with `event`, although it may first ask the user or wait, and may send nothing. */
  _takeUp(source: Element, event: Event | undefined): void
  /** The library reads the form now. Returns the record of the request, if that is a submission. */
  _read(source: Element, method: string, event: Event | undefined): FormRequest | undefined
}

/** Says that what the running script swaps in, or has just swapped in, is the answer to `request`. */
export const answerNow = (request: FormRequest | undefined): void => request?._beginAnswer()()

/** Prepares the page for being copied into a library's history, and returns the function that undoes that. */
export type PrepareSnapshot = () => () => void

/**
 * Prepares for a morph of `root`, which leaves the subtrees that match `skipped` alone. Returns the function to call
 * when that is over.
 */
export type PrepareMorph = (root: Node, skipped?: string) => () => void

/** What a library's events say about the address. */
export interface AddressFollower {
  /** It may have changed, and the page is the one that belongs to it. */
  _moved(): void
  /** The library starts to load `url`, which will be the address afterwards. */
  _visit(url: string): void
}

/** For each event of a library, what to tell `Listener`. */
export type EventTable<Listener> = Record<
  string,
  (listener: Listener, target: Element, detail: never, event: Event) => void
>

/** Calls the entries of `table` for their events, until `signal` aborts. By default it is ahead of the page's listeners. */
export function listenTo<Listener>(
  table: EventTable<Listener>,
  listener: Listener,
  signal?: AbortSignal,
  capture = true,
): void {
  for (const [type, handle] of Object.entries(table))
    window.addEventListener(
      type,
      (event) => handle(listener, event.composedPath()[0] as Element, (event as CustomEvent).detail as never, event),
      { capture, signal },
    )
}
