import { asInteger, rovingFocus, setAttribute, show, UIElement } from 'uielement'

/** Tabs with the ARIA keyboard pattern: arrows wrap around, and Home and End jump. */
class TabGroup extends UIElement {
  static attributeMapping = {
    /** The index of the open tab. */
    selected: asInteger(0),
  }

  connectedCallback() {
    const isSelected = (_, index) => index === this.get('selected')
    const select = (_, index) => () => this.set('selected', index)

    this.first('[role="tablist"]').sync(rovingFocus('[role="tab"]'))
    this.all('[role="tab"]').sync(setAttribute('aria-selected', isSelected)).on('focus', select).on('click', select)
    this.all('[role="tabpanel"]').sync(show(isSelected))
  }
}

TabGroup.define('tab-group')
