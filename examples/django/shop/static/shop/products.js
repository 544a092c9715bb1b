import { bindOpen, bindValue, fromRows, fromSubmit, onOutside, repeat, setText, UIElement, watch } from 'uielement'

const key = (product) => product.id
const read = (row) => ({ id: row.dataset.key, stock: Number(row.dataset.stock) })

/** Filters and counts the rows, however many of them "load more" has brought. */
class ProductList extends UIElement {
  init = {
    products: fromRows('#products', { read, key }),
    shown: () => this.get('products').filter(({ stock }) => stock > 0 || !this.get('inStockOnly')),
  }

  connectedCallback() {
    this.first('#in-stock').sync(bindValue('inStockOnly'))
    this.first('#products').sync(repeat('shown', { key }))
    this.first('output').sync(setText(() => this.get('shown').length))
  }
}
ProductList.define('product-list')

/** Opens its dialog when the server has filled it, and closes it once the product is in the cart. */
class ServerModal extends UIElement {
  init = { status: fromSubmit('form.add') }

  connectedCallback() {
    this.first('dialog').sync(
      bindOpen('open'),
      onOutside(() => this.set('open', false)),
    )
    this.all('#product').sync(() => this.set('open', true))
    // A customer who has closed it meanwhile must still learn of a failure.
    watch(this.getSignal('status'), (status) => this.set('open', status !== 'accepted'))
  }
}
ServerModal.define('server-modal')
