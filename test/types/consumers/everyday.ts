import {
  bindOpen,
  bindValue,
  createList,
  createStore,
  debounced,
  fromStorage,
  type Init,
  onKey,
  repeat,
  setProperty,
  setText,
  UIElement,
  UIFormElement,
} from 'uielement'
import { is } from './same.js'

interface Person {
  id: number
  role: 'owner' | 'guest'
}

interface Roster {
  order: 'up' | 'down'
  people: Person[]
  chosen?: Person
  query: string
}

export class Plain extends UIElement<Roster> {
  init = { order: fromStorage('order', 'up'), people: [], chosen: null }

  connectedCallback() {
    this.set('order', (order) => (order === 'up' ? 'down' : 'up'))
    this.set('chosen', async () => ({ id: 1, role: 'guest' }))
    // @ts-expect-error: not a role
    this.set('chosen', async () => ({ id: 1, role: 'admin' }))
    this.first('[name=query]').sync(
      bindValue('query'),
      setProperty('disabled', () => true),
    )
    this.first('input').sync(onKey('Enter', (event) => event.currentTarget.value + event.key))
    this.first('input').on('input', (event) => this.set('query', event.currentTarget.value))
    this.first('dialog').sync(bindOpen('open', { modal: false }))
    is<string>()(debounced(() => this.get('query'), 1).get())
    is<boolean>()(this.emit('closing', null, { cancelable: true }))
    this.first('ul').sync(
      repeat(() => this.get('people'), { key: (person) => person.id, bind: (_, person) => is<Person>()(person.get()) }),
      repeat('people', { key: (person: Person) => person.id, bind: (_, person) => is<Person>()(person.get()) }),
      repeat(createList<Person>([], { createItem: createStore }), {
        bind: (row, person) => row.self.sync(setText(person.role)),
      }),
    )
  }
}

export class Exact extends UIElement<Roster> {
  // @ts-expect-error: not an order
  init: Init<Roster> = { order: 'sideways' }
}

export abstract class Base<More> extends UIFormElement<More & { value: string }> {
  type = 5
  clear() {
    this.set('value', '')
  }
}
