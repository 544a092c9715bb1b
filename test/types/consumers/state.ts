import { asEnum, asInteger, createContext, RESET, type Signal, state, UIElement, UNSET } from 'uielement'
import { is } from './same.js'

const THEME = createContext<'light' | 'dark'>('theme')

export class Typed extends UIElement<{ count: number; label: string; user?: { name: string }; size: 's' | 'm' }> {
  static observedAttributes = ['count']
  static consumedContexts = [THEME]
  static properties = ['count']
  static localName = 'typed-element'
  static registry = customElements
  declare count: number
  init = {
    count: asInteger(1),
    size: asEnum(['s', 'm']),
    label: (): string => `${this.get('count')}`,
    user: async (abort: AbortSignal) => ({ name: `${abort.aborted}` }),
  }

  connectedCallback() {
    super.connectedCallback()
    is<number>()(this.get('count'))
    is<{ name: string } | undefined>()(this.get('user'))
    is<'light' | 'dark' | undefined>()(this.get(THEME))
    is<Signal<number> | undefined>()(this.getSignal('count'))
    this.set('count', 1)
    this.set('count', (count) => {
      is<number>()(count)
      return count + 1
    })
    this.set('count', state(2))
    this.set('label', () => 'derived')
    this.set('user', async () => ({ name: 'Ada' }))
    this.set('user', async (abort: AbortSignal) => ({ name: `${abort.aborted}` }))
    this.set('count', RESET)
    this.set('count', UNSET)
    this.set(THEME, 'dark')
    // @ts-expect-error: no such key
    this.get('cuont')
    // @ts-expect-error: no such key
    this.set('cuont', 1)
    // @ts-expect-error: no such key
    this.delete('cuont')
    // @ts-expect-error: the wrong type
    this.set('count', '1')
    // @ts-expect-error: the wrong type from an updater
    this.set('count', (count) => `${count}`)
    // @ts-expect-error: a task gets an AbortSignal, and not the value
    this.set('count', async (count: number) => count + 1)
    // @ts-expect-error: a signal of the wrong type
    this.set('count', state('1'))
    // @ts-expect-error: nullish, even for an optional key
    this.set('user', undefined)
    // @ts-expect-error: not a value of the context
    this.set(THEME, 'blue')
  }
}

export class WrongStart extends UIElement<{ count: number }> {
  // @ts-expect-error: the wrong type
  init = { count: 'one' }
}

export class Untyped extends UIElement {
  connectedCallback() {
    this.set('anything', 1)
    this.set(Symbol(), 'too')
    this.set('anything', (count: number) => count + 1)
    is<unknown>()(this.get('anything'))
  }
}

is<typeof Typed>()(Typed.define())
// @ts-expect-error: the class is abstract
new UIElement()
