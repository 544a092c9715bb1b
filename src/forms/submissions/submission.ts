// The record of one request that sends a form. What it has sent gives way only to its own answer.

import { flushBindings } from '../../scheduler/frame.js'
import { cached } from '../../signals/common/cached.js'
import { asOneChange } from '../../signals/graph/change.js'
import { Source } from '../../signals/graph/nodes.js'
import { write } from '../../signals/graph/values.js'
import type { FormRequest } from '../../swaps/libraries/library.js'
import { readForm, type Sent } from './sent.js'

/**
 * How a form's latest submission stands. It is `accepted` for 2xx and 3xx, `refused` for 400 and 422, and `failed` for
 * any other end.
 * @example
 * const isOver = (status: SubmitStatus) => status !== 'idle' && status !== 'pending'
 */
export type SubmitStatus = 'idle' | 'pending' | 'accepted' | 'refused' | 'failed'

function statusFor(code: number): SubmitStatus {
  if (code >= 200 && code < 400) return 'accepted'
  return code === 400 || code === 422 ? 'refused' : 'failed'
}

const latestSubmissions = /* @__PURE__ */ new WeakMap<HTMLFormElement, Source<Submission | undefined>>()

/** Holds the latest submission of `form` that has started. */
export const latestSubmissionOf = (form: HTMLFormElement): Source<Submission | undefined> =>
  cached(latestSubmissions, form, () => new Source())

/** One submission, from the moment that its form is read. */
export class Submission implements FormRequest {
  _form: HTMLFormElement
  _sent: Sent[]
  /** Without a `submit` event the request may only save a draft, so that the user is not done with the text. */
  _hasSubmitEvent: boolean
  _status = new Source<SubmitStatus>('idle')
  /** How many swaps of its answer are under way. */
  _openSwaps = 0

  constructor(form: HTMLFormElement, hasSubmitEvent: boolean) {
    this._form = form
    this._hasSubmitEvent = hasSubmitEvent
    this._sent = readForm(form, false)
  }

  _start(): void {
    asOneChange(() => {
      // An earlier submission may have handed the same text to the server.
      for (const sent of this._sent) sent._takeBack(false)
      write(this._status, 'pending')
      write(latestSubmissionOf(this._form), this)
    })
  }

  _end(code: number): void {
    if (this._status._value !== 'pending') return
    asOneChange(() => {
      write(this._status, statusFor(code))
      if (this._isFinal()) for (const sent of this._sent) sent._handBack()
      for (const sent of this._sent) sent._end?.(statusFor(code))
    })
  }

  /** Whether the server has the text for good, so that any of its later content may replace that. */
  _isFinal(): boolean {
    return this._hasSubmitEvent && this._status._value === 'accepted'
  }

  _beginAnswer(): () => void {
    const status = this._status._value
    if (this._isFinal() || (status !== 'accepted' && status !== 'refused')) return () => {}
    if (!this._openSwaps++) for (const sent of this._sent) sent._handBack()
    // The observer and `followSwaps` each report a swap in a microtask, which they may yet queue in this script.
    return () => queueMicrotask(() => queueMicrotask(() => this._endAnswer()))
  }

  _endAnswer(): void {
    if (--this._openSwaps) return
    // A large group of controls would wait for the frame.
    flushBindings()
    asOneChange(() => {
      for (const sent of this._sent) sent._takeBack(true)
    })
  }
}
