import { repeat, setText, state, UIElement } from 'uielement'

/** As the list's contender, with a plain array that is replaced whole at each change. */
export function mount(stage) {
  const rows = state([])
  class Rows extends UIElement {
    connectedCallback() {
      const bind = (row, item) => row.first('span').sync(setText(() => item.get().label))
      this.first('ul').sync(repeat(rows, { key: (item) => item.id, template: 'template', bind }))
    }
  }
  Rows.define('x-rows')
  stage.innerHTML = '<x-rows><template><li><span></span></li></template><ul></ul></x-rows>'
  const show = (items) => rows.set(items)
  return { create: show, update: show, swap: show, remove: show, clear: show }
}
