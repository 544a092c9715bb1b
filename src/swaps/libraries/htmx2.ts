import { Touched } from '../../element/host/host-effect.js'
import type { EventTable, Follower, PrepareSnapshot } from './library.js'

/** What the events of htmx 2 say was touched. */
export const htmx2Swaps: EventTable<Follower> = {
  'htmx:beforeSwap': (follower) => follower._before(),
  // The target of a swap may be far larger than what was put into it, so only its own text is read again.
  'htmx:afterSwap': (follower, target) => follower._touch(target, Touched.Swap),
  'htmx:oobAfterSwap': (follower, target, detail?: { target?: Element }) =>
    follower._touch(detail?.target ?? target, Touched.Swap),
  'htmx:load': (follower, target) => follower._touchTree(target, Touched.Settle),
  'htmx:afterSettle': (follower) => follower._flush(),
}

/** It takes its copy right after the event. */
export const htmx2Snapshots: EventTable<PrepareSnapshot> = {
  'htmx:beforeHistorySave': (prepare) => queueMicrotask(prepare()),
}
