import { withBrowser } from '../support/browser.mjs'
import { chosenAmong, interleave, roundsOr } from '../support/rounds.mjs'
import { addComparison } from '../support/table.mjs'

/** 5,000 server-rendered counters. */
export const run = () =>
  withBrowser(async (measure, browser) => {
    const contenders = chosenAmong(['uielement', 'plain', 'lit', 'catalyst', 'stimulus', 'alpine'])
    const runPage = (name, weighs) =>
      measure('counters/scenario.js', `counters/contenders/${name}.js`, { count: 5000, weighs })
    const results = await interleave(contenders, roundsOr(15), (name) => runPage(name, false))
    for (const name of contenders) Object.assign(results[name], await runPage(name, true))
    addComparison(`5,000 counters, ${browser}`, results, 'lit')
  })
