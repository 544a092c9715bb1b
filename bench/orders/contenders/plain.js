import { PRICE } from '../markup.js'

class OrderLine extends HTMLElement {
  values = {}

  connectedCallback() {
    const output = this.querySelector('output')
    for (const key of ['tea', 'count', 'note', 'gift']) {
      const control = this.querySelector(`[name^=${key}]`)
      const read = () => (this.values[key] = key === 'gift' ? control.checked : control.value)
      read()
      control.addEventListener('input', () => {
        read()
        if (key === 'count') output.textContent = this.values.count * PRICE
      })
    }
  }
}

/** Enhances the page. */
export const start = () => customElements.define('order-line', OrderLine)
