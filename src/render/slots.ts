// An element's original children. A snapshot of the page holds them inside what was rendered, so comments
// mark them there, and an attribute tells that the children are no longer the original ones.

import { CameFrom, recordOrigin } from '../element/state/origin.js'

/** An element's original children, by their `slot` attribute. */
export type Slots = { default: Node[] } & Record<string, Node[] | undefined>

/** The attribute of an element that has rendered. */
export const RENDERED = 'data-ui-rendered'

/** The attribute of the template that holds, in a snapshot, the slots which are not shown. */
const STASH = 'data-ui-slots'

/** The attribute of a template that repeats a comment in a snapshot, since some parsers drop those. */
const MARK = 'data-ui-slot'

/** For each host, the slot of each original child. */
const slotNames = /* @__PURE__ */ new WeakMap<Element, Map<unknown, string>>()

/** The text of a comment that opens or closes a slot. */
export class SlotMark extends String {}

const opening = (host: Element) => `ui-slot ${host.localName} `
const closing = (host: Element) => `/ui-slot ${host.localName}`

/** Puts marks around each run of a slot's nodes among `values`. */
export function withSlotMarks(host: Element, values: unknown[]): unknown[] {
  const names = slotNames.get(host)
  return values.flatMap((value, index) => {
    const name = names?.get(value)
    if (name === undefined) return [value]
    // Encoded, since the name must not be able to end the comment.
    const before =
      names?.get(values[index - 1]) === name ? [] : [new SlotMark(opening(host) + encodeURIComponent(name))]
    return [...before, value, ...(names?.get(values[index + 1]) === name ? [] : [new SlotMark(closing(host))])]
  })
}

type Found = (name: string, node: Node) => void

const contentOf = (template: Node) => document.importNode((template as HTMLTemplateElement).content, true)

function findOriginal(host: Element, found: Found, parent: Node = host, inherited = 'default'): void {
  for (const node of parent.childNodes) {
    const name = (node as Element).getAttribute?.('slot') || inherited
    if (parent === host && node.nodeName === 'TEMPLATE') findOriginal(host, found, contentOf(node), name)
    else found(name, node)
  }
}

const markIn = (node: Node) => (node.nodeType === 8 ? node.nodeValue : (node as Element).getAttribute?.(MARK)) ?? ''

/** Whether the marks around any slot of `host` are still among its descendants. */
export function hasMarks(host: Element): boolean {
  let isFound = false
  findMarked(host, () => (isFound = true))
  return isFound
}

function findMarked(host: Element, found: Found, parent: Node = host): void {
  let name: string | undefined
  for (const node of parent.childNodes) {
    const comment = markIn(node)
    if (comment === closing(host)) name = undefined
    else if (comment.startsWith(opening(host))) name = decodeURIComponent(comment.slice(opening(host).length))
    else if (name !== undefined) found(name, node)
    else if ((node as Element).hasAttribute?.(STASH)) findMarked(host, found, contentOf(node))
    else if (node.nodeName !== host.nodeName) findMarked(host, found, node)
  }
}

/** Sorts the original children of `host` into slots, without moving them. A `<template>` stands for its content. */
export function collectSlots(host: HTMLElement, isRestored: boolean): Slots {
  // Without a prototype, any name can be a slot's.
  const slots: Slots = Object.assign(Object.create(null), { default: [] })
  const names = new Map<unknown, string>()
  slotNames.set(host, names)
  const find = isRestored ? findMarked : findOriginal
  find(host, (name, node) => {
    names.set(node, name)
    // Rendering moves it, and it is the server's all the same.
    recordOrigin(node, CameFrom.Page)
    slots[name] ??= []
    slots[name].push(node)
  })
  // The space between named slots is no content, so that `slots.default.length` tells whether there is any.
  if (slots.default.every((node) => node.nodeType === 3 && !node.nodeValue?.trim()))
    for (const node of slots.default.splice(0)) names.delete(node)
  return slots
}

function toElement(mark: string): Element {
  const template = document.createElement('template')
  template.setAttribute(MARK, mark)
  return template
}

/** Adds what a snapshot needs to find the slots again, with copies of those that are not shown. Returns what it added. */
export function stashSlots(host: HTMLElement): Element[] {
  const added: Element[] = []
  const comments = document.createNodeIterator(host, NodeFilter.SHOW_COMMENT)
  for (let node = comments.nextNode() as Comment | null; node; node = comments.nextNode() as Comment | null) {
    const isOwn = node.parentElement?.closest(host.localName) === host
    if (!isOwn || (node.data !== closing(host) && !node.data.startsWith(opening(host)))) continue
    added.push(toElement(node.data))
    node.before(added.at(-1) as Element)
  }
  const absent = [...(slotNames.get(host)?.keys() ?? [])].filter((node) => !host.contains(node as Node))
  if (!absent.length) return added
  const stash = document.createElement('template')
  stash.setAttribute(STASH, '')
  for (const value of withSlotMarks(host, absent))
    stash.content.append(value instanceof SlotMark ? toElement(`${value}`) : (value as Node).cloneNode(true))
  return [...added, host.appendChild(stash)]
}
