// The swap libraries that are known. Each has a file with its tables, and a new one is added to the lists here.

import {
  htmx2Addresses,
  htmx2Morphs,
  htmx2Requests,
  htmx2Settling,
  htmx2Snapshots,
  htmx2Swaps,
  isHtmxRestoring,
} from './htmx2.js'
import {
  htmx4Addresses,
  htmx4Morphs,
  htmx4Requests,
  htmx4Settling,
  htmx4Snapshots,
  htmx4Swaps,
  listenToHtmx4,
} from './htmx4.js'
import { announceIdiomorph, followIdiomorph } from './idiomorph.js'
import type { AddressFollower, Follower, PrepareMorph, PrepareSnapshot, Requests } from './library.js'
import { listenTo } from './library.js'
import {
  isTurboRestoring,
  turboAddresses,
  turboFrameSnapshots,
  turboMorphs,
  turboRequests,
  turboSnapshots,
  turboStreams,
  turboSwaps,
} from './turbo.js'

export { isSettling } from './htmx2.js'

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

/** Calls `prepare` ahead of each morph that a library announces, and what that returns afterwards. */
export function listenToMorphs(prepare: PrepareMorph): void {
  // While bubbling, so that the page's own listeners have said what is swapped, and how.
  listenTo(htmx2Morphs, prepare, undefined, false)
  listenToHtmx4(htmx4Morphs, prepare)
  listenTo(turboMorphs, prepare)
  announceIdiomorph(prepare)
}

/** Calls `notify` when `isSettling` may have another answer, by the end of the running script. */
export function listenToSettling(notify: () => void): void {
  listenTo(htmx2Settling, notify)
  listenToHtmx4(htmx4Settling, notify)
}

/** Has the libraries' events, and going back and forward, report to `follower`. */
export function listenToAddress(follower: AddressFollower): void {
  listenTo(htmx2Addresses, follower)
  listenToHtmx4(htmx4Addresses, follower)
  listenTo(turboAddresses, follower)
  window.addEventListener('popstate', (event) => {
    // The page that is left must go into its library's history as it is.
    if (!isTurboRestoring(event) && !isHtmxRestoring(event)) follower._moved()
  })
}
