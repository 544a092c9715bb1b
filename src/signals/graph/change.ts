import { batch, endChange, startChange } from './batch.js'
import { untrack } from './graph.js'

/**
 * Runs `steps` untracked, as one change: no effect runs in between, and no form control is written. It is the only
 * caller of `startChange` and `endChange`, since a change that an error leaves open stops every form on the page.
 */
export const asOneChange = <T>(steps: () => T): T =>
  batch(() => {
    startChange()
    try {
      return untrack(steps)
    } finally {
      endChange()
    }
  })
