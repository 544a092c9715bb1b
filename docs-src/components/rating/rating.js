import { component, on, setAttribute, setProperty, setText, toggleClass, UIFormElement } from 'uielement'

/** A form control that is invalid until a star is chosen. */
class StarRating extends UIFormElement {
  static attributeMapping = { value: 'integer' }

  connectedCallback() {
    this.all('button')
      .on('click', (_, index) => () => {
        this.set('value', index + 1)
        this.emit('change')
      })
      .sync(
        toggleClass('lit', (_, index) => index < this.get('value')),
        setAttribute('aria-pressed', (_, index) => index + 1 === this.get('value')),
        setProperty('disabled'),
      )
    this.effect(() => this.setCustomValidity(this.get('value') ? '' : 'Choose one to five stars.'))
  }
}

StarRating.define('star-rating')

/** Shows what the form would send. */
component('review-form', { result: '' }, (host, { first }) => {
  const showData = (event) => {
    event.preventDefault()
    host.result = `Sent ${new URLSearchParams(new FormData(event.target))}`
  }
  const showMessage = (event) => host.set('result', event.target.validationMessage)
  const clear = () => host.set('result', '')
  return [
    on('submit', showData),
    on('invalid', showMessage, { capture: true }),
    on('change', clear),
    on('reset', clear),
    first('output', setText('result')),
  ]
})
