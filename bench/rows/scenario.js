import { settle, stage, timed, verify } from '../support/page.js'
import { medianFigures } from '../support/rounds.mjs'

/** Creates, changes and clears keyed rows. The first passes warm up, and the median of the rest counts. */
export async function run({ mount }, { count, warmUps, samples }) {
  const view = mount(stage)
  await settle()
  const list = stage.querySelector('ul')
  const passes = []
  let items
  let identifiers = 0

  /** `change` makes the next items, and the contender is told both those and what was done. */
  async function step(name, change, operation, ...details) {
    const elements = new Map(items.map((item, index) => [item.id, list.children[index]]))
    items = change()
    passes.at(-1)[name] = await timed(() => view[operation](items, ...details))
    verify(list.childElementCount, items.length, name)
    for (const [index, row] of [...list.children].entries()) {
      const { id, label } = items[index]
      verify(`${row.dataset.key} ${row.firstElementChild.textContent}`, `${id} ${label}`, name)
      verify(elements.get(id) ?? row, row, `${name}, the element of a row`)
    }
  }

  const createItem = () => ({ id: `${++identifiers}`, label: `Row ${identifiers}` })
  const relabel = (item, index) => (index % 10 ? item : { ...item, label: `${item.label}!` })
  while (passes.length < warmUps + samples) {
    passes.push({})
    items = []
    await step('create', () => Array.from({ length: count }, createItem), 'create')
    await step('update every tenth', () => items.map(relabel), 'update', 10)
    await step('swap two', () => items.with(1, items[count - 2]).with(count - 2, items[1]), 'swap', 1, count - 2)
    await step('remove one', () => items.toSpliced(4, 1), 'remove', 4)
    await step('clear', () => [], 'clear')
  }
  return medianFigures(passes.slice(warmUps))
}
