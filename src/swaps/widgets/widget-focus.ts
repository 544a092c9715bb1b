// The focus, while the widget that had it is away.

import { type Focus, focusWithin, refocus } from '../../dom/focus.js'

const FOCUSABLE = 'input, textarea, button, [contenteditable], [tabindex]'

/** Gives the focus that an ended widget had to its like among the `parts` of the new one, unless it has gone elsewhere. */
export function returnFocus(focus: Focus, parts: Element[]): void {
  if (focusWithin(document)) return
  const old = focus._element
  const candidates = (
    parts.flatMap((part) => [part, ...part.querySelectorAll(FOCUSABLE)]) as HTMLInputElement[]
  ).filter((element) => element.matches(FOCUSABLE) && element.tabIndex >= 0)
  const like = candidates.find((element) => element.localName === old.localName && element.type === old.type)
  const successor = like ?? candidates[0]
  if (!successor) return
  successor.focus({ preventScroll: true })
  if (!like || !focus._selection) return
  // The user was typing into the widget's own search field.
  if (old.value && !like.value) {
    like.value = old.value
    like.dispatchEvent(new Event('input', { bubbles: true }))
  }
  refocus(focus, like)
}
