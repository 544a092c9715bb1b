import { visit } from '@hotwired/turbo'
import { UIElement } from 'uielement'

/** Asks the server every two seconds for a newer version of the page, and has Turbo morph that in. */
class PageRefresh extends UIElement {
  connectedCallback() {
    this.effect(() => {
      // After a failure, the next question tries again.
      const timer = setInterval(() => this.#ask().catch(() => {}), 2000)
      return () => clearInterval(timer)
    })
  }

  async #ask() {
    const answer = await fetch(this.getAttribute('src'))
    const response = { statusCode: answer.status, responseHTML: await answer.text() }
    // A refresh would cancel a request that Turbo has under way.
    if (answer.status !== 200 || !this.isConnected || document.querySelector('[aria-busy=true]')) return
    // If Turbo fetched the page itself, a failure would put an error page in the place of what the user is typing.
    visit(location.href, { action: 'replace', response })
  }
}
PageRefresh.define('page-refresh')
