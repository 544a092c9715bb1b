import { followSwaps, setText, UIElement } from 'uielement'

class Item extends UIElement {
  connectedCallback() {
    this.first('b').sync(setText('text'))
  }
}

class Items extends UIElement {
  connectedCallback() {
    this.all('x-item').pass({ unit: () => 'kg' })
  }
}

/** Enhances the page. */
export function start() {
  followSwaps()
  Item.define('x-item')
  Items.define('x-items')
}
