import { flushUpdates, onKey, onOutside, setAttribute, transition, UIElement } from 'uielement'

/** A button that opens a menu of links. */
class MenuButton extends UIElement<{ open: boolean }> {
  init = { open: false }

  connectedCallback() {
    const button = this.first('button')
    const items = this.all('[role=menuitem]')
    const current = () => items.targets.findIndex((item) => item.matches(':focus'))
    const openAt = (index: number, event: Event) => {
      event.preventDefault()
      this.set('open', true)
      // Only what is shown can take the focus.
      flushUpdates()
      items.targets.at(index % items.targets.length)?.focus()
    }
    const close = () => {
      this.set('open', false)
      button.targets[0]?.focus()
    }

    button
      .on('click', (event) => (this.get('open') ? close() : openAt(0, event)))
      .sync(
        setAttribute('aria-expanded', 'open'),
        onKey('ArrowDown', (event) => openAt(0, event)),
        onKey('ArrowUp', (event) => openAt(-1, event)),
      )
    items.on('click', close).sync(setAttribute('tabindex', () => -1))
    this.first('[role=menu]').sync(
      transition('menu', 'open'),
      onKey('ArrowDown', (event) => openAt(current() + 1, event)),
      onKey('ArrowUp', (event) => openAt(current() - 1, event)),
      onKey('Home', (event) => openAt(0, event)),
      onKey('End', (event) => openAt(-1, event)),
      onKey(['Escape', 'Tab', 'Shift+Tab'], close),
    )
    this.self.sync(onOutside(() => this.set('open', false)))
  }
}

MenuButton.define('menu-button')
