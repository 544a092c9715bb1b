import { report } from '../../diagnostics/report.js'
import { warn } from '../../diagnostics/warnings.js'
import { Author, recordAuthor } from '../../element/state/authorship.js'
import type { KeyNode } from '../../element/state/key-node.js'
import { cached } from '../../signals/common/cached.js'
import { InvalidSignalValueError } from '../../signals/common/errors.js'
import type { State } from '../../signals/common/types.js'
import { requireValue } from '../../signals/common/validate.js'
import { asOneChange } from '../../signals/graph/change.js'
import { untrack } from '../../signals/graph/graph.js'
import { checkReceiver } from '../../signals/graph/nodes.js'
import { announceText, TextState } from './text-state.js'

/**
 * A state that is kept in storage.
 * @example
 * const draft: StoredState<string> = fromStorage('draft', '')
 */
export interface StoredState<T extends {}> extends State<T> {
  /** Removes what is stored. Every state of that name is `initial` again or, if that is blank, the server's content. */
  clear(): void
}

/** For each name, the keys that hold one of its states. They are held weakly, since a key holds its element. */
const keysByName = /* @__PURE__ */ new Map<string, Set<WeakRef<KeyNode>>>()
const collectedKeys = /* @__PURE__ */ new FinalizationRegistry<[string, WeakRef<KeyNode>]>(([name, reference]) =>
  keysByName.get(name)?.delete(reference),
)

/** Gives a key the server's content again, if its state has nothing stored. */
function returnToServer(key: KeyNode | undefined): void {
  const state = key?._value
  if (!key || !(state instanceof StorageState) || !state._yields()) return
  recordAuthor(key, Author.Blank, state._value)
  key._contentSource?._offer(key, true)
}

/** The text under `name` was removed, or else all texts were. */
function handleRemoval(name: string | null): void {
  const references = name === null ? [...keysByName.values()].flatMap((keys) => [...keys]) : keysByName.get(name)
  asOneChange(() => {
    announceText(name)
    for (const reference of references ?? []) returnToServer(reference.deref())
  })
}

function handleStorage({ key: name, newValue }: StorageEvent): void {
  if (newValue === null) handleRemoval(name)
  else announceText(name)
}

const handlePageShow = () => announceText()

/** For each storage, the texts that it refused. They stand in for what it holds, for every state of that name. */
const refused = /* @__PURE__ */ new Map<Storage | undefined, Map<string, string>>()

const kindOf = (value: unknown) => (Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value)

class StorageState<T extends {}> extends TextState<T> implements StoredState<T> {
  _storage: Storage | undefined
  _hasReported = false

  constructor(name: string, initial: T, storage?: Storage) {
    super(name, initial)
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

  _parse(text: string): T | undefined {
    const kind = kindOf(this._fallback)
    try {
      const value = JSON.parse(text)
      if (kindOf(value) === kind) return value
    } catch {
      // Another program may have written it, so it stays until this state is set.
    }
    if (DEVELOPMENT)
      warn(undefined, 'unreadable-storage', `The text that is stored under "${this._name}" is no JSON ${kind}`)
  }

  override _yieldTo(key: KeyNode): void {
    super._yieldTo(key)
    const reference = new WeakRef(key)
    cached(keysByName, this._name, () => new Set()).add(reference)
    collectedKeys.register(key, [this._name, reference])
  }

  override set(value: T): void {
    if (DEVELOPMENT) checkReceiver(this, 'set')
    const text = JSON.stringify(requireValue(value))
    if (text === undefined || kindOf(JSON.parse(text)) !== kindOf(this._fallback))
      throw new InvalidSignalValueError(`"${this._name}" can store only JSON of the type ${kindOf(this._fallback)}`)
    const isStored = this._attempt(() => {
      this._storage?.setItem(this._name, text)
      return !!this._storage
    })
    if (isStored) refused.get(this._storage)?.delete(this._name)
    else cached(refused, this._storage, () => new Map()).set(this._name, text)
    this._keep(value, text)
  }

  clear(): void {
    if (DEVELOPMENT) checkReceiver(this, 'clear')
    this._attempt(() => this._storage?.removeItem(this._name))
    refused.get(this._storage)?.delete(this._name)
    untrack(() => handleRemoval(this._name))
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
export function fromStorage<T extends {}>(name: string, initial: T, options?: { storage?: Storage }): StoredState<T> {
  if (typeof name !== 'string') throw new TypeError('fromStorage needs a name')
  globalThis.addEventListener?.('storage', handleStorage)
  // A page in the back-forward cache hears of nothing.
  globalThis.addEventListener?.('pageshow', handlePageShow)
  return new StorageState(name, requireValue(initial, 'initial'), options?.storage)
}
