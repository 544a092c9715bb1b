import { report } from '../../diagnostics/report.js'
import { warn } from '../../diagnostics/warnings.js'
import { Author, isBlankValue, recordAuthor } from '../../element/state/authorship.js'
import type { KeyNode, Yielding } from '../../element/state/key-node.js'
import { cached } from '../../signals/common/cached.js'
import { InvalidSignalValueError } from '../../signals/common/errors.js'
import type { State } from '../../signals/common/types.js'
import { requireValue } from '../../signals/common/validate.js'
import { batch } from '../../signals/graph/batch.js'
import { active, notify, track, untrack } from '../../signals/graph/graph.js'
import { checkReceiver, Source } from '../../signals/graph/nodes.js'
import { sameItems } from '../../signals/graph/values.js'
import { MemoNode } from '../../signals/primitives/memo.js'
import { nodeOptions } from '../../signals/primitives/options.js'
import { StateNode } from '../../signals/primitives/state.js'

/** For each name, a node that changes with a write under it, from this page or another. States compare their own text. */
const changes = /* @__PURE__ */ new Map<string, Source>()

function handleChange({ key: name }: { key?: string | null }): void {
  // Without a name, the storage was cleared or the page has been away.
  const due = name == null ? [...changes.values()] : [changes.get(name)]
  batch(() => {
    for (const change of due) if (change) notify(change)
  })
}

/** For each storage, the texts that it refused. They stand in for what it holds, for every state of that name. */
const refused = /* @__PURE__ */ new Map<Storage | undefined, Map<string, string>>()

const kindOf = (value: unknown) => (Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value)

class StoredState<T extends {}> extends StateNode<T> implements Yielding {
  _name: string
  _initial: T
  /** The server's content, which stands in for a blank `initial` while nothing is stored. */
  _served: T | undefined
  _storage: Storage | undefined
  _hasReported = false
  /** The text that `_value` was read from. */
  _text: string | null = null
  /** Whether that text gave the value. */
  _isStored = false
  /** Shields readers from writes that change nothing here. */
  _watchedText = new MemoNode<unknown[]>(
    () => {
      track(cached(changes, this._name, () => new Source()))
      return [this._readText(), this._served]
    },
    nodeOptions<unknown[]>({ equals: sameItems }),
  )

  constructor(name: string, initial: T, storage?: Storage) {
    super(initial)
    this._name = name
    this._initial = initial
    this._attempt(() => {
      this._storage = storage ?? globalThis.window?.localStorage
    })
  }

  _attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action()
    } catch (error) {
      if (!this._hasReported)
        report(undefined, `keeps "${this._name}" in memory, since storage is full or denied:`, error)
      this._hasReported = true
    }
  }

  _readText(): string | null {
    return (
      refused.get(this._storage)?.get(this._name) ?? this._attempt(() => this._storage?.getItem(this._name)) ?? null
    )
  }

  _parse(text: string | null): T {
    try {
      const value = JSON.parse(text as string)
      this._isStored = kindOf(value) === kindOf(this._initial)
      if (this._isStored) return value
    } catch {
      // Another program may have written it, so it stays until this state is set.
      this._isStored = false
    }
    if (DEVELOPMENT && text !== null)
      warn(
        undefined,
        'unreadable-storage',
        `The text that is stored under "${this._name}" is no JSON ${kindOf(this._initial)}`,
      )
    return this._served ?? this._initial
  }

  _yields(): boolean {
    untrack(() => this.get())
    return !this._isStored && isBlankValue(this._initial)
  }

  _yieldTo(key: KeyNode): void {
    if (this._yields()) recordAuthor(key, Author.Blank, this._value)
  }

  _standIn(value: unknown): boolean {
    if (!this._yields()) return false
    this._value = this._served = value as T
    handleChange({ key: this._name })
    return true
  }

  override get(): T {
    if (DEVELOPMENT) checkReceiver(this, 'get')
    if (active._reader) this._watchedText.get()
    const text = this._readText()
    if (text !== this._text) this._value = this._parse((this._text = text))
    return this._value
  }

  override set(value: T): void {
    if (DEVELOPMENT) checkReceiver(this, 'set')
    const text = JSON.stringify(requireValue(value))
    if (text === undefined || kindOf(JSON.parse(text)) !== kindOf(this._initial))
      throw new InvalidSignalValueError(`"${this._name}" can store only JSON of the type ${kindOf(this._initial)}`)
    const isStored = this._attempt(() => {
      this._storage?.setItem(this._name, text)
      return !!this._storage
    })
    if (isStored) refused.get(this._storage)?.delete(this._name)
    else cached(refused, this._storage, () => new Map()).set(this._name, text)
    this._value = value
    this._text = text
    this._isStored = true
    handleChange({ key: this._name })
  }
}

/**
 * A state that is kept as plain JSON under exactly `name`. It follows other tabs, and other states of that name.
 * Nothing is stored until it is set, and until then a blank `initial` yields to the server's content.
 * Stored text that is unreadable, or of another type than `initial`, gives
 * `initial` and is left as it is. If storage is full or denied, it reports once and works on in memory.
 * @param options `storage` is `localStorage` by default.
 * @throws `set` throws an `InvalidSignalValueError` for a value of another type than `initial`.
 * @example
 * init = { theme: fromStorage('theme', 'light') }
 */
export function fromStorage<T extends {}>(name: string, initial: T, options?: { storage?: Storage }): State<T> {
  if (typeof name !== 'string') throw new TypeError('fromStorage needs a name')
  globalThis.addEventListener?.('storage', handleChange)
  // A page in the back-forward cache hears of nothing.
  globalThis.addEventListener?.('pageshow', handleChange as () => void)
  return new StoredState(name, requireValue(initial, 'initial'), options?.storage)
}
