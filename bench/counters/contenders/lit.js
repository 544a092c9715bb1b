import { ReactiveElement } from 'lit'

export { markup } from '../markup.js'

class Counter extends ReactiveElement {
  static properties = { count: { type: Number } }
  #button
  #output
  #increment = () => this.count++

  createRenderRoot() {
    return this
  }

  connectedCallback() {
    super.connectedCallback()
    this.#button = this.querySelector('button')
    this.#output = this.querySelector('span')
    this.#button.addEventListener('click', this.#increment)
  }

  disconnectedCallback() {
    super.disconnectedCallback()
    this.#button.removeEventListener('click', this.#increment)
  }

  update(changes) {
    super.update(changes)
    this.#output.firstChild.data = this.count
  }
}

/** Enhances the page. */
export const start = () => customElements.define('x-counter', Counter)

/** Sets one counter. */
export function write(element, value) {
  element.count = value
}
