// Bindings that act once each time their source turns true.
import { type AnyHostBinding, RESET, UNSET, type ValueSource } from '../../element/host/types.js'
import { guardWrite } from '../../element/sharing/guard.js'
import { Slot } from '../../element/state/key-node.js'
import type { Reader } from '../../signals/graph/nodes.js'
import { writeAttribute } from '../attribute.js'
import { bindNode, SourceBinding } from '../source-binding.js'
import { findTemplate, type TemplateReference } from './template.js'

type Action = (host: HTMLElement, target: Element) => void

/** For each target, the actions whose source is true. A reconnect or a new index must not repeat them. */
const done = /* @__PURE__ */ new WeakMap<Element, Set<string>>()

/** For each target, the names of its live bindings. Those that are alike are told apart by their order. */
const inUse = /* @__PURE__ */ new WeakMap<Element, Set<string>>()

const namesIn = (table: WeakMap<Element, Set<string>>, target: Element) =>
  table.get(target) ?? (table.set(target, new Set()).get(target) as Set<string>)

class TriggerBinding extends SourceBinding {
  _action: Action
  declare _name: string

  constructor(
    owner: Reader,
    host: HTMLElement,
    target: Element,
    index: number,
    source: unknown,
    kind: string,
    action: Action,
  ) {
    super(owner, host, target, index, source)
    const taken = namesIn(inUse, target)
    this._action = action
    this._name = `${kind} ${this._source instanceof Slot ? String(source) : ''}`
    while (taken.has(this._name)) this._name += '+'
    taken.add(this._name)
    this._cleanup = () => taken.delete(this._name)
  }

  _apply(value: unknown): void {
    const names = namesIn(done, this._target)
    if (!value || value === RESET || value === UNSET) names.delete(this._name)
    else if (!names.has(this._name)) {
      this._action(this._host, this._target)
      names.add(this._name)
    }
  }
}

const whenTrue = <Target extends Element>(source: unknown, kind: string, action: Action) =>
  bindNode<Target>((owner, host, target, index) => new TriggerBinding(owner, host, target, index, source, kind, action))

const INSERTERS = { beforebegin: 'before', afterbegin: 'prepend', beforeend: 'append', afterend: 'after' } as const

function insert(target: Element, where: InsertPosition, node: Node): void {
  if (!Object.hasOwn(INSERTERS, where)) throw new TypeError(`"${where}" is not one of ${Object.keys(INSERTERS)}`)
  if (target.localName === 'script' && (where === 'afterbegin' || where === 'beforeend')) guardWrite(target, 'text', '')
  target[INSERTERS[where]](node)
}

/** Options of `createElement`. */
export interface CreateElementOptions<Target = Element> {
  /** Where the element goes, relative to the target. Default: `beforeend`. */
  where?: InsertPosition
  attributes?: Readonly<Record<string, string>>
  /** The text, or a function that gives it at the time of insertion. */
  text?: string | ((target: Target) => string)
}

/** Inserts a new element each time a value turns true. */
export const createElement = <Target extends Element = Element>(
  tag: string,
  source: ValueSource<unknown, Target>,
  { where = 'beforeend', attributes = {}, text }: CreateElementOptions<Target> = {},
): AnyHostBinding<Target> =>
  whenTrue(source, `create ${tag} ${where}`, (_, target) => {
    const element = target.ownerDocument.createElement(tag)
    for (const [name, value] of Object.entries(attributes)) writeAttribute(element, name, String(value))
    if (text !== undefined) {
      guardWrite(element, 'text', text)
      element.textContent = typeof text === 'function' ? text(target as Target) : text
    }
    insert(target, where, element)
  })

/** Inserts a copy of a template's content each time a value turns true. */
export const insertTemplate = <Target extends Element = Element>(
  template: TemplateReference,
  source: ValueSource<unknown, Target>,
  where: InsertPosition = 'beforeend',
): AnyHostBinding<Target> =>
  whenTrue(source, `insert ${where}`, (host, target) =>
    insert(target, where, target.ownerDocument.importNode(findTemplate(host, template).content, true)),
  )

/** Removes the target when a value turns true. */
export const removeElement = <Target extends Element = Element>(
  source: ValueSource<unknown, Target>,
): AnyHostBinding<Target> => whenTrue(source, 'remove', (_, target) => target.remove())
