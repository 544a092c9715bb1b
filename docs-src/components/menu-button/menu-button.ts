import { flushUpdates, onKey, onOutside, rovingFocus, setAttribute, transition, UIElement } from 'uielement'

/** A button that opens a menu of links. */
class MenuButton extends UIElement<{ open: boolean }> {
  init = { open: false }

  connectedCallback() {
    const button = this.first('button')
    const items = this.all('[role=menuitem]')
    const hide = () => this.set('open', false)
    const openAt = (index: number, event: Event) => {
      event.preventDefault()
      this.set('open', true)
      // Only what is shown can take the focus.
      flushUpdates()
      items.targets.at(index)?.focus()
    }
    const close = () => {
      hide()
      button.target.focus()
    }

    button
      .on('click', (event) => (this.get('open') ? close() : openAt(0, event)))
      .sync(
        setAttribute('aria-expanded', 'open'),
        onKey('ArrowDown', (event) => openAt(0, event)),
        onKey('ArrowUp', (event) => openAt(-1, event)),
      )
    items
      .on('click', close)
      // A link takes Enter by itself. Space acts on release, or it would also press the button that gets the focus.
      .on('keyup', (event) => event.key === ' ' && event.currentTarget.click())
      .sync(onKey('Space', (event) => event.preventDefault()))
    this.first('[role=menu]').sync(
      transition('menu', 'open'),
      rovingFocus('[role=menuitem]', { typeAhead: true }),
      onKey(['Tab', 'Shift+Tab'], hide),
    )
    this.self.sync(
      onOutside(hide),
      onKey('Escape', (event) => {
        if (!this.get('open')) return
        // Otherwise a dialog around the menu would close too.
        event.preventDefault()
        close()
      }),
    )
  }
}

MenuButton.define('menu-button')
