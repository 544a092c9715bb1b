import { setText, UIElement } from 'uielement'

export { markup } from '../markup.js'

class Counter extends UIElement {
  static attributeMapping = { count: 'integer' }

  connectedCallback() {
    this.first('button').on('click', () => this.set('count', (count) => count + 1))
    this.first('span').sync(setText('count'))
  }
}

/** Enhances the page. */
export const start = () => Counter.define('x-counter')

/** Sets one counter. */
export const write = (element, value) => element.set('count', value)
