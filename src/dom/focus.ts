import { contains } from './nodes.js'

/** An element that has the focus, and its selection if it is a text field. */
export interface Focus {
  _element: HTMLInputElement
  _selection: [start: number, end: number | null, direction?: 'forward' | 'backward' | 'none'] | undefined
}

function focusedIn(root: Node): Element | null {
  const focused = (root as Document).activeElement
  return (focused?.shadowRoot && focusedIn(focused.shadowRoot)) ?? focused
}

/** The focus, if that is in `node`. */
export function focusWithin(node: Node): Focus | undefined {
  const root = node.getRootNode() as Document
  if (!contains(node, root.activeElement ?? null) || root.activeElement === root.body) return
  const element = focusedIn(root) as HTMLInputElement
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = element
  return { _element: element, _selection: typeof start === 'number' ? [start, end, direction ?? undefined] : undefined }
}

/** Gives the focus back, or to an element that has taken the other's place. */
export function refocus({ _element: old, _selection: selection }: Focus, element = old): void {
  element.focus({ preventScroll: true })
  if (selection && typeof element.selectionStart === 'number') element.setSelectionRange(...selection)
}
