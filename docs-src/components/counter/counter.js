import { setText, UIElement } from 'uielement'

/** Counts likes, starting from the number that the server rendered. */
class LikeButton extends UIElement {
  static attributeMapping = { count: 'integer' }

  connectedCallback() {
    this.first('button').on('click', () => this.set('count', (count) => count + 1))
    this.first('.count').sync(setText('count'))
  }
}

LikeButton.define('like-button')
