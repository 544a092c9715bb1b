import type { ListenerOptions, State, StoredState } from 'uielement'
import { asEnum, asInteger, bindValue, fromDirty, fromSearchParam, fromStorage, on, UIElement, widget } from 'uielement'
import { is } from './same.js'

declare module 'uielement' {
  interface Settings {
    strictKeys: true
  }
}

is<State<string>>()(fromSearchParam('q'))
is<State<number>>()(fromSearchParam('page', asInteger(1)))
is<State<'new' | 'old'>>()(fromSearchParam('sort', asEnum(['new', 'old'])))
is<StoredState<string>>()(fromStorage<string>('draft', ''))
// @ts-expect-error A parser's factory must be called.
fromSearchParam('page', asInteger)

declare const options: ListenerOptions

export class Search extends UIElement<{ query: string; page: number; dirty: boolean; draft: string }> {
  init = {
    query: fromSearchParam('q'),
    page: fromSearchParam('page', asInteger(1)),
    dirty: fromDirty('form'),
    draft: fromStorage('draft', ''),
  }

  override connectedCallback() {
    this.init.draft.clear()
    this.first('select').sync(
      bindValue('query', { notify: true }),
      widget((select) => {
        is<HTMLSelectElement>()(select)
        return () => select.blur()
      }),
    )
    // @ts-expect-error The host has no such key.
    this.first('input').sync(bindValue('qurey', { notify: true }))
    // @ts-expect-error A setup returns its cleanup, and not the widget.
    this.first('select').sync(widget((select) => ({ select })))
    this.first('input').on('keydown', (event) => is<string>()(event.key), { debounce: 300 })
    this.first('input').on('input', () => {}, options)
    // @ts-expect-error By then the browser has cleared it.
    this.first('input').on('input', (event) => event.currentTarget.value, { debounce: 300 })
    // @ts-expect-error The same holds for the binding.
    this.first('input').sync(on('input', (event) => event.currentTarget.value, { debounce: 300 }))
  }
}

export class Wrong extends UIElement<{ dirty: string }> {
  // @ts-expect-error It is a boolean.
  init = { dirty: fromDirty('form') }
}
