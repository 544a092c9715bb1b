// jQuery's `trigger` fires no event, but calls the element's method of that name.

import { overrideMember } from '../element/host/plan.js'
import { cached } from '../signals/common/cached.js'

/** Each is called with a control on which jQuery has triggered `input` or `change`. */
export const jQueryListeners = /* @__PURE__ */ new Set<(control: Element) => void>()

function handleTrigger(this: Element): void {
  for (const listener of jQueryListeners) listener(this)
}

/** For each kind of control, the names that inline handlers do not see on it. */
const unscopables = /* @__PURE__ */ new WeakMap<object, object>()

/** Has jQuery's events on `control` reach the listeners. */
export function listenToJQuery(control: Element): void {
  const names = ['input', 'change'].filter((name) => !(name in control))
  if (!names.length) return
  for (const name of names) overrideMember(control, name, handleTrigger)
  // In `onchange="change()"`, the name must still mean the page's function.
  const inherited = (control as unknown as Record<symbol, object>)[Symbol.unscopables]
  const hide = () => ({ ...inherited, ...Object.fromEntries(names.map((name) => [name, true])) })
  const isUsual = names.length === 2
  overrideMember(
    control,
    Symbol.unscopables,
    isUsual ? cached(unscopables, Object.getPrototypeOf(control), hide) : hide(),
  )
}
