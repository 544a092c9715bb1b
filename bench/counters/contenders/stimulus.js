import { Application, Controller } from '@hotwired/stimulus'

/** One counter. */
export const markup = (count) =>
  `<div data-controller="counter" data-counter-count-value="${count}">` +
  `<button data-action="counter#increment">+</button><span data-counter-target="output">${count}</span></div>`

class Counter extends Controller {
  static targets = ['output']
  static values = { count: Number }

  increment() {
    this.countValue++
  }

  countValueChanged() {
    this.outputTarget.textContent = this.countValue
  }
}

let application

/** Enhances the page. */
export function start() {
  application = Application.start()
  application.register('counter', Counter)
}

/** What `write` takes for an element. Looked up outside the timed phases. */
export const stateOf = (element) => application.getControllerForElementAndIdentifier(element, 'counter')

/** Sets one counter. */
export function write(controller, value) {
  controller.countValue = value
}
