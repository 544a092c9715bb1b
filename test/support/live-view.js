// The server's side of a LiveView, behind the socket of the real client.
import { until } from './dom.js'

/** Makes the match of `selector` a LiveView with the `dom` options. `render` has the server send its new HTML. */
export function connectLiveView(page, selector, dom) {
  const view = page.document.querySelector(selector)
  let content
  let push
  class Transport {
    readyState = WebSocket.OPEN
    bufferedAmount = 0

    constructor() {
      setTimeout(() => this.onopen())
    }

    send(text) {
      const [channel, reference, topic, event] = JSON.parse(text)
      const send = (...message) => setTimeout(() => this.onmessage({ data: JSON.stringify([channel, ...message]) }))
      const joined = { rendered: { s: ['', ''], 0: content }, liveview_version: socket.version() }
      if (event === 'phx_join') push = () => send(null, topic, 'diff', { 0: content })
      send(reference, topic, 'phx_reply', { status: 'ok', response: event === 'phx_join' ? joined : {} })
    }

    close() {}
  }
  let patches = 0
  const onPatchEnd = (container) => [dom.onPatchEnd(container), patches++]
  const socket = new page.LiveView.LiveSocket('/live', page.Phoenix.Socket, {
    transport: Transport,
    dom: { onPatchEnd },
  })
  view.setAttribute('data-phx-session', 'session')
  return {
    async render(html) {
      const before = patches
      content = html
      if (push) push()
      else socket.connect()
      await until(() => patches > before)
    },
  }
}
