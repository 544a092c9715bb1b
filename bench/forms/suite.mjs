import { withBrowser } from '../support/browser.mjs'
import { interleave, roundsOr } from '../support/rounds.mjs'
import { addTable, times } from '../support/table.mjs'

/** How the cost of one group of controls grows with its size. */
export const run = () =>
  withBrowser(async (measure, browser) => {
    const rows = []
    for (const type of ['checkbox', 'radio']) {
      const { 500: small, 5000: large } = await interleave([500, 5000], roundsOr(7), (count) =>
        measure('forms/scenario.js', 'forms/contenders/uielement.js', { count, type }),
      )
      for (const phase in small)
        rows.push([`${type}, ${phase}`, small[phase], large[phase], times(large[phase] / small[phase])])
    }
    addTable(`A group of controls in ms, ${browser}`, [['Case', '500', '5,000', 'growth'], ...rows])
  })
