import { bindValue, UIElement } from 'uielement'

class Choices extends UIElement {
  connectedCallback() {
    this.all('input').sync(bindValue('chosen'))
  }
}

/** Enhances the page. */
export const start = () => Choices.define('x-choices')
