import { setText, show, UIElement } from 'uielement'

/** Adds a copy button to a block of code, where the browser has a clipboard. */
class CodeSample extends UIElement {
  init = { canCopy: !!navigator.clipboard }

  connectedCallback() {
    this.first('button')
      .sync(show('canCopy'), setText('label'))
      .on('click', this.#copy)
      .on('blur', () => this.delete('label'))
  }

  #copy = () =>
    navigator.clipboard.writeText(this.querySelector('code').textContent).then(
      () => this.set('label', 'Copied'),
      () => this.set('label', 'Not allowed'),
    )
}

CodeSample.define('code-sample')
