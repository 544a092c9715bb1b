// Finds out who sends a form: a known library, the browser, or other code that cancels its `submit` event.

import { contains } from '../../dom/nodes.js'
import { asOneChange } from '../../signals/graph/change.js'
import { write } from '../../signals/graph/values.js'
import { listenToRequests } from '../../swaps/libraries/index.js'
import type { Requests } from '../../swaps/libraries/library.js'
import { afterListeners } from './after-listeners.js'
import { readForm, type Sent } from './sent.js'
import { Submission } from './submission.js'

/**
 * Other code may swap its answer in at any time, even during the event, and says nothing of it. So each `submit` hands
 * the form's keys to the server at once. That is undone as soon as somebody else turns out to send it.
 */
const guesses = /* @__PURE__ */ new WeakMap<Event, Sent[]>()

/** Says that the request for a `submit` event will be announced, if there is one. Until then, all stays the user's. */
export function takeUp(event: Event): void {
  const guessed = guesses.get(event) ?? []
  guesses.set(event, [])
  asOneChange(() => {
    for (const sent of guessed) sent._takeBack(false)
  })
}

/** Whether the browser replaces this very page with the answer. */
function leavesPage(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const setting = (name: string) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name)
  const target = setting('target') ?? document.querySelector('base[target]')?.getAttribute('target') ?? ''
  const isThisWindow = /^(_self|_parent|_top|)$/i.test(target) || target === window.name
  return isThisWindow && setting('method')?.toLowerCase() !== 'dialog'
}

function followNativeSubmission(form: HTMLFormElement, event: SubmitEvent): void {
  takeUp(event)
  if (!leavesPage(form, event.submitter)) return
  const submission = new Submission(form, true)
  submission._start()
  // Nothing tells how it ended. But the page may come back from the browser's cache.
  window.addEventListener('pageshow', () => write(submission._status, 'idle'), { once: true })
}

function handleSubmit(event: Event): void {
  const form = event.target
  if (!(form instanceof HTMLFormElement)) return
  if (!guesses.has(event)) {
    const guessed = readForm(form, true)
    guesses.set(event, guessed)
    for (const sent of guessed) sent._handBack()
  }
  afterListeners(event, () => {
    // The browser sends nothing for an event that a script has made.
    if (event.isTrusted && !event.defaultPrevented) followNativeSubmission(form, event as SubmitEvent)
  })
}

/** The form that `event` is the `submit` of, if a request by `source` sends that form. */
function formSubmittedBy(source: Element, event: Event | undefined): HTMLFormElement | undefined {
  const form = event?.type === 'submit' && event.target
  if (form instanceof HTMLFormElement && contains(source, form)) return form
}

/** The form that `source` is, or is a submit button of. */
function formSentBy(source: Element): HTMLFormElement | null {
  if (source instanceof HTMLFormElement) return source
  return /^(submit|image)$/.test((source as HTMLButtonElement).type) ? (source as HTMLButtonElement).form : null
}

const requests: Requests = {
  _takeUp(source, event) {
    if (formSubmittedBy(source, event)) takeUp(event as Event)
  },
  _read(source, method, event) {
    requests._takeUp(source, event)
    const submitted = formSubmittedBy(source, event)
    const form = submitted ?? (/^(post|put|patch)$/i.test(method) && formSentBy(source))
    return form ? new Submission(form, !!submitted) : undefined
  },
}

/** The libraries' events reach the window, so one set of listeners serves the page. */
let isListeningToRequests = false

/** Follows the submissions of the forms in the document or shadow root of `node`. */
export function followSubmissions(node: Node): void {
  // While capturing, so that the form is read before its own listeners change it.
  node.getRootNode().addEventListener('submit', handleSubmit, true)
  if (!isListeningToRequests) listenToRequests(requests)
  isListeningToRequests = true
}
