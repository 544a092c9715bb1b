import {
  bindValue,
  createTask,
  debounced,
  fromMedia,
  match,
  onKey,
  repeat,
  setAttribute,
  setText,
  show,
  UIElement,
} from 'uielement'

const isShortScreen = fromMedia('(max-height: 30em)')

/** A text field that suggests what the server finds. Without a script it is a plain field. */
class ComboBox extends UIElement<{ src: string; query: string; open: boolean; active?: string }> {
  static attributeMapping = { src: 'string' }
  init = { query: '', open: false, active: null }

  #rested = debounced(() => this.get('query').trim().toLowerCase(), 200)

  #search = createTask(async (_, abort) => {
    const query = this.#rested.get()
    if (!query) return []
    const response = await fetch(`${this.get('src')}?${new URLSearchParams({ query })}`, { signal: abort })
    if (!response.ok) throw new Error(`the server answered ${response.status}`)
    const names: string[] = await response.json()
    // This site is static, so the filter runs here.
    return names.filter((name) => name.toLowerCase().includes(query))
  })

  #names = () =>
    match([this.#search], { ok: ([names]) => names.slice(0, isShortScreen.get() ? 3 : 8), err: () => [] }) ?? []
  #isExpanded = () => this.get('open') && this.#names().length > 0
  #activeName = () => this.#names().find((name) => this.#isExpanded() && name === this.get('active'))
  #idOf = (name: string) => `${this.querySelector('ul')?.id}-${encodeURIComponent(name)}`

  connectedCallback() {
    this.first('input')
      .on('input', () => this.#show(true))
      .on('blur', () => this.#show(false))
      .sync(
        bindValue('query'),
        setAttribute('aria-expanded', this.#isExpanded),
        setAttribute('aria-activedescendant', () => {
          const name = this.#activeName()
          return name && this.#idOf(name)
        }),
        onKey(['ArrowDown', 'ArrowUp'], this.#move),
        onKey('Alt+ArrowDown', () => this.set('open', true)),
        onKey('Alt+ArrowUp', () => this.#show(false)),
        // These move the caret, so the user is back in the text.
        onKey(['ArrowLeft', 'ArrowRight', 'Home', 'End'], () => this.delete('active')),
        onKey('Escape', this.#dismiss),
        onKey('Enter', (event) => this.#isExpanded() && this.#choose(this.#activeName() ?? this.get('query'), event)),
      )
    this.first('ul')
      // The focus stays in the field.
      .on('mousedown', (event) => event.preventDefault())
      .sync(
        show(this.#isExpanded),
        repeat(this.#names, {
          template: 'template',
          bind: (row, name) =>
            row.self
              .on('click', (event) => this.#choose(name.get(), event))
              .sync(
                setText(name),
                setAttribute('id', () => this.#idOf(name.get())),
                setAttribute('aria-selected', () => name.get() === this.#activeName()),
              ),
        }),
      )
    this.first('[role=status]').sync(setText(this.#status))
  }

  #status = () =>
    match([this.#search], {
      ok: ([names]) => (this.get('open') && this.#rested.get() ? `${names.length} found.` : ''),
      err: () => 'The search failed.',
    })

  #show(isOpen: boolean) {
    this.set('open', isOpen)
    this.delete('active')
  }

  #move = (event: KeyboardEvent) => {
    const names = this.#names()
    const index = names.indexOf(this.#activeName() ?? '')
    const next = names.at(event.key === 'ArrowDown' ? (index + 1) % names.length : Math.max(index, 0) - 1)
    event.preventDefault()
    this.set('open', true)
    if (next) this.set('active', next)
  }

  #dismiss = (event: KeyboardEvent) => {
    // A dialog around the field closes only when there is nothing left to dismiss here.
    if (this.#isExpanded() || this.get('query')) event.preventDefault()
    if (!this.#isExpanded()) this.set('query', '')
    this.#show(false)
  }

  #choose(name: string, event: Event) {
    event.preventDefault()
    this.set('query', name)
    this.#show(false)
  }
}

ComboBox.define('combo-box')
