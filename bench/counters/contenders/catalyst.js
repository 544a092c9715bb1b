import { attr, controller, target } from '@github/catalyst'

/** One counter. */
export const markup = (count) =>
  `<x-counter data-count="${count}"><button data-action="click:x-counter#increment">+</button>` +
  `<span data-target="x-counter.output">${count}</span></x-counter>`

class Counter extends HTMLElement {
  count = 0

  increment() {
    this.count++
  }

  attributeChangedCallback() {
    this.output.textContent = this.count
  }
}

// The decorators, applied as functions.
attr(Counter.prototype, 'count')
target(Counter.prototype, 'output')

/** Enhances the page. */
export const start = () => controller('x-counter')(Counter)

/** Sets one counter. */
export function write(element, value) {
  element.count = value
}
