// Which children of a container are rows, and whose.

const MADE_FOR = /* @__PURE__ */ Symbol()

type MaybeMade = Element & { [MADE_FOR]?: string }

/** Marks a row as the client's own for `key`, or with no key as the server's. */
export function setMadeFor(row: MaybeMade, key: string | undefined): void {
  row[MADE_FOR] = key
}

/** Whether `row` is the client's own row for `key`. A morph may give it another key, and it is the server's then. */
export const isMadeFor = (row: MaybeMade, key: string): boolean => row[MADE_FOR] === key

/** Whether `child` is the option for choosing nothing, as from Rails' `include_blank`. */
export const isBlankOption = (child: Element): boolean =>
  child.localName === 'option' && (child as HTMLOptionElement).value === ''

/** The key of a child, or `null` if it is no row. Options that `useValues` go by their value. */
export function keyOfRow(child: Element, useValues: boolean): string | null {
  const key = child.getAttribute('data-key')
  return key ?? ((useValues && child.localName === 'option' && (child as HTMLOptionElement).value) || null)
}

/** The child elements, even of a form with a control named `children`. */
export function childrenOf(container: Element): Element[] {
  const children: Element[] = []
  for (let child = container.firstElementChild; child; child = child.nextElementSibling) children.push(child)
  return children
}

/** Whether the server has rendered options, and none of them with a `data-key`. */
export function hasPlainOptions(container: Element): boolean {
  if (container.localName !== 'select') return false
  const options = childrenOf(container).filter((child) => child.localName === 'option')
  return options.length > 0 && !options.some((option) => option.hasAttribute('data-key'))
}
