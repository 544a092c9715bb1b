// Bindings that act once each time their source turns true.

import { nativeMember, parentOf, removeNode } from '../../dom/nodes.js'
import { Touched } from '../../element/host/host-effect.js'
import { type AnyHostBinding, type AnyName, RESET, UNSET, type ValueSource } from '../../element/host/types.js'
import { Attachment } from '../../element/selection/attachment.js'
import { watchFocus } from '../../element/selection/focus-memory.js'
import { runQuery } from '../../element/selection/query.js'
import { guardWrite } from '../../element/sharing/guard.js'
import { KeyNode } from '../../element/state/key-node.js'
import { cached } from '../../signals/common/cached.js'
import type { Cleanup } from '../../signals/common/types.js'
import type { EffectNode } from '../../signals/graph/effect-node.js'
import { writeAttribute } from '../attribute.js'
import { bindNode, SourceBinding } from '../source-binding.js'
import { Inserted } from './inserted.js'
import { copierFor, createFor, findTemplate, type TemplateReference } from './template.js'

type Action = (host: HTMLElement, target: Element, binding: TriggerBinding) => void

/** Lists, in a snapshot of the page, the actions whose result is part of it. */
const SNAPSHOT_MARK = 'data-ui-inserted'

/** What is remembered for an element beyond its bindings, since a reconnect or a new index must not repeat an action. */
interface ActionLog {
  /** The actions whose source is true. */
  _done: Set<string>
  /** The actions that were done on the page of which this one is a snapshot. */
  _restored: Set<string>
  /** The names of live bindings. Those that are alike are told apart by their order. */
  _inUse: Set<string>
  _inserted: Inserted[]
}

const actionLogs = /* @__PURE__ */ new WeakMap<Element, ActionLog>()

function openActionLog(element: Element): ActionLog {
  const restored = element.getAttribute(SNAPSHOT_MARK)?.split('|')
  element.removeAttribute(SNAPSHOT_MARK)
  return { _done: new Set(), _restored: new Set(restored), _inUse: new Set(), _inserted: [] }
}

const actionLogOf = (element: Element) => cached(actionLogs, element, () => openActionLog(element))

/** Notes in the markup what was inserted at `element`. Returns a function that takes the note away, if there is one. */
export function markForSnapshot(element: Element): Cleanup | undefined {
  const actionLog = actionLogs.get(element)
  const names = actionLog ? [...actionLog._done, ...actionLog._restored] : []
  if (!names.length) return
  element.setAttribute(SNAPSHOT_MARK, names.join('|'))
  // Turbo may copy a page after it has replaced it.
  return () => element.isConnected && element.removeAttribute(SNAPSHOT_MARK)
}

class TriggerBinding extends SourceBinding {
  _action: Action
  _actionLog: ActionLog
  _isMorphed = false

  constructor(
    owner: EffectNode,
    host: HTMLElement,
    target: Element,
    index: number,
    source: unknown,
    kind: string,
    action: Action,
  ) {
    super(owner, host, target, index, source)
    const actionLog = (this._actionLog = actionLogOf(target))
    this._action = action
    this._name = `${kind} ${this._source instanceof KeyNode ? String(source) : ''}`.trim().replaceAll('|', ' ')
    while (actionLog._inUse.has(this._name)) this._name += '+'
    actionLog._inUse.add(this._name)
    this._cleanup = () => actionLog._inUse.delete(this._name)
  }

  override _resync(touch: Touched): void {
    this._isMorphed ||= touch >= Touched.Resync
  }

  override _execute(): void {
    if (this._isMorphed) for (const inserted of this._actionLog._inserted) inserted._restore()
    this._isMorphed = false
    super._execute()
  }

  _apply(value: unknown): void {
    const { _done: done, _restored: restored } = this._actionLog
    if (!value || value === RESET || value === UNSET) done.delete(this._name)
    else if (!done.has(this._name)) {
      if (!restored.delete(this._name)) this._action(this._host, this._target, this)
      done.add(this._name)
    }
  }
}

