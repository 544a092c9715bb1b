import { on, type UIElement } from 'uielement'
import { is } from './same.js'

declare global {
  interface HTMLElementEventMap {
    'item-added': CustomEvent<{ id: string }>
  }
}

declare const host: UIElement

host.first('input').on('keydown', (event) => void (event satisfies KeyboardEvent))
host.first('form').sync(on('submit', (event) => void (event satisfies SubmitEvent)))
host.self.on('item-added', (event) => is<string>()(event.detail.id))
host.self.on('unlisted', (event) => void (event satisfies Event))
host.self.on('unlisted', (event: CustomEvent<number>) => event.detail)
host.self.on('hashchange', (event) => void (event satisfies HashChangeEvent), { target: window, perFrame: true })
host.all('button').on('keydown', (button, index) => (event) => {
  is<HTMLButtonElement>()(button)
  is<number>()(index)
  void (event satisfies KeyboardEvent)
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
