import { bindValue, UIElement, whenUpdated } from 'uielement'

/** Not by `autofocus`, which Turbo follows at each refresh of a frame, also while the user types elsewhere. */
const focusIfLost = (element) => document.activeElement === document.body && element?.focus()

/** A bound field keeps what is typed in it when the page refreshes. */
class TaskEditor extends UIElement {
  #frame

  connectedCallback() {
    this.#frame = this.closest('turbo-frame')
    focusIfLost(this.first('[type=text]').sync(bindValue('title')).target)
  }

  disconnectedCallback() {
    whenUpdated().then(() => focusIfLost(this.#frame.querySelector('a')))
  }
}
TaskEditor.define('task-editor')
