import { setText, UIElement } from 'uielement'

class LikeButton extends UIElement<{ count: number }> {
  static attributeMapping = { count: 'integer' }
  connectedCallback() {
    this.first('button').on('click', () => this.set('count', (n) => n + 1))
    this.first('.count').sync(setText('count'))
  }
}
LikeButton.define('like-button')
