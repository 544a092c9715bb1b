import { on, type UIElement } from 'uielement'
import { is } from './same.js'

declare global {
  interface HTMLElementEventMap {
    'item-added': CustomEvent<{ id: string }>
  }
}

declare const host: UIElement

host.first('input').on('keydown', (event) => is<KeyboardEvent>()(event))
host.first('form').sync(on('submit', (event) => is<SubmitEvent>()(event)))
host.self.on('item-added', (event) => is<string>()(event.detail.id))
host.self.on('unlisted', (event) => is<Event>()(event))
host.self.on('unlisted', (event: CustomEvent<number>) => event.detail)
host.self.on('hashchange', (event) => is<HashChangeEvent>()(event), { target: window, perFrame: true })
host.all('button').on('keydown', (button, index) => (event) => {
  is<HTMLButtonElement>()(button)
  is<number>()(index)
  is<KeyboardEvent>()(event)
})
host.all('input').sync(on('focus', (input, index) => (event) => [input.value, index + 1, event.relatedTarget]))
// @ts-expect-error: a factory must return the listener
host.all('button').on('click', (button, index) => button.tabIndex + index)
// @ts-expect-error: a click has no key
host.self.on('click', (event) => event.key)
// @ts-expect-error: a listener for other events
host.self.on('click', (event: KeyboardEvent) => event.key)
// @ts-expect-error: no such option
host.self.on('click', () => {}, { perframe: true })
