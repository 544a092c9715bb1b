import { bindValue, flushUpdates, fromRows, repeat, setAttribute, setProperty, setText, UIElement } from 'uielement'

function select2(_, select) {
  jQuery(select).select2({ width: '16em' })
  return () => jQuery(select).select2('destroy')
}

/** Stands around the form, so that it outlasts the swap that brings the server's errors. */
class CheckoutForm extends UIElement {
  connectedCallback() {
    const country = this.first('[name=country]').sync(bindValue('country'), select2)
    const destination = () => (this.get('country') ? ` to ${country.target.selectedOptions[0].text}` : '')
    this.first('.destination').sync(setText(destination))
    this.first('form').sync((_, form) => form.querySelector('[aria-invalid=true]')?.focus())
  }
}
CheckoutForm.define('checkout-form')

/** Adds and removes the rows of a Django formset, and numbers their fields as Django expects. */
class FormSet extends UIElement {
  init = { rows: fromRows('ol', { read: (row) => row.dataset.key }) }
  #added = 0

  connectedCallback() {
    const count = () => this.get('rows').length
    const add = this.first('.add')
    const bind = (row, _, key) => {
      const numbered = (field) => field.name.replace(/-(\d+|__prefix__)-/, `-${this.get('rows').indexOf(key)}-`)
      row.all('[name]').sync(setAttribute('name', numbered))
      row.first('button').on('click', () => {
        this.set('rows', (rows) => rows.filter((other) => other !== key))
        add.target.focus()
      })
    }

    this.first('ol').sync(repeat('rows', { template: 'template', bind }))
    this.first('[name$=TOTAL_FORMS]').sync(setAttribute('value', count))
    add.sync(setProperty('disabled', () => count() >= this.first('[name$=MAX_NUM_FORMS]').target.value))
    add.on('click', () => {
      this.set('rows', (rows) => [...rows, `added-${++this.#added}`])
      flushUpdates()
      this.first('li:last-child input').target.focus()
    })
  }
}
FormSet.define('form-set')
