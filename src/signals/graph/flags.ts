/** The state of a graph node, packed into one integer. The build inlines these. */
export const enum Flag {
  /** The node computes its value from other nodes. */
  Derived = 1,
  /** The node is an end of the graph: marking queues it. */
  Effect = 2,
  /** An effect depends on the node, or it is a live effect. Only then do its sources hold it. */
  Watched = 4,
  /** Something upstream was written. The readers of a stale node are stale too. */
  Stale = 8,
  /** The node must run, whatever its sources say. */
  Dirty = 16,
  /** The node is being checked or computed, so reading it is a cycle. */
  Running = 32,
  /** The node's value is a `Failure`. */
  Failed = 64,
  Disposed = 128,
  /** The effect waits for the frame queue. */
  Frame = 256,
  /** The node's callback is known to return promises. */
  Async = 512,
  /** The node's callback takes an `AbortSignal`. */
  Abortable = 1024,
  /** The binding read its target's index, and is made again when that changes. */
  Indexed = 2048,
  /** The node tracks no structure: its connection or row wakes it when their descendants change. */
  Selecting = 4096,
  /** The attachment's `once` listener has fired. */
  Spent = 8192,
  /** The key's value is a signal, which holds the real one. */
  HoldsSignal = 16384,
  /** The binding also runs when its key is set to the value that it has. */
  RunsOnEqual = 32768,
  /** The key is being written to its own host. If that changes an attribute, the attribute is not its author. */
  Reflecting = 65536,
  /** The key has bindings that sleep, with no link to it yet. */
  Asleep = 131072,
  /** The effect learns of writes, but is no watcher for a `watched` callback. It reads no memos. */
  Passive = 262144,
  /** The bits from here up count an effect's turns in the current flush. */
  Turn = 524288,
  /** An effect that gets this many turns in one flush is taken to be in a cycle. */
  TurnLimit = 200 * Turn,
}
