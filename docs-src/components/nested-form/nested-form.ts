import { bindValue, flushUpdates, fromRows, repeat, setAttribute, setText, UIElement } from 'uielement'

/** Lines of a form that can be added and removed. Each field is bound to a key of its own name. */
class OrderLines extends UIElement<{ lines: string[]; [field: `lines[${string}`]: string | number }> {
  init = { lines: fromRows('ol', { read: (row) => row.dataset.key ?? '' }) }
  /** Above any index that the server gives a line. */
  #nextKey = Date.now()

  connectedCallback() {
    const add = this.first('.add').on('click', () => {
      const key = `${this.#nextKey++}`
      this.set('lines', (lines) => [...lines, key])
      flushUpdates()
      this.querySelector<HTMLElement>(`[data-key="${key}"] input`)?.focus()
    })
    this.first('ol').sync(
      repeat('lines', {
        template: 'template',
        placeholder: 'NEW_RECORD',
        bind: (row, _, key) => {
          row.first('input').sync(bindValue(`lines[${key}][bean]`))
          row.first('[type=number]').sync(bindValue(`lines[${key}][bags]`))
          row
            .first('button')
            .sync(setAttribute('aria-label', () => `Remove line ${this.get('lines').indexOf(key) + 1}`))
            .on('click', () => {
              this.set('lines', (lines) => lines.filter((other) => other !== key))
              add.target.focus()
            })
        },
      }),
    )
    const bagsOf = (key: string) => Number(this.get(`lines[${key}][bags]`) ?? 0)
    this.first('[role=status] span').sync(setText(() => this.get('lines').reduce((sum, key) => sum + bagsOf(key), 0)))
  }
}

OrderLines.define('order-lines')