const whenTrue = (source: unknown, kind: string, action: Action) =>
  bindNode((owner, host, target, index) => new TriggerBinding(owner, host, target, index, source, kind, action))

const INSERTERS = { beforebegin: 'before', afterbegin: 'prepend', beforeend: 'append', afterend: 'after' } as const

/** Inserts what `create` makes for the element that will be its parent. */
function insert(target: Element, where: InsertPosition, create: (parent: Element) => Node[]): void {
  if (!Object.hasOwn(INSERTERS, where)) throw new TypeError(`"${where}" is not one of ${Object.keys(INSERTERS)}`)
  const isInside = where === 'afterbegin' || where === 'beforeend'
  if (isInside) guardWrite(target, 'text', '')
  const make = () => create(isInside ? target : (target.parentElement ?? target))
  const place = (nodes: Node[]) => nativeMember(target, INSERTERS[where]).call(target, ...nodes)
  const actionLog = actionLogOf(target)
  const inserted = new Inserted((!isInside && parentOf(target)) || target, make, place)
  actionLog._inserted = [...actionLog._inserted.filter((earlier) => !earlier._isGone()), inserted]
  watchFocus()
}

/**
 * Options of `createElement`.
 * @example
 * const options: CreateElementOptions = { where: 'afterend', text: 'Saved' }
 */
export interface CreateElementOptions<Target = Element> {
  /** Where the element goes, relative to the target. Default: `beforeend`. */
  where?: InsertPosition
  /** Its attributes, by name. */
  attributes?: Readonly<Record<string, string>>
  /** The text, or a function that gives it at the time of insertion. */
  text?: string | ((target: Target) => string)
}

/**
 * Inserts a new element each time a value turns true.
 * @example
 * this.self.sync(createElement('p', 'saved', { attributes: { role: 'status' }, text: 'Saved' }))
 */
export const createElement = <Target extends Element = Element, Names = AnyName>(
  tag: string,
  source: ValueSource<unknown, Target, Names>,
  { where = 'beforeend', attributes = {}, text }: CreateElementOptions<Target> = {},
): AnyHostBinding<Target, Names> =>
  whenTrue(source, `create ${tag} ${where}`, (_, target) =>
    insert(target, where, (parent) => {
      const element = createFor(parent, tag)
      for (const [name, value] of Object.entries(attributes)) writeAttribute(element, name, String(value))
      if (text !== undefined) {
        guardWrite(element, 'text', text)
        element.textContent = typeof text === 'function' ? text(target as Target) : text
      }
      return [element]
    }),
  )

/**
 * Inserts a copy of a template's content each time a value turns true.
 * @throws Reports an error if there is no such template.
 * @example
 * this.first('.panel').sync(insertTemplate('template', 'opened'))
 */
export const insertTemplate = <Target extends Element = Element, Names = AnyName>(
  template: TemplateReference,
  source: ValueSource<unknown, Target, Names>,
  where: InsertPosition = 'beforeend',
): AnyHostBinding<Target, Names> =>
  whenTrue(source, `insert ${where}`, (host, target) =>
    insert(target, where, (parent) =>
      [...findTemplate(host, template).childNodes].map((node) => copierFor(parent, node)()),
    ),
  )

/**
 * Removes the target when a value turns true. Under `first`, that is one element.
 * @example
 * this.first('.notice').sync(removeElement('dismissed'))
 */
export const removeElement = <Target extends Element = Element, Names = AnyName>(
  source: ValueSource<unknown, Target, Names>,
): AnyHostBinding<Target, Names> =>
  whenTrue(source, 'remove', (_, target, { _owner: owner, _name: name }) => {
    // The next match is about to become the first, and must count as dealt with.
    const matches: Element[] = []
    if (owner instanceof Attachment) runQuery(owner, matches)
    for (const match of matches) actionLogOf(match)._done.add(name)
    removeNode(target)
  })
