import { withBrowser } from '../support/browser.mjs'
import { chosenAmong, interleave, roundsOr } from '../support/rounds.mjs'
import { addComparison } from '../support/table.mjs'

/** 200 server-rendered cards. */
export const run = () =>
  withBrowser(async (measure, browser) => {
    const contenders = chosenAmong(['uielement', 'lit-element'])
    const runPage = (name, weighs) =>
      measure('cards/scenario.js', `cards/contenders/${name}.js`, { count: 200, weighs })
    const results = await interleave(contenders, roundsOr(15), (name) => runPage(name, false))
    for (const name of contenders) Object.assign(results[name], await runPage(name, true))
    addComparison(`200 cards, ${browser}`, results, 'lit-element')
  })
