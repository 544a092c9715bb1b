// A form that a real library sends to a server which answers when the test says so.
// The page is <x-… id="host"><div id="part"><form>…</form></div></x-…><div id="aside"></div>.
import { nextTask, uniqueTag, until } from './dom.js'
import { LIBRARY, openPage } from './pages.js'
import { SWAPPERS } from './swappers.js'

const htmx = {
  sends: (url) => `hx-post="${url}" hx-target="#part"`,
  asks: 'hx-confirm="Sure?"',
}

/** For each library: how a form asks for it, how it brings other content, and how its requests are counted. */
export const SENDERS = {
  'htmx 2': {
    ...htmx,
    morph: SWAPPERS['htmx 2, Idiomorph'],
    swap: SWAPPERS['htmx 2, innerHTML'],
    disables: 'hx-disabled-elt="find button"',
    count(page, requests) {
      page.document.body.setAttribute('hx-ext', 'morph')
      page.htmx.config.responseHandling.unshift({ code: '400|422', swap: true })
      page.addEventListener('htmx:beforeSend', ({ detail }) => {
        if (detail.requestConfig.verb === 'post' && ++requests.started)
          detail.xhr.addEventListener('loadend', () => requests.ended++)
      })
    },
  },
  'htmx 4': {
    ...htmx,
    morph: SWAPPERS['htmx 4, outerMorph'],
    swap: SWAPPERS['htmx 4, innerHTML'],
    disables: 'hx-disable="find button"',
    count(page, requests) {
      const started = new Set()
      page.addEventListener('htmx:before:request', ({ detail: { ctx } }) => {
        if (ctx.request.method === 'POST' && started.add(ctx)) requests.started++
      })
      page.addEventListener('htmx:finally:request', ({ detail: { ctx } }) => started.has(ctx) && requests.ended++)
    },
  },
  Turbo: {
    sends: (url) => `method="post" action="${url}"`,
    asks: 'data-turbo-confirm="Sure?"',
    morph: SWAPPERS['Turbo, stream morph'],
    swap: SWAPPERS['Turbo, stream'],
    disables: '',
    type: 'text/vnd.turbo-stream.html',
    wrap: (html) => `<turbo-stream action="update" target="part"><template>${html}</template></turbo-stream>`,
    count(page, requests) {
      page.addEventListener('turbo:submit-start', () => requests.started++)
      page.addEventListener('turbo:submit-end', async ({ detail }) => {
        await detail.fetchResponse?.responseHTML.catch(() => {})
        await nextTask()
        requests.ended++
      })
    },
  },
}

/** No library sends the form, and htmx 4 brings other content. */
export const NO_SENDER = { ...SENDERS['htmx 4'], sends: () => '' }

/** The field of most tests. */
export const noteField = (value) => `<input id="note" name="note" value="${value}">`

/** Binds that field. */
export const bindNote = (host, ui) => host.first('#note').sync(ui.bindValue('note'))

/** Replaces the text of a field, as a user does. */
export function retype(field, text) {
  field.focus()
  field.select()
  field.ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text)
  field.blur()
}

/** Opens the page. `fields(value)` is what the server renders into the form, at first for `start`. */
export async function openForm(sender, options = {}) {
  const {
    fields = noteField,
    start = '',
    attributes = '',
    connect = bindNote,
    init,
    head = '',
    around = String,
  } = options
  const [tag, id] = [uniqueTag(), crypto.randomUUID()]
  const url = `/fixtures/request/${id}`
  const form = (value) =>
    around(`<form id="form" ${(options.sends ?? sender.sends)(url)} ${attributes}>${fields(value, url)}</form>`)
  const hostFor = (value) => `<${tag} id="host"><div id="part">${form(value)}</div></${tag}>`
  const pageFor = (value) =>
    `<head>${head}${sender.morph.head}${LIBRARY}</head><body><main id="stage">${hostFor(value)}<div id="aside"></div></main>`
  const page = await openPage(pageFor(start))
  const { ui } = page
  const find = (selector) => page.document.querySelector(selector)
  const [requests, statuses, errors] = [{ started: 0, ended: 0 }, [], []]
  const rest = async () => {
    await until(() => !find('turbo-stream, .htmx-swapping, .htmx-settling, .htmx-added'))
    await nextTask().then(ui.whenUpdated)
  }
  const tell = (query, body) => fetch(`/fixtures/answer/${id}?${new URLSearchParams(query)}`, { method: 'POST', body })
  const context = {
    page,
    find,
    form,
    pageFor,
    url,
    rest,
    requests,
    /** Each value of the key `status`, and what the page has logged as an error. */
    statuses,
    errors,
    note: () => [find('#host').get('note'), find('#note').value],
    type: (text, selector = '#note') => retype(find(selector), text),
    /** Submits, and waits until the request is under way. */
    async send(act = () => find('#form').requestSubmit()) {
      const { started } = requests
      act()
      await until(() => requests.started > started)
    },
    /** Answers the oldest request with the form for `value`, or with nothing for `null`, and waits until that is shown. */
    async answer(value, { html = value === null ? '' : (sender.wrap ?? String)(form(value)), ...how } = {}) {
      const { ended } = requests
      await tell({ type: sender.type ?? 'text/html', ...how }, html)
      await until(() => requests.ended > ended)
      if (how.drop) await tell({ drop: 'over' })
      await rest()
    },
    submit: (value, how) => context.send().then(() => context.answer(value, how)),
    /** Submits, and says no to the library's question. */
    async decline() {
      let wasAsked = false
      page.confirm = () => !(wasAsked = true)
      find('#form').requestSubmit()
      await until(() => wasAsked)
      await rest()
      page.confirm = () => true
    },
    /** Brings content that answers no submission. */
    async poll(value = start, way = 'morph') {
      await sender[way].swap(page, { inner: form(value), host: hostFor(value) })
      await rest()
    },
  }
  page.confirm = () => true
  page.console.error = (...parts) => errors.push(parts.join(' '))
  sender.count(page, requests)
  ui.followSwaps()
  class Subject extends ui.UIElement {
    init = { status: ui.fromSubmit('form'), ...init?.(ui) }
    connectedCallback() {
      connect(this, ui, context)
      this.effect(() => void statuses.push(this.get('status')))
    }
  }
  Subject.define(tag)
  await rest()
  return Object.assign(context, { host: find('#host') })
}
