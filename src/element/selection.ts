import { warn } from '../diagnostics/warnings.js'
import { activeReader, untrack } from '../signals/graph/graph.js'
import { sameItems } from '../signals/graph/values.js'
import { MemoNode } from '../signals/primitives/memo.js'
import { ownerFor } from './host/core.js'
import type { AnyHostBinding, HostBinding } from './host/types.js'
import { Group, Single } from './selection/attachment.js'
import { type EventName, emit, type ListenerOptions, type ListenerOrFactory, on } from './selection/on.js'
import { Query } from './selection/query.js'
import { isUpgraded } from './selection/upgrade.js'
import { type Passable, pass } from './sharing/pass.js'

/** A live set of elements: a new match is bound, and a lost one released. */
export interface HostSelection<Target extends Element, Host> {
  /** The element that made the selection. */
  readonly host: Host
  /** The present matches. Reactive to membership and to a member's upgrade. */
  readonly targets: Target[]
  /** Applies bindings to every match, for as long as the host stays connected. */
  sync(...bindings: HostBinding<Target, Host>[]): this
  /** Another name for `sync`. */
  map(...bindings: HostBinding<Target, Host>[]): this
  /** Listens on every match. A function with two parameters makes the listener for each. */
  on<Type extends EventName>(type: Type, listener: ListenerOrFactory<Type, Target>, options?: ListenerOptions): this
  /** Makes keys of every match follow sources in the host. */
  pass(mapping: Passable<Target>): this
  /** Dispatches a bubbling, composed `CustomEvent` on every present match. */
  emit(type: string, detail?: unknown): this
}

class LiveSelection extends Query implements HostSelection<Element, HTMLElement> {
  get host(): HTMLElement {
    return this._host
  }

  get targets(): Element[] {
    // The memo shields the reader from changes that leave the matches as they are. Only that reader holds it.
    const targets = activeReader
      ? new MemoNode<Element[]>(() => this._find(), { equals: sameItems }).get().slice()
      : this._find()
    targets.forEach(isUpgraded)
    return targets
  }

  sync(...bindings: AnyHostBinding[]): this {
    for (let index = 0; index < bindings.length; index++) this._bind(bindings[index] as AnyHostBinding)
    return this
  }

  _bind(binding: AnyHostBinding): this {
    const owner = ownerFor(this._host)
    const node = owner && new (this._findsAll ? Group : Single)(owner, this, binding)._start()
    if (DEVELOPMENT && node?._nextSource && !node._target && !this._findsAll && this._selector !== ':not(*)')
      warn(this._host, 'no-match', `finds nothing for first("${this._selector}")`)
    return this
  }

  map(...bindings: AnyHostBinding[]): this {
    return this.sync(...bindings)
  }

  on(type: string, listener: never, options?: ListenerOptions): this {
    return this._bind(on(type, listener, options))
  }

  pass(mapping: Passable): this {
    return this._bind(pass(mapping))
  }

  emit(type: string, detail?: unknown): this {
    for (const target of untrack(() => this._find())) emit(target, type, detail)
    return this
  }
}

/** Selects within `scope` on behalf of `host`. Without a selector the selection is the scope itself. */
export const select = <Target extends Element, Host>(
  host: HTMLElement,
  scope: Element,
  selector?: string,
  findsAll?: boolean,
): HostSelection<Target, Host> => new LiveSelection(host, scope, selector, findsAll) as never
