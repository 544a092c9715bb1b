import { startProcess } from '../support/process.mjs'
import { interleave, roundsOr } from '../support/rounds.mjs'
import { addTable, times } from '../support/table.mjs'

/** How list operations grow from 10,000 to 100,000 items. */
export async function run() {
  const { 10000: few, 100000: many } = await interleave([10_000, 100_000], roundsOr(5), (count) => {
    const { ask, stop } = startProcess(new URL('measure.mjs', import.meta.url))
    return ask(count).finally(stop)
  })
  addTable('Lists in µs for each item', [
    ['Case', '10,000', '100,000', 'growth'],
    ...Object.keys(few).map((name) => [name, few[name], many[name], times(many[name] / few[name])]),
  ])
}
