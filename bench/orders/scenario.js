import { Idiomorph } from 'idiomorph'
import { settle, stage, timed, verify } from '../support/page.js'
import { median } from '../support/rounds.mjs'
import { orderLine, PRICE } from './markup.js'

const KEYSTROKES = 100

/** Enhances an order form, morphs it as a poll would, and types into it. */
export async function run({ start, wiring }, { count, weighs }) {
  window.Idiomorph = Idiomorph
  const linesWith = (note) =>
    Array.from({ length: count }, (_, number) => orderLine(number, number ? 'none' : note, wiring)).join('')
  stage.innerHTML = `<form>${linesWith('none')}</form>`
  const form = stage.firstChild

  const heapBefore = weighs && (await usedHeap())
  const enhance = await timed(start)
  if (weighs) return { 'heap for a line, B': ((await usedHeap()) - heapBefore) / count }

  const morphs = []
  for (const note of ['one', 'two', 'three']) {
    const html = linesWith(note)
    morphs.push(await timed(() => Idiomorph.morph(form, html, { morphStyle: 'innerHTML' })))
    verify(form.elements['note-0'].value, note, 'morph')
  }

  const fields = [...form.querySelectorAll('[type=number]')].slice(0, KEYSTROKES)
  const typing = await timed(async () => {
    for (const field of fields) {
      field.value = '7'
      field.dispatchEvent(new Event('input', { bubbles: true }))
      await settle()
    }
  })
  for (const field of fields) verify(field.parentNode.querySelector('output').textContent, `${7 * PRICE}`, 'typing')
  return { 'enhance, ms': enhance, 'a keystroke, ms': typing / KEYSTROKES, 'a morph, ms': median(morphs) }
}
