import { settle, stage, timed, verify } from '../support/page.js'
import { medianFigures } from '../support/rounds.mjs'

const CHANGES = 10_000

/** Changes DOM that no component selects, ten levels deep, beside 100 counters that are enhanced or not. */
export async function run({ markup, start }, { isEnhanced }) {
  stage.innerHTML = `${markup(0).repeat(100)}${'<div>'.repeat(10)}<ul></ul>`
  if (isEnhanced) start()
  await settle()
  stage.querySelector('button').click()
  await settle()
  verify(stage.querySelector('span').textContent, isEnhanced ? '1' : '0', 'click')

  const list = stage.querySelector('ul')
  const passes = []
  while (passes.length < 8) {
    const items = Array.from({ length: CHANGES }, () => document.createElement('li'))
    const each = async (change) => ((await timed(() => items.forEach(change))) * 1000) / CHANGES
    const add = await each((item) => list.append(item))
    const text = await each((item) => {
      item.textContent = 'text'
    })
    verify(list.textContent.length, CHANGES * 4, 'text')
    const remove = await each((item) => item.remove())
    verify(list.childElementCount, 0, 'remove')
    passes.push({ 'add an element': add, 'set a text': text, 'remove an element': remove })
  }
  return medianFigures(passes.slice(3))
}
