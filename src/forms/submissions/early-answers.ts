// The function of `onSubmit` swaps its answer in before it returns the status. So that content has met keys that were
// still the user's, and was written over. It is offered again if the function returns in the same task.

import { asOneChange } from '../../signals/graph/change.js'

/** Functions of `onSubmit` that have not returned. The swaps that matter are the page's, which cannot pass this on. */
let openCalls = 0
const offers: (() => void)[] = []

/** Says that the server's content has lost to the client's. `offer` puts it forward once more. */
export function offerAgainIfAnswer(offer: () => void): void {
  if (!openCalls || offers.push(offer) > 1) return
  // A message marks the end of this task. Unlike a timer, it is not held back in a hidden tab.
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => {
    offers.length = 0
    port1.close()
  }
  port2.postMessage(0)
}

/** Waits for the result of `call`, and notes meanwhile what content loses. */
export async function withEarlyAnswers<T>(call: () => T): Promise<Awaited<T>> {
  openCalls++
  try {
    return await call()
  } finally {
    openCalls--
  }
}

/** Offers the content again that has lost in this task. */
export function offerEarlyAnswers(): void {
  asOneChange(() => {
    for (const offer of [...offers]) offer()
  })
}
