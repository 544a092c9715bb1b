import { report } from '../../diagnostics/report.js'
import { connectionOf } from '../../element/host/core.js'
import type { HostEffect } from '../../element/host/host-effect.js'
import type { AnyHostBinding } from '../../element/host/types.js'
import { Attachment } from '../../element/selection/attachment.js'
import { on } from '../../element/selection/on.js'
import { cached } from '../../signals/common/cached.js'
import { requireFunction } from '../../signals/common/validate.js'
import { activeOwner } from '../../signals/graph/graph.js'
import { abortWith } from '../../signals/primitives/effect.js'
import { offerEarlyAnswers, withEarlyAnswers } from './early-answers.js'
import { Submission } from './submission.js'
import { followSubmissions, takeUp } from './submit-events.js'

/** Sends a form's data. `abort` aborts when the host is disconnected. */
type Send = (
  data: FormData,
  abort: AbortSignal,
  // biome-ignore lint/suspicious/noConfusingVoidType: a function without a return statement must fit
) => Response | undefined | void | PromiseLike<Response | undefined | void>

/** Where a submission is pending: at a form, and at the selection that outlasts a swap of that form. */
const busy = /* @__PURE__ */ new WeakSet<object>()

/** One for each connection. */
const abortSignals = /* @__PURE__ */ new WeakMap<HostEffect, AbortSignal>()

/** The HTTP status for what the function has returned. A redirect that was not followed hides its own. */
function codeOf(result: unknown): number {
  const { status = 200, type } = (result ?? {}) as Partial<Response>
  return type === 'opaqueredirect' ? 303 : status
}

async function submit(connection: HostEffect, form: HTMLFormElement, data: FormData, send: Send): Promise<number> {
  const abort = cached(abortSignals, connection, () => abortWith(connection))
  try {
    return codeOf(await withEarlyAnswers(() => send(data, abort)))
  } catch (error) {
    // Rejecting is how an aborted call normally ends.
    if (!abort.aborted || (error as Error | undefined)?.name !== 'AbortError') report(connection._host, error, form)
    return 0
  }
}

/**
 * Sends a form with your own function, in the place of the browser. A second submit is ignored while one is pending.
 * The `Response` that it returns gives the status for `fromSubmit`, and no result means accepted. What it swaps in just
 * before it returns, in the same task, is the answer.
 * @throws Reports an error if the target is no form, or the function rejects. The submission has then failed.
 * @example
 * this.first('form').sync(onSubmit((body, signal) => fetch('/comments', { method: 'POST', body, signal })))
 */
export const onSubmit =
  (send: Send): AnyHostBinding =>
  (host, form) => {
    requireFunction(send, 'send')
    if (!(form instanceof HTMLFormElement))
      throw new TypeError(`onSubmit needs a form, and got <${(form as Element).localName}>`)
    const owner = activeOwner()
    const places = owner instanceof Attachment ? [form, owner] : [form]
    const handleSubmit = async (event: SubmitEvent) => {
      // An earlier listener, such as one that validates, has said no.
      const isRefused = event.defaultPrevented
      event.preventDefault()
      takeUp(event)
      if (isRefused || places.some((place) => busy.has(place))) return
      const data = new FormData(form, event.submitter)
      const submission = new Submission(form, true)
      for (const place of places) busy.add(place)
      submission._start()
      const code = await submit(connectionOf(host) as HostEffect, form, data, send)
      for (const place of places) busy.delete(place)
      submission._end(code)
      const endAnswer = submission._beginAnswer()
      offerEarlyAnswers()
      endAnswer()
    }
    followSubmissions(form)
    return on('submit', handleSubmit)(host, form, 0)
  }
