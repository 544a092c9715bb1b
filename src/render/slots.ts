/** An element's original children, by their `slot` attribute. */
export type Slots = { default: Node[] } & Record<string, Node[] | undefined>

/** Sorts the children of `host` into slots, without moving them. A `<template>` stands for its content. */
export function collectSlots(host: HTMLElement): Slots {
  // Without a prototype, any name can be a slot's.
  const slots: Slots = Object.assign(Object.create(null), { default: [] })
  const collect = (parent: Node, inherited: string) => {
    for (const node of parent.childNodes) {
      const name = (node as Element).getAttribute?.('slot') || inherited
      if (parent === host && node.nodeName === 'TEMPLATE')
        collect(host.ownerDocument.importNode((node as HTMLTemplateElement).content, true), name)
      else {
        slots[name] ??= []
        slots[name].push(node)
      }
    }
  }
  collect(host, 'default')
  // The space between named slots is no content, so that `slots.default.length` tells whether there is any.
  if (slots.default.every((node) => node.nodeType === 3 && !node.nodeValue?.trim())) slots.default = []
  return slots
}
