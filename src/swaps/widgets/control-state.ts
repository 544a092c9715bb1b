// What a control keeps when its widget ends. Tom Select, for one, puts the options back that it started with.

/** Where each option of a select stands. */
export type OptionPlaces = Map<Element, ParentNode>

/** Whether `target` is a select, of any window. */
const isSelect = (target: Element): target is HTMLSelectElement => target.localName === 'select'

/** The options and groups of a select, in their order, each with its parent. Other elements have none. */
export const optionPlacesOf = (target: Element): OptionPlaces =>
  new Map(
    [...(isSelect(target) ? target.querySelectorAll(':scope > *, optgroup > *') : [])].map((node) => [
      node,
      node.parentNode as ParentNode,
    ]),
  )

function hasPlaces(select: HTMLSelectElement, places: OptionPlaces): boolean {
  const present = [...optionPlacesOf(select)]
  const isAt = ([node, parent]: [Element, ParentNode], index: number) =>
    node === present[index]?.[0] && parent === present[index][1]
  return present.length === places.size && [...places].every(isAt)
}

function rememberSelect(select: HTMLSelectElement, firstPlaces: OptionPlaces): () => void {
  const chosen = new Set(select.selectedOptions)
  const present = optionPlacesOf(select)
  // A widget may move the chosen option to the end. So what was there at its start goes back to its place of that time.
  const isKept = ([node, parent]: [Element, ParentNode]) =>
    present.has(node) && (parent === select || present.has(parent as Element))
  const places = new Map([...firstPlaces].filter(isKept))
  for (const [node, parent] of present) if (!places.has(node)) places.set(node, parent)
  return () => {
    if (!hasPlaces(select, places)) {
      select.replaceChildren()
      for (const [node, parent] of places) parent.append(node)
    }
    for (const option of chosen) if (!option.selected) option.selected = true
    if (!chosen.size && select.selectedIndex >= 0) select.selectedIndex = -1
    for (const option of [...select.selectedOptions]) if (!chosen.has(option)) option.selected = false
  }
}

/** Notes the value and the options of a control, and returns the function that puts them back. */
export function rememberControl(target: Element, firstPlaces: OptionPlaces): (() => void) | undefined {
  if (isSelect(target)) return rememberSelect(target, firstPlaces)
  const field = target as HTMLInputElement
  // No script can give a file input its value.
  if (!/^(input|textarea)$/.test(target.localName) || field.type === 'file') return
  const { value } = field
  return () => {
    if (field.value !== value) field.value = value
  }
}
