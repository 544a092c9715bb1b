import { withBrowser } from '../support/browser.mjs'
import { chosenAmong, geometricMean, interleave, roundsOr } from '../support/rounds.mjs'
import { addComparison } from '../support/table.mjs'

/** Keyed rows, 1,000 and 10,000 of them. */
export const run = () =>
  withBrowser(async (measure, browser) => {
    const results = await interleave(
      chosenAmong(['uielement', 'uielement-array', 'plain', 'lit-html']),
      roundsOr(5),
      async (name) => {
        const figures = {}
        for (const count of [1000, 10_000]) {
          const phases = await measure('rows/scenario.js', `rows/contenders/${name}.js`, {
            count,
            warmUps: 5,
            samples: 5,
          })
          for (const phase in phases) figures[`${phase}, ${count.toLocaleString('en')}`] = phases[phase]
        }
        return figures
      },
    )
    for (const figures of Object.values(results)) figures['geometric mean'] = geometricMean(Object.values(figures))
    addComparison(`Keyed rows in ms, ${browser}`, results, 'lit-html')
  })
