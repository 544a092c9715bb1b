import { css, html, RenderElement, ref } from 'uielement/render'
import { is } from './same.js'

export class Greeting extends RenderElement<{ name: string }> {
  static css = (tag: string) => css`${tag} { display: block }`
  input = ref<HTMLInputElement>()

  render() {
    is<HTMLInputElement | null>()(this.input.current)
    // @ts-expect-error: no such key
    this.get('nmae')
    return html`<input ref=${this.input}>${this.get('name')}${this.slots.default}`
  }
}

// @ts-expect-error: render is missing
export class Empty extends RenderElement {}
