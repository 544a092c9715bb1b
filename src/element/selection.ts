import { report } from '../diagnostics/report.js'
import { warn } from '../diagnostics/warnings.js'
import { isFunction } from '../signals/common/validate.js'
import type { EffectNode } from '../signals/graph/effect-node.js'
import { Flag } from '../signals/graph/flags.js'
import { active, untrack } from '../signals/graph/graph.js'
import { sameItems } from '../signals/graph/values.js'
import { MemoNode } from '../signals/primitives/memo.js'
import { ownerFor } from './host/core.js'
import type { AnyName, HasKeys, HostBinding } from './host/types.js'
import { Attachment, AttachmentToAll, type DeferringBinding, selectionOwnerOf } from './selection/attachment.js'
import type {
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
import { NO_MATCH, type Query, rootOf, runQuery } from './selection/query.js'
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

  _keep(attachment: Attachment): void {
    // An invalid selector is reported for the first binding alone.
    const selector = (this._selector = attachment._start()._selector)
    if (
      DEVELOPMENT &&
      !attachment._target &&
      !this._findsAll &&
      selector !== NO_MATCH &&
      isFunction(attachment._callback)
    )
      warn(this._host, 'no-match', `finds nothing for first("${selector}")`)
  }

  /** The first match, if `owner` can stand for this selection. What is bound to it then needs no run to find it. */
  _directTarget(owner: EffectNode): Element | undefined {
    const scope = this._scope
    if (!this._findsAll && !active._reader && owner === selectionOwnerOf(this._host, scope) && rootOf(this) === scope)
      return runQuery(this, undefined, scope)
  }

  sync(...bindings: unknown[]): this {
    const { _host: host } = this
    const Kind = this._findsAll ? AttachmentToAll : Attachment
    for (let index = 0; index < bindings.length; index++) {
      const binding = bindings[index] as DeferringBinding | undefined
      const owner = ownerFor(host)
      const target = owner && binding?._defersAttachment && this._directTarget(owner)
      if (target)
        try {
          const node = (binding as DeferringBinding)(host, target, 0, owner) as Attachment
          if ((node._selector = this._selector)) node._flags |= Flag.Selecting
        } catch (error) {
          report(host, error, target)
        }
      else if (owner) this._keep(new Kind(owner, host, this._scope, this._selector, binding))
    }
    return this
  }

  map(...bindings: unknown[]): this {
    return this.sync(...bindings)
  }

  on(type: string, listener: unknown, options?: ListenerOptions): this {
    if (this._findsAll) return this.sync(on(type, listener as never, options))
    const owner = ownerFor(this._host)
    if (!owner) return this
    // With no options and no factory, nothing can fail, and no code of the user's runs.
    const target = !options && typeof listener === 'function' && listener.length < 2 && this._directTarget(owner)
    const node = new Listening(owner, this, type, listener, options)
    if (target) node._attach((node._target = target))
    else this._keep(node)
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
