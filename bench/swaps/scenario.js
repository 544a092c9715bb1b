import { Idiomorph } from 'idiomorph'
import { settle, stage, timed, verify } from '../support/page.js'
import { median } from '../support/rounds.mjs'

const SWAPS = 20

/** Replaces or morphs the content of one component at a time, under a parent that passes to all of them. */
export async function run({ start }, { count }) {
  window.Idiomorph = Idiomorph
  stage.innerHTML = `<x-items>${'<x-item><b>old</b></x-item>'.repeat(count)}</x-items>`
  const items = [...stage.firstChild.children]
  start()
  await settle()
  async function timeEach(swap) {
    const times = []
    for (const item of items.splice(0, SWAPS)) {
      times.push(await timed(() => swap(item)))
      verify(`${item.get('text')} ${item.get('unit')}`, 'new kg', 'swap')
    }
    return times
  }
  const swaps = await timeEach((item) => (item.innerHTML = '<b>new</b>'))
  const morphs = await timeEach((item) => Idiomorph.morph(item, '<x-item><b>new</b></x-item>'))
  return { 'the first swap': swaps[0], 'a later swap': median(swaps), 'a later morph': median(morphs) }
}
