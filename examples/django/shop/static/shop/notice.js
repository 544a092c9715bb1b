import { show, UIElement } from 'uielement'

/** Keeps the page as it is when a request fails, and offers to repeat it. A dialog has a notice of its own. */
class FailureNotice extends UIElement {
  init = { source: null }
  #submitter

  connectedCallback() {
    const fail = ({ sourceElement }) => {
      if (sourceElement.closest('dialog') === this.closest('dialog')) this.set('source', sourceElement)
    }
    const check = (event) => {
      const { status } = event.detail.ctx.response
      if (status < 400 || status === 422) return
      // htmx would swap the error page in.
      event.preventDefault()
      fail(event.detail.ctx)
    }
    const remember = ({ submitter }) => {
      this.#submitter = submitter
    }
    this.self
      .on('htmx:before:request', () => this.delete('source'), { target: document })
      .on('htmx:after:request', check, { target: document })
      .on('htmx:error', ({ detail }) => detail.ctx && fail(detail.ctx), { target: document })
      .on('submit', remember, { target: document, capture: true })
    this.first('p').sync(show(() => this.has('source')))
    this.first('button').on('click', () => this.#repeat(this.get('source')))
  }

  #repeat(source) {
    if (source.matches('form')) source.requestSubmit(this.#submitter?.form === source ? this.#submitter : null)
    else if (source.matches('a')) source.click()
    // Going back in history has no element of its own.
    else location.reload()
  }
}
FailureNotice.define('failure-notice')
