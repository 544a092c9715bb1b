import { createList, repeat, setText, UIElement } from 'uielement'

/** Puts an empty list on the stage, and returns its operations. */
export function mount(stage) {
  const list = createList([], { keyConfig: (item) => item.id })
  class Rows extends UIElement {
    connectedCallback() {
      const bind = (row, item) => row.first('span').sync(setText(() => item.get().label))
      this.first('ul').sync(repeat(list, { template: 'template', bind }))
    }
  }
  Rows.define('x-rows')
  stage.innerHTML = '<x-rows><template><li><span></span></li></template><ul></ul></x-rows>'
  return {
    create: (items) => list.set(items),
    update(items, stride) {
      for (let index = 0; index < items.length; index += stride) list.byKey(items[index].id).set(items[index])
    },
    swap: (items) => list.set(items),
    remove: (_, index) => list.remove(index),
    clear: (items) => list.set(items),
  }
}
