import { warn } from '../diagnostics/warnings.js'
import { isFunction } from '../signals/common/validate.js'
import { active, untrack } from '../signals/graph/graph.js'
import { sameItems } from '../signals/graph/values.js'
import { MemoNode } from '../signals/primitives/memo.js'
import { ownerFor } from './host/core.js'
import type { AnyName, HasKeys, HostBinding } from './host/types.js'
import { Attachment, AttachmentToAll } from './selection/attachment.js'
import { bindDirectly, type DeferringBinding, directTargetOf } from './selection/deferred.js'
import type {
  DebounceOptions,
  DetailOf,
  DirectOptions,
  EventAt,
  EventFrom,
  EventName,
  ListenerOptions,
  ListenerOrFactory,
  OptionsFor,
} from './selection/event-types.js'
import { dispatch, Listening, on } from './selection/on.js'
import { NO_MATCH, type Query, runQuery } from './selection/query.js'
import { isUpgraded } from './selection/upgrade.js'
import { type Passable, pass } from './sharing/pass.js'

/**
 * A live set of elements: a new match is bound, and a lost one released. `Names` are the keys of the
 * host, and `Fits` is what bindings may take a match to be.
 */
export interface HostSelection<Target extends Element, Host, Names = AnyName, Fits = {}> {
  /** The element that made the selection. */
  readonly host: Host
  /** The present matches. Reactive to membership and to a member's upgrade. */
  readonly targets: Target[]
  /** The first match. Reading it throws an error with the tag and the selector if there is none. Reactive. */
  readonly target: Target
  /** Applies bindings to every match, for as long as the host stays connected. */
  sync(...bindings: HostBinding<Target & Fits, Host & HasKeys<Names>>[]): this
  /** Another name for `sync`. */
  map(...bindings: HostBinding<Target & Fits, Host & HasKeys<Names>>[]): this
  /** Listens on every match. A function with two parameters makes the listener for each. */
  on<Type extends EventName>(
    type: Type,
    listener: ListenerOrFactory<Type, Target, EventAt<Type, Target>>,
    options?: DirectOptions,
  ): this
  on<Type extends EventName, Emitter extends EventTarget = EventTarget, PerFrame extends boolean = false>(
    type: Type,
    listener: ListenerOrFactory<Type, Target, EventFrom<Type, Emitter, PerFrame>>,
    options?: OptionsFor<Emitter, PerFrame | boolean>,
  ): this
  on<Type extends EventName, Emitter extends EventTarget = EventTarget>(
    type: Type,
    listener: ListenerOrFactory<Type, Target, EventFrom<Type, Emitter, true>>,
    options?: DebounceOptions<Emitter>,
  ): this
  /** Makes keys of every match follow sources in the host. */
  pass(mapping: Passable<Target, Names>): this
  /** Dispatches a bubbling, composed `CustomEvent` on every present match. */
  emit<Type extends string>(type: Type, detail?: DetailOf<Type>): this
}

class UntypedSelection implements Query {
  _host: HTMLElement
  _scope: Element
  _selector: string | undefined
  _findsAll: boolean | undefined
  /** Set in the development build alone. */
  declare _isOptional?: boolean

  constructor(host: HTMLElement, scope: Element, selector?: string, findsAll?: boolean) {
    this._host = host
    this._scope = scope
    this._selector = selector
    this._findsAll = findsAll
  }

  get host(): HTMLElement {
    return this._host
  }

  get targets(): Element[] {
    // The memo shields the reader from changes that leave the matches as they are. Only that reader holds it.
    const targets = active._reader
      ? new MemoNode<Element[]>(() => this._find(), { _isSame: sameItems }, []).get().slice()
      : this._find()
    targets.forEach(isUpgraded)
    return targets
  }

  get target(): Element {
    const [first] = this.targets
    if (!first) throw new Error(`<${this._host.localName}> finds nothing for "${this._selector}"`)
    return first
  }

  _find(): Element[] {
    const found: Element[] = []
    const first = runQuery(this, this._findsAll ? found : undefined)
    return first ? [first] : found
  }

  _startAttachment(attachment: Attachment): void {
    // An invalid selector is reported for the first binding alone.
    const selector = (this._selector = attachment._start()._selector)
    if (
      DEVELOPMENT &&
      !attachment._target &&
      !this._findsAll &&
      !this._isOptional &&
      selector !== NO_MATCH &&
      isFunction(attachment._callback)
    )
      warn(this._host, 'no-match', `finds nothing for first("${selector}")`)
  }

  sync(...bindings: unknown[]): this {
    // By index, since an iterator is slow in code that has not been optimized yet.
    for (let index = 0; index < bindings.length; index++) this._bind(bindings[index] as DeferringBinding | undefined)
    return this
  }

  _bind(binding: DeferringBinding | undefined): void {
    // Asked for each binding, since the last one may have removed or moved the host.
    const owner = ownerFor(this._host)
    if (!owner) return
    const target = binding?._defersAttachment && directTargetOf(this, owner)
    if (target) bindDirectly(this, binding, owner, target)
    else {
      const Kind = this._findsAll ? AttachmentToAll : Attachment
      this._startAttachment(new Kind(owner, this._host, this._scope, this._selector, binding))
    }
  }

  map(...bindings: unknown[]): this {
    return this.sync(...bindings)
  }

  on(type: string, listener: unknown, options?: ListenerOptions): this {
    if (this._findsAll) return this.sync(on(type, listener as never, options))
    const owner = ownerFor(this._host)
    if (!owner) return this
    // A shortcut past the attachment's first run: with no options and no factory, no code of the user's can fail.
    const isPlain = !options && isFunction(listener) && listener.length < 2
    const target = isPlain && directTargetOf(this, owner)
    const node = new Listening(owner, this, type, listener, options)
    if (target) node._attach((node._target = target))
    else this._startAttachment(node)
    return this
  }

  pass(mapping: Passable): this {
    return this.sync(pass(mapping))
  }

  emit(type: string, detail?: unknown): this {
    for (const target of untrack(() => this._find())) dispatch(target, type, detail)
    return this
  }
}

/** Selects within `scope` on behalf of `host`. Without a selector the selection is the scope itself. */
export const LiveSelection = UntypedSelection as unknown as new <Target extends Element, Host>(
  host: HTMLElement,
  scope: Element,
  selector?: string,
  findsAll?: boolean,
) => HostSelection<Target, Host>

/** As `first()`, but with no warning while nothing matches. */
export function optionalFirst(host: HTMLElement, selector: string): HostSelection<Element, HTMLElement> {
  const selection = new UntypedSelection(host, host, selector)
  if (DEVELOPMENT) selection._isOptional = true
  return selection as never
}
