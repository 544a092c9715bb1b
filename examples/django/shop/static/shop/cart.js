import { asLocaleNumber, bindValue, fromDescendants, setText, UIElement } from 'uielement'

const euros = asLocaleNumber(0, { style: 'currency', currency: 'EUR' })

/** Reads its price as Django wrote it, and keeps its amount in step with the quantity. */
class CartLine extends UIElement {
  static attributeMapping = { price: euros, amount: euros }
  init = { amount: () => this.get('price') * this.get('quantity') }

  connectedCallback() {
    this.first('input').sync(bindValue('quantity'))
    this.first('.price').sync(setText('price'))
    this.first('.amount').sync(setText('amount'))
  }
}
CartLine.define('cart-line')

/** Adds the lines up. */
class CartSummary extends UIElement {
  static attributeMapping = { total: euros }
  init = { total: fromDescendants('cart-line', (sum, line) => sum + line.get('amount'), 0) }

  connectedCallback() {
    this.first('.total').sync(setText('total'))
  }
}
CartSummary.define('cart-summary')
