// The core of stores, lists and collections: an ordered map from keys to signals, with tracked reads.

import type { MaybeCleanup, Signal } from '../common/types.js'
import { Flag } from '../graph/flags.js'
import { active, notify, publish, track } from '../graph/graph.js'
import { Source } from '../graph/nodes.js'
import { sameItems, write } from '../graph/values.js'
import { createEffect } from '../primitives/effect.js'
import { MemoNode } from '../primitives/memo.js'
import { nodeOptions } from '../primitives/options.js'

/** One key's place. Its value is the item's signal, and `undefined` once the key is removed. */
export class Entry extends Source<Signal<unknown> | undefined> {
  _key: string
  /** A hint, right only if the order has this entry there. */
  _index = 0
  /** The plan that may give this key to a value, and has not done so yet. */
  _offeredIn = 0

  constructor(key: string, signal: Signal<unknown>) {
    super(signal)
    this._key = key
  }
}

/** Hears of a key that came, left or got another signal, and, with no key, of a new order. */
export type KeyListener = (key?: string) => void

/** Keys and their signals. Callers validate first, so that nothing here is left half done. */
export class Keyed {
  _entries = new Map<string, Entry>()
  /** Removed entries stay in here until the order is next needed, which keeps removal O(1). */
  _order: Entry[] = []
  /** Changes with the membership or the order. */
  _shape = new Source()
  _size = new Source(0)
  /** Tracked by every read, so that any of them starts the `watched` callback. */
  _life: Source | undefined
  /** The `watched` callback for items: watching one, however it was reached, watches the whole. */
  _watchWhole: (() => MaybeCleanup) | undefined
  /** For each missing key, how to wake those who asked for it. */
  _awaited: Map<string, Set<() => void>> | undefined
  _listeners: Set<KeyListener> | undefined
  _snapshot: MemoNode<Entry[]> | undefined

  constructor(watched?: () => MaybeCleanup) {
    if (!watched) return
    this._life = new Source(0, nodeOptions({ watched }))
    this._watchWhole = () => createEffect(() => this._trackLife())
  }

  _trackLife(): void {
    if (this._life) track(this._life)
  }

  /** The entries in order, untracked. The array is the live one. */
  _ordered(): Entry[] {
    if (this._order.length !== this._entries.size) this._order = this._order.filter((entry) => entry._value)
    return this._order
  }

  /** The entries in order, tracked. The array is never changed afterwards. */
  _all(): Entry[] {
    this._snapshot ??= new MemoNode<Entry[]>(
      () => this._readShape(() => this._ordered().slice()),
      nodeOptions<Entry[]>({ equals: sameItems }),
    )
    return this._snapshot.get()
  }

  _count(): number {
    this._trackLife()
    return track(this._size)
  }

  _readShape<T>(read: () => T): T {
    this._trackLife()
    track(this._shape)
    return read()
  }

  /** Answers a question about the order, and wakes the caller only when the answer changes. */
  _select<T>(read: () => T): T | undefined {
    return active._reader ? ((new MemoNode(() => this._readShape(read))._observe() ?? undefined) as T) : read()
  }

  _indexOf(key: string): number {
    const entry = this._entries.get(key)
    if (!entry) return -1
    const order = this._ordered()
    if (order[entry._index] !== entry)
      order.forEach((other, index) => {
        other._index = index
      })
    return entry._index
  }

  /** The signal under `key`. The caller wakes when that key comes or goes, and for no other. */
  _lookUp(key: string): Signal<unknown> | undefined {
    this._trackLife()
    const entry = this._entries.get(key)
    if (entry) return track(entry)
    if (active._reader) this._awaitKey(key)
  }

  /** Only a watched reader is registered, so that asking for missing keys leaves nothing behind. */
  _awaitKey(key: string): void {
    const probe: MemoNode<boolean> = new MemoNode(
      () => {
        if (!(probe._flags & Flag.Watched)) track(this._shape)
        return this._entries.has(key)
      },
      nodeOptions({
        watched: (wake) => {
          this._awaited ??= new Map()
          const waiting = this._awaited.get(key) ?? new Set()
          this._awaited.set(key, waiting.add(wake))
          return () => {
            if (waiting.delete(wake) && !waiting.size) this._awaited?.delete(key)
          }
        },
      }),
    )
    probe.get()
  }

  /** Appends a new key, or gives an existing one another signal. */
  _put(key: string, signal: Signal<unknown>): void {
    const entry = this._entries.get(key)
    if (!entry) this._append(new Entry(key, signal))
    else {
      publish(entry, signal)
      this._announce(key)
    }
  }

  _append(entry: Entry): void {
    entry._index = this._order.push(entry) - 1
    this._entries.set(entry._key, entry)
    if (this._awaited) for (const wake of this._awaited.get(entry._key) ?? []) wake()
    this._announce(entry._key)
  }

  _remove(key: string): boolean {
    const entry = this._entries.get(key)
    if (!entry) return false
    this._entries.delete(key)
    publish(entry, undefined)
    // Bounds what removed entries take up when nobody reads the order.
    if (this._order.length > 2 * this._entries.size) this._ordered()
    this._announce(key)
    return true
  }

  /** `order` must hold exactly the current entries. */
  _reorder(order: Entry[]): void {
    if (sameItems(this._ordered(), order)) return
    this._order = order
    this._announce()
  }

  _announce(key?: string): void {
    notify(this._shape)
    write(this._size, this._entries.size)
    if (this._listeners) for (const listener of this._listeners) listener(key)
  }
}
