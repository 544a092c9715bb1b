import { repeat } from 'lit/directives/repeat.js'
import { html, render } from 'lit/html.js'

const keyOf = (item) => item.id
const row = (item) => html`<li data-key=${item.id}><span>${item.label}</span></li>`

/** Puts an empty list on the stage, and returns its operations. */
export function mount(stage) {
  const show = (items) => render(html`<ul>${repeat(items, keyOf, row)}</ul>`, stage)
  show([])
  return { create: show, update: show, swap: show, remove: show, clear: show }
}
