import { css, html, RenderElement } from 'uielement/render'

/** Renders its last rolls, for which the server has no markup. */
class DiceCup extends RenderElement {
  static css = (tag) => css`
    ${tag} ol { display: flex; gap: 0.5rem; margin: 0; padding: 0; list-style: none; }
    ${tag} li { width: 2rem; border: 1px solid; border-radius: 0.25rem; text-align: center; }
  `

  init = { rolls: [] }

  connectedCallback() {
    const roll = () => 1 + Math.floor(Math.random() * 6)
    this.first('button').on('click', () => this.set('rolls', (rolls) => [...rolls.slice(-4), roll()]))
  }

  render() {
    const rolls = this.get('rolls').map((roll) => html`<li>${roll}</li>`)
    return html`${this.slots.title}${this.slots.default}<ol aria-label="Rolls">${rolls}</ol>`
  }
}

DiceCup.define('dice-cup')
