import { withBrowser } from '../support/browser.mjs'
import { chosenAmong, interleave, roundsOr } from '../support/rounds.mjs'
import { addComparison } from '../support/table.mjs'

/** An order form of 300 lines, with 1,200 bound controls. */
export const run = () =>
  withBrowser(async (measure, browser) => {
    const contenders = chosenAmong(['uielement', 'plain', 'alpine', 'stimulus'])
    const runPage = (name, weighs) =>
      measure('orders/scenario.js', `orders/contenders/${name}.js`, { count: 300, weighs })
    const results = await interleave(contenders, roundsOr(7), (name) => runPage(name, false))
    for (const name of contenders) Object.assign(results[name], await runPage(name, true))
    addComparison(`An order form, ${browser}`, results, 'plain')
  })
