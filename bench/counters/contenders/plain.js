export { markup } from '../markup.js'

class Counter extends HTMLElement {
  static observedAttributes = ['count']
  #count = 0
  #button
  #output

  set count(value) {
    this.#count = value
    if (this.#output) this.#output.firstChild.data = value
  }

  attributeChangedCallback(_name, _old, value) {
    this.count = Number.parseInt(value, 10)
  }

  connectedCallback() {
    this.#button = this.querySelector('button')
    this.#output = this.querySelector('span')
    this.#button.addEventListener('click', this)
  }

  disconnectedCallback() {
    this.#button.removeEventListener('click', this)
  }

  handleEvent() {
    this.count = this.#count + 1
  }
}

/** Enhances the page. */
export const start = () => customElements.define('x-counter', Counter)

/** Sets one counter. */
export function write(element, value) {
  element.count = value
}
