// The swap libraries that are known. Each has a file with its tables, and a new one is added to the lists here.

import { htmx2Requests, htmx2Snapshots, htmx2Swaps } from './htmx2.js'
import { htmx4Requests, htmx4Snapshots, htmx4Swaps, listenToHtmx4 } from './htmx4.js'
import { followIdiomorph } from './idiomorph.js'
import { type Follower, listenTo, type PrepareSnapshot, type Requests } from './library.js'
import { turboFrameSnapshots, turboRequests, turboSnapshots, turboStreams, turboSwaps } from './turbo.js'

/** Has the libraries' events report to `follower`, until `signal` aborts. It changes nothing in the libraries. */
export function listenToSwaps(follower: Follower, signal?: AbortSignal): void {
  listenTo(htmx2Swaps, follower, signal)
  listenToHtmx4(htmx4Swaps, follower, signal)
  listenTo(turboSwaps, follower, signal)
}

/** The same for the swaps that send no event, for which a function of their library is wrapped. */
export function wrapSilentSwaps(follower: Follower, signal: AbortSignal): void {
  listenTo(turboStreams, follower, signal, false)
  followIdiomorph(follower, signal)
}

/** Calls `prepare` before a library copies the page for its history, and what that returns afterwards. */
export function listenToSnapshots(prepare: PrepareSnapshot, signal?: AbortSignal): void {
  // While bubbling, so that the page's own listeners have made their last changes.
  listenTo(htmx2Snapshots, prepare, signal, false)
  listenToHtmx4(htmx4Snapshots, prepare, signal, false)
  listenTo(turboSnapshots, prepare, signal, false)
  // Here Turbo's own listener takes the copy.
  listenTo(turboFrameSnapshots, prepare, signal)
}

/** Has the libraries' events report to `requests`. */
export function listenToRequests(requests: Requests): void {
  listenTo(htmx2Requests, requests)
  listenToHtmx4(htmx4Requests, requests)
  listenTo(turboRequests, requests)
}
