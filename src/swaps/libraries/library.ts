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

/** Prepares the page for being copied into a library's history, and returns the function that undoes that. */
export type PrepareSnapshot = () => () => void

/** For each event of a library, what to tell `Listener`. */
export type EventTable<Listener> = Record<string, (listener: Listener, target: Element, detail: never) => void>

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
      (event) => handle(listener, event.composedPath()[0] as Element, (event as CustomEvent).detail as never),
      { capture, signal },
    )
}
