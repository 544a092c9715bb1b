import { setAttribute, setText, toggleAttribute, toggleClass, UIElement } from 'uielement'

class Card extends UIElement {
  static attributeMapping = { amount: 'integer', price: 'number', label: 'string', limit: 'integer', open: 'boolean' }

  connectedCallback() {
    this.first('.add').on('click', () => this.set('amount', (amount) => amount + 1))
    this.first('.take')
      .on('click', () => this.set('amount', (amount) => amount - 1))
      .sync(toggleAttribute('disabled', () => this.get('amount') < 1))
    this.first('.fold').on('click', () => this.set('open', (open) => !open))
    this.first('h3').sync(setText('label'))
    this.first('b').sync(setText('amount'))
    this.first('i').sync(setText('price'))
    this.first('output').sync(setText(() => this.get('amount') * this.get('price')))
    this.first('meter').sync(setAttribute('max', 'limit'), setAttribute('value', 'amount'))
    this.first('p').sync(toggleClass('shown', 'open'))
  }
}

/** Enhances the page. */
export const start = () => Card.define('x-card')

/** Sets the amount of one card. */
export const write = (card, amount) => card.set('amount', amount)
