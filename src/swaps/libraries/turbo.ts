import { closest, matches } from '../../dom/nodes.js'
import { Touched } from '../../element/host/host-effect.js'
import type { AddressFollower, EventTable, Follower, PrepareMorph, PrepareSnapshot } from './library.js'
import { type FormRequest, listenTo, type Requests } from './library.js'

type Stream = Element & { targetElements?: Element[] }

/** The detail of an event before a render, whose function a listener may replace. */
interface Rendering {
  render(...inputs: Stream[]): unknown
}

const targetsOf = (stream: Stream) => (stream.matches('[target], [targets]') && stream.targetElements) || []

/** What the events of Turbo say was touched. */
export const turboSwaps: EventTable<Follower> = {
  'turbo:before-morph-element': (follower) => follower._before(),
  'turbo:morph-element': (follower, target) => follower._touch(target, Touched.Morph),
  // It morphs the children, and says nothing more of the frame.
  'turbo:before-frame-morph': (follower, frame) => {
    follower._before()
    follower._touch(frame, Touched.Morph)
  },
  'turbo:morph': (follower) => follower._flush(),
  'turbo:render': (follower, target) => follower._touchTree(target, Touched.Settle),
  'turbo:frame-render': (follower, target) => follower._touchTree(target, Touched.Settle),
  // It has just enabled the button again, whatever a binding has written meanwhile.
  'turbo:submit-end'(follower, _, { formSubmission: { submitter } }: Exchange) {
    if (submitter) follower._touchTree(submitter, Touched.Settle)
  },
}

/** No event follows a stream, so its `render` is wrapped, as Turbo's manual shows. */
export const turboStreams: EventTable<Follower> = {
  'turbo:before-stream-render'(follower, _, detail: Rendering) {
    const { render } = detail
    detail.render = async (stream: Stream) => {
      const touchAdded = (records: MutationRecord[]) => {
        for (const { addedNodes } of records) for (const node of addedNodes) follower._touchTree(node, Touched.Settle)
      }
      const observer = new MutationObserver(touchAdded)
      observer.observe(document, { childList: true, subtree: true })
      try {
        const rendering = render(stream)
        // It morphs the children, and says nothing of the target. This must join the reports of those.
        if (stream.matches('[action=update][method=morph]'))
          for (const target of targetsOf(stream)) follower._touch(target, Touched.Morph)
        return await rendering
      } finally {
        touchAdded(observer.takeRecords())
        observer.disconnect()
        if (!/^(before|after)$/.test(stream.getAttribute('action') as string))
          for (const target of targetsOf(stream)) follower._touch(target, Touched.Swap)
      }
    }
  },
}

/** What its morphs leave alone. */
const SKIPPED = '[data-turbo-permanent]'

/** Each is ahead of the whole morph. By the event of an element, the morph has already noted what follows that. */
export const turboMorphs: EventTable<PrepareMorph> = {
  'turbo:before-morph-element': (prepare, target) =>
    target === document.body && queueMicrotask(prepare(target, SKIPPED)),
  'turbo:before-frame-morph': (prepare, frame) => queueMicrotask(prepare(frame, SKIPPED)),
  'turbo:before-stream-render'(prepare, _, detail: Rendering) {
    const { render } = detail
    detail.render = async (stream: Stream) => {
      const ends = stream.matches('[method=morph]') ? targetsOf(stream).map((root) => prepare(root, SKIPPED)) : []
      try {
        return await render(stream)
      } finally {
        for (const end of ends) end()
      }
    }
  },
}

/** Whether Turbo will bring the page for the entry of history that the user has gone to. */
export const isTurboRestoring = ({ state }: PopStateEvent): boolean => !!state?.turbo && 'Turbo' in window

/** When Turbo is about to move the address, and when it has. */
export const turboAddresses: EventTable<AddressFollower> = {
  'turbo:visit': (follower, _, { url }: { url: string }) => follower._visit(url),
  'turbo:load': (follower) => follower._moved(),
  'turbo:fetch-request-error': (follower) => follower._moved(),
}

/** Right after the event it sets a timer, which takes the copy. No event follows that for a link to a hash. */
export const turboSnapshots: EventTable<PrepareSnapshot> = {
  'turbo:before-cache'(prepare) {
    const undo = prepare()
    queueMicrotask(() => setTimeout(undo))
  },
}

/** Whether a link or a form navigates a frame, and that may move the address. */
function advancesFrame(source: Element): boolean {
  const around = closest(source, 'turbo-frame')
  const name = source.getAttribute('data-turbo-frame') ?? around?.getAttribute('target')
  const frame = name === '_top' ? null : (name && document.getElementById(name)) || around
  const ACTION = '[data-turbo-action]'
  return !!frame && (frame.matches(ACTION) || matches(source, ACTION) || !!source.querySelector(ACTION))
}

