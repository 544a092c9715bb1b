import { setText, UIElement } from 'uielement'

/** Defines the counter, and with `hasContext` its provider. That comes last, so that every consumer asks twice. */
export function define(hasContext) {
  class Counter extends UIElement {
    static attributeMapping = { count: 'integer' }
    static consumedContexts = hasContext ? ['theme'] : undefined

    connectedCallback() {
      this.first('button').on('click', () => this.set('count', (count) => count + 1))
      this.first('span').sync(setText('count'))
    }
  }
  class Provider extends UIElement {
    static providedContexts = ['theme']
    init = { theme: 'light' }
  }
  Counter.define('x-counter')
  if (hasContext) Provider.define('x-provider')
}
