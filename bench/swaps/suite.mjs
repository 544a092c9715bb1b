import { withBrowser } from '../support/browser.mjs'
import { interleave, roundsOr } from '../support/rounds.mjs'
import { addTable, times } from '../support/table.mjs'

/** One small swap in a page of 500 and of 5,000 components. */
export const run = () =>
  withBrowser(async (measure, browser) => {
    const { 500: small, 5000: large } = await interleave([500, 5000], roundsOr(5), (count) =>
      measure('swaps/scenario.js', 'swaps/elements.js', { count }),
    )
    const rows = Object.keys(small).map((name) => [name, small[name], large[name], times(large[name] / small[name])])
    addTable(`One small swap in ms, ${browser}`, [['Case', '500', '5,000', 'growth'], ...rows])
  })
