import { asLocaleNumber, bindValue, fromDescendants, fromDirty, onSwap, setText, show, UIElement } from 'uielement'

const euros = asLocaleNumber(0, { style: 'currency', currency: 'EUR' })

/** Reads its price as Django wrote it, and keeps its amount in step with the quantity. */
class CartLine extends UIElement {
  static attributeMapping = { price: euros, amount: euros }
  init = {
    isWhole: () => Number.isInteger(this.get('quantity')) && this.get('quantity') >= 0,
    amount: () => (this.get('isWhole') ? this.get('price') * this.get('quantity') : 0),
  }

  connectedCallback() {
    this.first('input').sync(bindValue('quantity'))
    this.first('.price').sync(setText('price'))
    this.first('.amount').sync(setText('amount'), show('isWhole'))
    this.first('.hint').sync(show(() => !this.get('isWhole')))
  }
}
CartLine.define('cart-line')

/** Adds the lines up, and tells whether the server has them. */
class CartSummary extends UIElement {
  static attributeMapping = { total: euros }
  init = {
    total: fromDescendants('cart-line', (sum, line) => sum + line.get('amount'), 0),
    isPriced: fromDescendants('cart-line', (all, line) => all && line.get('isWhole'), true),
    isUnsaved: fromDirty('form'),
  }

  connectedCallback() {
    this.first('.total').sync(setText('total'), show('isPriced'))
    this.first('.saved').sync(show(() => !this.get('isUnsaved')))
    this.first('.unsaved').sync(show('isUnsaved'))
    // A line that is removed takes the focus with it.
    const state = this.first('#state')
    this.first('form').sync(onSwap(() => document.activeElement === document.body && state.target.focus()))
  }
}
CartSummary.define('cart-summary')
