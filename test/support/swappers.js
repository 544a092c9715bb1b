// Real libraries that bring the server's newer HTML to `<x-… id="host"><div id="part">…</div></x-…>`.
import { until } from './dom.js'
import { connectLiveView } from './live-view.js'
import { servePage } from './pages.js'

export const script = (path, type = '') => `<script ${type} src="/node_modules/${path}"></script>`
export const HTMX2 = script('htmx.org/dist/htmx.js')
/** With a settle step so long that a frame comes in between. */
export const HTMX4 = `${script('htmx4/dist/htmx.js')}<script>htmx.config.defaultSettleDelay = 40</script>`
export const TURBO = script('@hotwired/turbo/dist/turbo.es2017-umd.js')
export const UNPOLY = script('unpoly/unpoly.js')

const next = (page, type) => new Promise((resolve) => page.document.addEventListener(type, resolve, { once: true }))

const htmx = (head, swap, target, body, isMorph) => ({
  head,
  isMorph,
  async swap(page, html) {
    await page.htmx.ajax('GET', await servePage(body(html)), { source: '#stage', target, swap })
    await until(() => !page.document.querySelector('.htmx-settling, .htmx-added, .htmx-swapping'))
  },
})

const stream = (attributes, body, isMorph) => ({
  head: TURBO,
  isMorph,
  async swap(page, html) {
    const started = next(page, 'turbo:before-stream-render')
    page.Turbo.renderStreamMessage(`<turbo-stream ${attributes}><template>${body(html)}</template></turbo-stream>`)
    await started
    await until(() => !page.document.querySelector('turbo-stream'))
  },
})

const htmxSwaps = (name, head) => ({
  [`${name}, innerHTML`]: htmx(head, 'innerHTML', '#part', (html) => html.inner),
  [`${name}, outerHTML`]: htmx(head, 'outerHTML', '#part', (html) => html.part),
  [`${name}, out of band`]: htmx(head, 'none', '#stage', (html) => html.part.replace('>', ' hx-swap-oob="innerHTML">')),
})

/** For each way, the scripts that it needs and how to run it. `followSwaps` knows nothing of one that `isUnheard`. */
export const SWAPPERS = {
  ...htmxSwaps('htmx 2', HTMX2),
  'htmx 2, Idiomorph': htmx(
    HTMX2 + script('idiomorph/dist/idiomorph-ext.js'),
    'morph',
    '#host',
    (html) => html.host,
    true,
  ),
  ...htmxSwaps('htmx 4', HTMX4),
  'htmx 4, partial': htmx(
    HTMX4,
    'none',
    '#stage',
    (html) => `<hx-partial hx-target="#part">${html.inner}</hx-partial>`,
  ),
  'htmx 4, innerMorph': htmx(HTMX4, 'innerMorph', '#part', (html) => html.inner, true),
  'htmx 4, outerMorph': htmx(HTMX4, 'outerMorph', '#host', (html) => html.host, true),
  'Turbo, stream': stream('action="update" target="part"', (html) => html.inner),
  'Turbo, stream morph': stream('action="replace" method="morph" target="host"', (html) => html.host, true),
  'Turbo, frame': {
    head: TURBO,
    part: 'turbo-frame',
    async swap(page, html) {
      const loaded = next(page, 'turbo:frame-load')
      page.document.querySelector('#part').src = await servePage(html.part)
      await loaded
    },
  },
  'Turbo, refresh morph': {
    head: `<meta name="turbo-refresh-method" content="morph">${TURBO}`,
    isMorph: true,
    async swap(page, html) {
      const loaded = Promise.all([next(page, 'turbo:morph'), next(page, 'turbo:load')])
      await servePage(`<!doctype html>${html.page}`, { path: page.location.pathname })
      page.Turbo.visit(page.location.href, { action: 'replace' })
      await loaded
    },
  },
  'morphdom and resync': {
    head: script('morphdom/dist/morphdom-umd.js'),
    isMorph: true,
    swap: (page, html) => page.ui.resync(page.morphdom(page.document.querySelector('#host'), html.host)),
  },
  // The manual's line, with the names that Datastar's last release on npm has.
  'Datastar and resync': {
    head: `${script('@starfederation/datastar/dist/datastar.js', 'type="module"')}<script>
      document.addEventListener('datastar-sse', ({ detail }) => {
        if (detail.type === 'datastar-merge-fragments') queueMicrotask(ui.resync)
      })</script>`,
    isMorph: true,
    isUnheard: true,
    async swap(page, html) {
      const body = `event: datastar-merge-fragments\ndata: fragments ${html.host.replaceAll('\n', '')}\n\n`
      let isFinished = false
      page.document.addEventListener('datastar-sse', ({ detail }) => (isFinished ||= detail.type === 'finished'))
      const path = await servePage(body, { type: 'text/event-stream' })
      page.document.body.insertAdjacentHTML('beforeend', `<i data-on-load="@get('${path}')"></i>`)
      await until(() => isFinished)
      page.document.body.lastChild.remove()
    },
  },
  'LiveView and resync': {
    head: script('phoenix/priv/static/phoenix.js') + script('phoenix_live_view/priv/static/phoenix_live_view.js'),
    isMorph: true,
    isUnheard: true,
    sparesFocusedField: true,
    async swap(page, html) {
      page.liveView ??= connectLiveView(page, '#stage', { onPatchEnd: () => page.ui.resync() })
      await page.liveView.render(html.host)
    },
  },
  ...Object.fromEntries(
    ['#part', '#part:content'].map((target) => [
      `Unpoly, ${target}`,
      {
        head: UNPOLY,
        isUnheard: true,
        // It takes only options from its own window.
        swap: async (page, html) =>
          page.eval(`up.render('${target}', { url: '${await servePage(html.part)}' })`).finished,
      },
    ]),
  ),
}
