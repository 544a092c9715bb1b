import { bindOpen, bindValue, fromRows, onSwap, repeat, setText, UIElement } from 'uielement'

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

/** Opens its dialog when the server has filled it. */
class ServerModal extends UIElement {
  connectedCallback() {
    this.first('dialog')
      .sync(bindOpen('open'))
      .on('submit', () => this.set('open', false))
    this.first('#preview').sync(onSwap(() => this.set('open', true)))
  }
}
ServerModal.define('server-modal')
