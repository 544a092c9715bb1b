// Questions about nodes that hold for any page: in any window, and whatever its controls are named.

/** Visits `node` and all that is rendered inside it: in open shadow roots and through slots too. */
export function visitTree(node: ParentNode, visit: (node: ParentNode) => void): void {
  // A set visits what is added meanwhile, and a slotted element only once.
  const nodes = new Set([node])
  for (const current of nodes) {
    const { shadowRoot, localName } = current as Element
    visit(current)
    if (shadowRoot) nodes.add(shadowRoot)
    if (localName === 'slot')
      for (const child of (current as HTMLSlotElement).assignedElements?.() ?? []) nodes.add(child)
    for (let child = current.firstElementChild; child; child = child.nextElementSibling) nodes.add(child)
  }
}

/** A member of an element, even of a form that has a control of that name. */
export const nativeMember = <Name extends keyof HTMLElement>(node: Node, name: Name): HTMLElement[Name] =>
  node instanceof HTMLFormElement ? Reflect.get(HTMLElement.prototype, name, node) : (node as HTMLElement)[name]

/** Whether an element matches `selector`, even a form with a control named `matches`. */
export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector)

/** The nearest match from an element upwards, even from a form with a control named `closest`. */
export const closest = (element: Element, selector: string): Element | null =>
  Element.prototype.closest.call(element, selector)

/** Whether `other` is `node` or inside it, even for a form with a control named `contains`. */
export const contains = (node: Node, other: Node | null): boolean => Node.prototype.contains.call(node, other)

/** The parent of `node`. */
export const parentOf = (node: Node): ParentNode | null => Reflect.get(Node.prototype, 'parentNode', node)

/** Removes an element, even a form with a control named `remove`. */
export const removeNode = (node: Node): void => nativeMember(node, 'remove').call(node)

/** The parent of `node`, or its host if it is a shadow root. */
export const outerNode = (node: Node): Node | null | undefined =>
  node.nodeType === 11 ? (node as ShadowRoot).host : parentOf(node)

/** `instanceof` fails for an object from another window. */
const classOf = (value: unknown) =>
  (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag]

/** Whether `value` is a node, of any window. Data that merely has a `nodeType` is none. */
export function isNode(value: unknown): value is Node {
  try {
    return (
      typeof value === 'object' && !!value && 'nodeType' in value && !!Reflect.get(Node.prototype, 'nodeType', value)
    )
  } catch {
    return false
  }
}

/** Whether `value` is a file. */
export const isFile = (value: unknown): value is File => classOf(value) === 'File'

/** Whether `value` is a blob, as a file is too. */
export const isBlob = (value: unknown): value is Blob => isFile(value) || classOf(value) === 'Blob'

/** Whether `value` is the list of a file input. */
export const isFileList = (value: unknown): value is FileList => classOf(value) === 'FileList'

/** The controls of a form, even if one is named `elements`. */
export const controlsOf = (form: HTMLFormElement): Element[] => [
  ...Reflect.get(HTMLFormElement.prototype, 'elements', form),
]

/** Closes a modal dialog that has lost its `open` attribute. It is not shown then, and still blocks the page. */
export function freePage(dialog: HTMLDialogElement): void {
  if (dialog.open || !dialog.matches(':modal')) return
  dialog.open = true
  dialog.close()
}
