import { withBrowser } from '../support/browser.mjs'
import { chosenAmong, interleave, roundsOr } from '../support/rounds.mjs'
import { addTable, times } from '../support/table.mjs'

const CASES = [
  'repeat under all()',
  'rows filtered out',
  'rows faded out',
  'markup under all()',
  'select all, by clicks',
  'select all, by key',
  'select all, a state for each',
  'fromStorage',
  'transitions',
]

/** How costs grow that could easily grow with the square of their size. */
export const run = () =>
  withBrowser(async (measure, browser) => {
    const rows = []
    for (const name of chosenAmong(CASES)) {
      const { 200: small, 2000: large } = await interleave([200, 2000], roundsOr(7), (count) =>
        measure('scaling/scenario.js', 'scaling/cases.js', { count, name }),
      )
      rows.push([name, small.time, large.time, times(large.time / small.time)])
    }
    addTable(`Many of one thing in ms, ${browser}`, [['Case', '200', '2,000', 'growth'], ...rows])
  })
