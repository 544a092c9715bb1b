// The arrays of `fromRows` that a form sends, as a submission keeps them.

import type { FormReader, Sent } from '../forms/submissions/sent.js'
import type { RowArray } from './row-array.js'
import { containersIn } from './server/watch.js'

function sentRowsOf(array: RowArray<unknown>): Sent {
  const sent = array._asSent()
  return {
    _handBack() {
      // One answer may come in several swaps, of which the first whole list counts.
      if (!sent._isAnswered) array._awaiting = sent
    },
    _takeBack(keepsAnswer) {
      if (keepsAnswer && sent._isAnswered) array._keepAnswer(sent)
      array._awaiting = undefined
    },
  }
}

/** Reads the arrays whose rows are in a form. A guess leaves out one that waits already, so that undoing it changes nothing. */
export const readSentRows: FormReader = (form, isGuess) =>
  containersIn(form)
    .flatMap((server) => [...server._readers] as RowArray<unknown>[])
    .flatMap((array) => (isGuess && array._awaiting ? [] : sentRowsOf(array)))
