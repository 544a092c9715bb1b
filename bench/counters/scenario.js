import { settle, stage, timed, verify } from '../support/page.js'

/** Enhances, updates and removes server-rendered counters. */
export async function run({ markup, start, stateOf = (element) => element, write }, { count, weighs }) {
  stage.innerHTML = Array.from({ length: count }, (_, index) => markup(index)).join('')
  // Held from here on, so that the wrappers of these nodes count for no contender's heap.
  const elements = [...stage.children]
  const buttons = [...stage.querySelectorAll('button')]
  const outputs = [...stage.querySelectorAll('span')]
  const texts = outputs.map((output) => output.firstChild)
  const verifyAll = (offset, phase) => {
    verify(texts.length, count, phase)
    for (const [index, output] of outputs.entries()) verify(output.textContent, `${index + offset}`, phase)
  }
  const writeAll = (offset) => {
    for (let index = 0; index < count; index++) write(states[index], index + offset)
  }

  const heapBefore = weighs && (await usedHeap())
  const enhance = await timed(start)
  verifyAll(0, 'enhance')
  const states = elements.map(stateOf)

  const update = await timed(() => writeAll(1))
  verifyAll(1, 'update')
  // In a page of its own, since weighing collects garbage and so disturbs the times.
  if (weighs) return { 'heap, B': ((await usedHeap()) - heapBefore) / count }

  const tenWrites = await timed(() => {
    for (let offset = 2; offset < 12; offset++) writeAll(offset)
  })
  verifyAll(11, 'ten writes')

  // Last, so that the clicks warm up no phase. They show that enhancing attached every listener.
  for (const button of buttons) button.click()
  await settle()
  verifyAll(12, 'click')

  const remove = await timed(() => stage.replaceChildren())
  verify(stage.childElementCount, 0, 'remove')

  return { 'enhance, ms': enhance, 'update, ms': update, 'ten writes, ms': tenWrites, 'remove, ms': remove }
}
