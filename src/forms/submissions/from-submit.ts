import { startEffect } from '../../element/host/core.js'
import { producer } from '../../element/host/producer.js'
import type { Producer } from '../../element/host/types.js'
import { track } from '../../signals/graph/graph.js'
import { Source } from '../../signals/graph/nodes.js'
import { write } from '../../signals/graph/values.js'
import { MemoNode } from '../../signals/primitives/memo.js'
import { followForm } from './follow-form.js'
import { latestSubmissionOf, type Submission, type SubmitStatus } from './submission.js'

/**
 * An `init` entry: the status of the form that matches `selector`, or that the match is in. It changes when the answer
 * arrives, before that is swapped in, and lasts when the answer replaces the form inside the host.
 * @throws Reports an error if the match is in no form.
 * @example
 * init = { status: fromSubmit('form') }
 */
export const fromSubmit = (selector: string): Producer<SubmitStatus> =>
  producer((host) => {
    const latest = new Source<Submission | undefined>()
    followForm(host, `${selector}`, (form) => {
      startEffect(host, () => write(latest, track(latestSubmissionOf(form)) ?? latest._value), form)
    })
    return new MemoNode<SubmitStatus>(() => {
      const submission = track(latest)
      return submission ? track(submission._status) : 'idle'
    })
  })
