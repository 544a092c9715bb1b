import { asInteger, setAttribute, show, UIElement } from 'uielement'

/** Tabs with the ARIA keyboard pattern: arrows wrap around, and Home and End jump. */
class TabGroup extends UIElement {
  static attributeMapping = {
    /** The index of the open tab. */
    selected: asInteger(0),
  }

  connectedCallback() {
    const tabs = this.all('[role="tab"]')
    const isSelected = (_, index) => index === this.get('selected')
    const tabIndex = (tab, index) => (isSelected(tab, index) ? 0 : -1)

    tabs
      .sync(setAttribute('aria-selected', isSelected), setAttribute('tabindex', tabIndex))
      .on('click', (_, index) => () => this.set('selected', index))
      .on('keydown', (_, index) => (event) => {
        const step = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key]
        if (step === undefined || event.altKey || event.metaKey) return
        const { targets } = tabs
        const next = (step + targets.length) % targets.length
        event.preventDefault()
        this.set('selected', next)
        targets[next].focus()
      })
    this.all('[role="tabpanel"]').sync(show(isSelected))
  }
}

TabGroup.define('tab-group')
