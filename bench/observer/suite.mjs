import { withBrowser } from '../support/browser.mjs'
import { interleave, roundsOr } from '../support/rounds.mjs'
import { addTable } from '../support/table.mjs'

/** What the shared MutationObserver adds to changes that concern no component. */
export const run = () =>
  withBrowser(async (measure, browser) => {
    const { without, enhanced } = await interleave(['without', 'enhanced'], roundsOr(5), (name) =>
      measure('observer/scenario.js', 'counters/contenders/uielement.js', { isEnhanced: name === 'enhanced' }),
    )
    addTable(`Unrelated changes in µs each, ${browser}`, [
      ['Case', 'without components', 'with components', 'added'],
      ...Object.keys(without).map((change) => [
        change,
        without[change],
        enhanced[change],
        enhanced[change] - without[change],
      ]),
    ])
  })
