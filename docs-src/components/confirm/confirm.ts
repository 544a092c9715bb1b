import { bindOpen, UIElement } from 'uielement'

/** Asks before a button does its work. Without a script, the button works at once. */
class ConfirmAction extends UIElement<{ open: boolean }> {
  #asked: HTMLElement | undefined
  #isConfirmed = false

  connectedCallback() {
    this.all('[data-confirm]').on('click', (event) => {
      if (this.#isConfirmed) return
      event.preventDefault()
      this.#asked = event.currentTarget
      this.set('open', true)
    })
    // The browser traps the focus, closes on Escape, and gives the focus back.
    this.first('dialog')
      .sync(bindOpen('open'))
      .on('close', ({ currentTarget: dialog }) => {
        this.#isConfirmed = dialog.returnValue === 'confirmed'
        if (this.#isConfirmed) this.#asked?.click()
        this.#isConfirmed = false
        dialog.returnValue = ''
      })
  }
}

ConfirmAction.define('confirm-action')
