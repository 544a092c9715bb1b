import { settle, stage, timed, verify } from '../support/page.js'
import { median } from '../support/rounds.mjs'

const CARD = `<x-card amount="1" price="3" label="Tea" limit="50" open><button class="add"></button><button class="take"></button><button class="fold"></button><h3>Tea</h3><b>1</b><i>3</i><output>3</output><meter max="50" value="1"></meter><p class="shown"></p></x-card>`

/** Enhances and updates cards of ordinary weight: five attributes, eight bindings and three listeners. */
export async function run({ start, write }, { count, weighs }) {
  stage.innerHTML = CARD.repeat(count)
  const cards = [...stage.children]
  const verifyAll = (amount, phase) => {
    for (const card of cards) {
      const root = card.shadowRoot ?? card
      verify(`${root.textContent} ${root.querySelector('meter').value}`, `Tea${amount}3${amount * 3} ${amount}`, phase)
    }
  }

  const heapBefore = weighs && (await usedHeap())
  const enhance = await timed(start)
  if (weighs) return { 'heap, B': ((await usedHeap()) - heapBefore) / count }
  verifyAll(1, 'enhance')
  const updates = []
  for (let amount = 2; amount < 9; amount++) {
    updates.push(
      await timed(() => {
        for (const card of cards) write(card, amount)
      }),
    )
    verifyAll(amount, 'update')
  }
  for (const card of cards) (card.shadowRoot ?? card).querySelector('.add').click()
  await settle()
  verifyAll(9, 'click')
  const remove = await timed(() => stage.replaceChildren())
  return { 'enhance, ms': enhance, 'update, ms': median(updates), 'remove, ms': remove }
}
