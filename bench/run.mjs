// Runs the suites named on the command line, or all of them, and prints Markdown tables.
// RUNS says how often each suite runs, ROUNDS overrides the number of rounds in a run,
// and ONLY names the contenders to run.
import { cpus, totalmem } from 'node:os'
import { printTables } from './support/table.mjs'

const SUITES = [
  'orders',
  'swaps',
  'counters',
  'cards',
  'rows',
  'forms',
  'scaling',
  'engine',
  'growth',
  'observer',
  'lists',
  'size',
]

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES
const unknown = chosen.find((name) => !SUITES.includes(name))
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from ${SUITES.join(', ')}.`)
  process.exit(1)
}

const memory = Math.round(totalmem() / 2 ** 30)
console.log(`${cpus().length} × ${cpus()[0].model.trim()}, ${memory} GB, Node ${process.versions.node}`)
for (const name of chosen) {
  const { run } = await import(`./${name}/suite.mjs`)
  for (let count = 0; count < Number(process.env.RUNS ?? 3); count++) await run()
  printTables()
}
