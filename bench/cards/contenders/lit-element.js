import { html, LitElement } from 'lit'

class Card extends LitElement {
  static properties = {
    amount: { type: Number },
    price: { type: Number },
    label: {},
    limit: { type: Number },
    open: { type: Boolean },
  }

  render() {
    return html`<button class="add" @click=${() => this.amount++}></button><button class="take" ?disabled=${this.amount < 1} @click=${() => this.amount--}></button><button class="fold" @click=${() => (this.open = !this.open)}></button><h3>${this.label}</h3><b>${this.amount}</b><i>${this.price}</i><output>${this.amount * this.price}</output><meter max=${this.limit} value=${this.amount}></meter><p class=${this.open ? 'shown' : ''}></p>`
  }
}

/** Enhances the page. */
export const start = () => customElements.define('x-card', Card)

/** Sets the amount of one card. */
export function write(card, amount) {
  card.amount = amount
}
