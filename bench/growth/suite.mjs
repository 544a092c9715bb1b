import { withBrowser } from '../support/browser.mjs'
import { interleave, roundsOr } from '../support/rounds.mjs'
import { addTable, times } from '../support/table.mjs'

/** The cost for each element at 5,000 and at 50,000 elements. */
export const run = () =>
  withBrowser(async (measure, browser) => {
    const rows = [['Case', '5,000', '50,000', 'growth']]
    for (const hasContext of [false, true]) {
      const { 5000: few, 50000: many } = await interleave([5000, 50_000], roundsOr(5), (count) =>
        measure('growth/scenario.js', 'growth/elements.js', { count, hasContext }),
      )
      for (const phase in few)
        rows.push([
          `${phase}${hasContext ? ', with context' : ''}`,
          few[phase],
          many[phase],
          times(many[phase] / few[phase]),
        ])
    }
    addTable(`Growth in µs for each element, ${browser}`, rows)
  })
