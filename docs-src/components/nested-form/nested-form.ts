import { bindValue, createList, createStore, flushUpdates, repeat, setAttribute, setText, UIElement } from 'uielement'

interface Line {
  id: number
  bean: string
  bags: number
}

function readLine(row: HTMLElement): Line {
  const [bean, bags] = row.querySelectorAll('input')
  return { id: Number(row.dataset.key), bean: bean?.value ?? '', bags: Number(bags?.value) }
}

/** Lines of a form that can be added and removed. Their fields are named as Rails and PHP expect. */
class OrderLines extends UIElement {
  #lines = createList<Line>([], { keyConfig: (line) => line.id, createItem: createStore })
  #nextId = 0

  connectedCallback() {
    const lines = this.#lines
    lines.set(this.all('ol > li').targets.map(readLine))
    this.#nextId = Math.max(this.#nextId, ...lines.get().map((line) => line.id + 1))

    const add = this.first('.add').on('click', () => {
      const key = lines.add({ id: this.#nextId++, bean: '', bags: 1 })
      flushUpdates()
      this.querySelector<HTMLElement>(`[data-key="${key}"] input`)?.focus()
    })
    this.first('ol').sync(
      repeat(lines, {
        template: 'template',
        bind: (row, line, key) => {
          row.first('input').sync(
            bindValue(line.bean),
            setAttribute('name', () => `lines[${key}][bean]`),
          )
          row.first('[type=number]').sync(
            bindValue(line.bags),
            setAttribute('name', () => `lines[${key}][bags]`),
          )
          row
            .first('button')
            .sync(setAttribute('aria-label', () => `Remove line ${lines.indexOfKey(key) + 1}`))
            .on('click', () => {
              lines.remove(key)
              add.target.focus()
            })
        },
      }),
    )
    this.first('[role=status] span').sync(setText(() => lines.get().reduce((sum, line) => sum + line.bags, 0)))
  }
}

OrderLines.define('order-lines')
