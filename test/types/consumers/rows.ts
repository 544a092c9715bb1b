import {
  createList,
  createState,
  createStore,
  fromRows,
  type List,
  repeat,
  rovingFocus,
  type Store,
  setText,
  UIElement,
  watch,
} from 'uielement'
import { is } from './same.js'

declare global {
  interface HTMLElementEventMap {
    'bean-chosen': CustomEvent<{ id: string }>
  }
}

interface Bean {
  id: string
  price: number
}

interface Shelf {
  beans: Bean[]
  total: number
}

class BeanShelf extends UIElement<Shelf> {
  init = { beans: fromRows('ul', { read: (row) => ({ id: `${row.dataset.key}`, price: 1 }), key: (bean) => bean.id }) }

  connectedCallback() {
    this.first('ul').sync(
      repeat('beans', { key: (bean) => bean.id, transition: 'fade', bind: (_, bean) => is<Bean>()(bean.get()) }),
      rovingFocus('li', { orientation: 'vertical' }),
    )
    this.first('b').sync(setText('total', { format: (total) => total.toFixed(2) }))
    is<HTMLInputElement>()(this.first('input').target)
    watch(
      () => this.get('total'),
      (total, old) => is<number>()(total - old),
    )
    this.self.on('message', (event) => event.lastEventId, { target: new EventSource('/') })
    this.emit('bean-chosen', { id: 'a' })
    // @ts-expect-error: not the declared detail
    this.emit('bean-chosen', { id: 1 })
  }
}

export const anyElement: UIElement = new BeanShelf()

const stores = createList<Bean>([], { createItem: createStore })
is<number | undefined>()(stores.at(0)?.price.get())

// A function of the item may make any kind of signal.
const states = createList<{ id: number }>([], { createItem: (line) => createState(line) })
const made = createList<{ id: number }>([], { createItem: (line) => createStore(line) })
states.at(0)?.get().id satisfies number | undefined
made.at(0)?.id.get() satisfies number | undefined
export const generic = <T extends { id: number }>(items: T[]): List<T, Store<T>> =>
  createList<T>(items, { createItem: createStore })
