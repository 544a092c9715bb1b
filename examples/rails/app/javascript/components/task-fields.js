import { bindValue, flushUpdates, fromRows, repeat, show, UIElement } from 'uielement'

/** Adds and removes the rows of `fields_for`. A removed row stays in the form, hidden, with its `_destroy` set. */
class TaskFields extends UIElement {
  init = { rows: fromRows('ol', { read: (row) => row.dataset.key }) }

  connectedCallback() {
    const add = this.first('.add').on('click', () => {
      this.set('rows', (rows) => [...rows, `${rows.length}`])
      flushUpdates()
      this.querySelector('li:last-child [type=text]').focus()
    })
    const bind = (row, _, key) => {
      const destroy = `destroy ${key}`
      row.first('[name$="[_destroy]"]').sync(bindValue(destroy))
      row.self.sync(show(() => this.get(destroy) !== 'true'))
      row.first('button').on('click', () => {
        this.set(destroy, 'true')
        add.target.focus()
      })
    }
    this.first('ol').sync(repeat('rows', { template: 'template', placeholder: 'NEW_RECORD', bind }))
  }
}
TaskFields.define('task-fields')
