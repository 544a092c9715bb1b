import { bindValue, flushUpdates, fromStorage, fromSubmit, repeat, setText, UIElement, watch, widget } from 'uielement'

const select2 = widget((select) => {
  const field = jQuery(select).select2({ width: '100%' })
  // Select2 names its field by the chosen option, and not by the label.
  field
    .next()
    .find('[role=combobox], [role=textbox]')
    .removeAttr('aria-labelledby')
    .attr('aria-label', select.labels[0].textContent)
  return () => field.select2('close').select2('destroy')
})

/** Stands around the form, so that it outlasts the swap that brings the server's errors. */
class CheckoutForm extends UIElement {
  init = { status: fromSubmit('form') }
  #drafts = new Map()

  /** What the customer has entered in a field. It outlasts going back and a change of language, but not the tab. */
  #draft(name, initial = '') {
    if (!this.#drafts.has(name))
      this.#drafts.set(name, fromStorage(`checkout:${name}`, initial, { storage: sessionStorage }))
    return this.#drafts.get(name)
  }

  connectedCallback() {
    for (const name of ['name', 'email', 'country']) this.first(`[name=${name}]`).sync(bindValue(this.#draft(name)))
    this.#bindCards()

    const country = this.first('select').sync(select2)
    const destination = () => (this.#draft('country').get() ? ` to ${country.target.selectedOptions[0].text}` : '')
    this.first('.destination').sync(setText(destination))
    this.first('form').sync((_, form) => form.querySelector('.refusal, [aria-invalid=true]')?.focus())
    watch(this.getSignal('status'), (status) => {
      if (status === 'accepted') for (const draft of this.#drafts.values()) draft.clear()
    })
  }

  /** A Django formset has as many rows as TOTAL_FORMS says. A deleted one stays, hidden by the style sheet. */
  #bindCards() {
    const count = this.#draft('cards')
    const add = this.first('#add-card').on('click', () => {
      count.set(`${Number(count.get()) + 1}`)
      flushUpdates()
      this.querySelector('li:last-child input').focus()
    })
    const bind = (row, _, index) => {
      row.first('[name$=recipient]').sync(bindValue(this.#draft(`${index}-recipient`)))
      row.first('[name$=message]').sync(bindValue(this.#draft(`${index}-message`)))
      row
        .first('[name$=DELETE]')
        .sync(bindValue(this.#draft(`${index}-delete`, false)))
        .on('change', () => add.target.focus())
    }
    const indexes = () => Array.from({ length: Number(count.get()) }, (_, index) => index)
    this.first('[name$=TOTAL_FORMS]').sync(bindValue(count))
    this.first('ol').sync(repeat(indexes, { template: 'template', placeholder: '__prefix__', bind }))
  }
}
CheckoutForm.define('checkout-form')