/** For a frame that moves the address, it copies the page during these events, long before `before-cache`. */
export const turboFrameSnapshots: EventTable<PrepareSnapshot> = {
  'turbo:click': (prepare, link) => advancesFrame(link) && queueMicrotask(prepare()),
  'turbo:before-fetch-response': (prepare, source) =>
    source instanceof HTMLFormElement && advancesFrame(source) && queueMicrotask(prepare()),
}

interface FetchResponse {
  statusCode: number
  succeeded: boolean
  redirected: boolean
  contentType: string | null
  responseHTML: Promise<string | undefined>
}

/** The detail of the events around one submission. */
interface Exchange {
  formSubmission: { submitter?: Element }
  fetchResponse?: FetchResponse
}

/** Resolves when a response is rendered, or turns out to render nothing. No event names the response that it renders. */
function whenRendered(response: FetchResponse, arrival: Event): Promise<void> {
  const listening = new AbortController()
  const isStream = !!response.contentType?.includes('turbo-stream')
  let openRenders = 0
  return new Promise<void>((resolve) => {
    const rendered = () => resolve()
    // The events after a frame come two animation frames late, and there is none after a stream.
    const wrapRender: EventTable<unknown>[string] = (_, _target, detail: Rendering, event) => {
      const { render } = detail
      if (isStream && event.defaultPrevented) return queueMicrotask(() => openRenders || resolve())
      openRenders++
      detail.render = async (...inputs) => {
        try {
          return await render(...inputs)
        } finally {
          if (!--openRenders) resolve()
        }
      }
    }
    const others = {
      'turbo:before-frame-render': wrapRender,
      'turbo:frame-missing': rendered,
      'turbo:render': rendered,
    }
    // While bubbling, so as to wrap what the page's own listeners have put there.
    listenTo(isStream ? { 'turbo:before-stream-render': wrapRender } : others, undefined, listening.signal, false)
    // Turbo itself cancels the event for a stream.
    const willRender = (html = '') => (isStream ? /<turbo-stream/i.test(html) : html && !arrival.defaultPrevented)
    response.responseHTML.then((html) => willRender(html) || resolve(), rendered)
  }).then(() => listening.abort())
}

/** For each form, its last `submit` event, until its request is made. */
const submitEvents = /* @__PURE__ */ new WeakMap<Element, Event>()
/** The request for each `submit` event, then for its form, and then for Turbo's own record. */
const knownRequests = /* @__PURE__ */ new WeakMap<object, FormRequest | undefined>()
const renderings = /* @__PURE__ */ new WeakMap<FetchResponse, Promise<void>>()

/** What the events of Turbo say of its requests. */
export const turboRequests: EventTable<Requests> = {
  submit(requests, form, _, event) {
    submitEvents.set(form, event)
    // Turbo reads the form now, and no event surrounds its question.
    const asks = [form, (event as SubmitEvent).submitter].some((element) => element?.hasAttribute('data-turbo-confirm'))
    if (asks && 'Turbo' in window) knownRequests.set(event, requests._read(form, 'post', event))
  },
  'turbo:before-fetch-request'(requests, source, { fetchOptions }: { fetchOptions: { method: string } }) {
    const event = submitEvents.get(source)
    const readEarlier = event && knownRequests.get(event)
    submitEvents.delete(source)
    knownRequests.set(source, readEarlier ?? requests._read(source, fetchOptions.method, event))
  },
  'turbo:submit-start'(_, form, { formSubmission }: Exchange) {
    knownRequests.set(formSubmission, knownRequests.get(form))
    knownRequests.get(form)?._start()
  },
  // In WebKit, a stream may start before `submit-end`. If the form has left the page, the event is sent elsewhere.
  'turbo:before-fetch-response'(_, source, { fetchResponse }: Required<Exchange>, event) {
    const { succeeded, redirected, statusCode } = fetchResponse
    const request = knownRequests.get(source)
    if (request || !succeeded) renderings.set(fetchResponse, whenRendered(fetchResponse, event))
    // So may the visit to the next page, which a leave guard is asked about. A plain 200 may yet be Turbo's error.
    if (succeeded && (redirected || statusCode !== 200)) request?._end(statusCode)
  },
  // It has no response after an error, such as a 200 with no redirect.
  'turbo:submit-end'(_, _form, { formSubmission, fetchResponse }: Exchange) {
    const request = knownRequests.get(formSubmission)
    request?._end(fetchResponse?.statusCode ?? 0)
    if (request && fetchResponse) renderings.get(fetchResponse)?.then(request._beginAnswer())
  },
}
