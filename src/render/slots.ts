// An element's original children. A snapshot of the page holds them inside what was rendered, so comments
// mark them there, and an attribute tells that the children are no longer the original ones.

import { CameFrom, recordOrigin } from '../element/state/origin.js'

/** An element's original children, by their `slot` attribute. */
export type Slots = { default: Node[] } & Record<string, Node[] | undefined>

/** The attribute of an element that has rendered. */
export const RENDERED = 'data-ui-rendered'

/** The attribute of the template that holds, in a snapshot, the slots which are not shown. */
const STASH = 'data-ui-slots'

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

function findMarked(host: Element, found: Found, parent: Node = host): void {
  let name: string | undefined
  for (const node of parent.childNodes) {
    const comment = node.nodeType === 8 ? (node.nodeValue as string) : ''
    if (comment === closing(host)) name = undefined
    else if (name !== undefined) found(name, node)
    else if (comment.startsWith(opening(host))) name = decodeURIComponent(comment.slice(opening(host).length))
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

/** Adds a template with copies of the slots that are not shown, for a snapshot. Returns it, if there are any. */
export function stashSlots(host: HTMLElement): Element | undefined {
  const absent = [...(slotNames.get(host)?.keys() ?? [])].filter((node) => !host.contains(node as Node))
  if (!absent.length) return
  const stash = document.createElement('template')
  stash.setAttribute(STASH, '')
  for (const value of withSlotMarks(host, absent))
    stash.content.append(value instanceof SlotMark ? new Comment(`${value}`) : (value as Node).cloneNode(true))
  return host.appendChild(stash)
}
