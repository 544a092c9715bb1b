import { Application, Controller } from '@hotwired/stimulus'
import { PRICE } from '../markup.js'

const KEYS = ['tea', 'count', 'note', 'gift']

/** The attributes that it needs in the markup. */
export const wiring = {
  line: 'data-controller="line"',
  total: 'data-line-target="total"',
  ...Object.fromEntries(KEYS.map((key) => [key, `data-line-target="${key}" data-action="input->line#update"`])),
}

class Line extends Controller {
  static targets = [...KEYS, 'total']

  connect() {
    this.read()
  }

  read() {
    const { teaTarget, countTarget, noteTarget, giftTarget } = this
    this.order = { tea: teaTarget.value, count: countTarget.value, note: noteTarget.value, gift: giftTarget.checked }
  }

  update() {
    this.read()
    this.totalTarget.textContent = this.order.count * PRICE
  }
}

/** Enhances the page. */
export const start = () => Application.start().register('line', Line)
