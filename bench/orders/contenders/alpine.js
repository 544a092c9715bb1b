import Alpine from 'alpinejs'
import { PRICE } from '../markup.js'

/** The attributes that it needs in the markup. */
export const wiring = {
  line: 'x-data="orderLine"',
  tea: 'x-model="tea"',
  count: 'x-model.number="count"',
  note: 'x-model="note"',
  gift: 'x-model="gift"',
  total: `x-text="count * ${PRICE}"`,
}

Alpine.data('orderLine', () => ({ tea: '3', count: 2, note: 'none', gift: false }))

/** Enhances the page. */
export const start = () => Alpine.start()
