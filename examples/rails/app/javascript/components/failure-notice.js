import { show, UIElement } from 'uielement'

/** Keeps the page as it is when the request of a form or a frame fails, and says so. */
class FailureNotice extends UIElement {
  init = { hasFailed: false }

  connectedCallback() {
    const listen = (type, listener) =>
      this.self.on(type, (event) => event.target.matches('form, turbo-frame') && listener(event), { target: document })

    listen('turbo:before-fetch-request', () => this.set('hasFailed', false))
    listen('turbo:fetch-request-error', () => this.set('hasFailed', true))
    listen('turbo:before-fetch-response', (event) => {
      const { succeeded, statusCode } = event.detail.fetchResponse
      if (succeeded || statusCode === 422) return
      // Turbo would show the error page in the place of the form.
      event.preventDefault()
      this.set('hasFailed', true)
    })
    this.first('p').sync(show('hasFailed'))
  }
}
FailureNotice.define('failure-notice')
