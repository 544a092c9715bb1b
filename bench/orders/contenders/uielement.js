import { bindValue, followSwaps, setText, UIElement } from 'uielement'
import { PRICE } from '../markup.js'

class OrderLine extends UIElement {
  connectedCallback() {
    for (const key of ['tea', 'count', 'note', 'gift']) this.first(`[name^=${key}]`).sync(bindValue(key))
    this.first('output').sync(setText(() => this.get('count') * PRICE))
  }
}

/** Enhances the page. */
export function start() {
  followSwaps()
  OrderLine.define('order-line')
}
