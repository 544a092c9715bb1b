import { bindValue, createContext, fromDescendants, setText, UIElement } from 'uielement'

const LOCALE = createContext('locale')

/** Serves the chosen locale to all that is inside it. */
class LocaleProvider extends UIElement {
  static providedContexts = [LOCALE]

  connectedCallback() {
    this.first('select').sync(bindValue(LOCALE))
  }
}

/** Shows the amount that its parent passes. */
class PriceTag extends UIElement {
  static consumedContexts = [LOCALE]

  connectedCallback() {
    const format = () => this.get('amount')?.toLocaleString(this.get(LOCALE), { style: 'currency', currency: 'EUR' })
    this.self.sync(setText(format))
  }
}

/** One line of the cart. */
class CartItem extends UIElement {
  static attributeMapping = { price: 'number', quantity: 'integer' }
  init = { subtotal: () => this.get('price') * Math.max(0, this.get('quantity')) }

  connectedCallback() {
    this.first('input').sync(bindValue('quantity'))
    this.pass('price-tag', { amount: 'subtotal' })
  }
}

/** Sums its items, also those that arrive later, and passes the total on. */
class ShoppingCart extends UIElement {
  init = { total: fromDescendants('cart-item', (sum, item) => sum + item.get('subtotal'), 0) }

  connectedCallback() {
    this.pass('.total', { amount: 'total' })
  }
}

// Any order works.
ShoppingCart.define('shopping-cart')
CartItem.define('cart-item')
PriceTag.define('price-tag')
LocaleProvider.define('locale-provider')
