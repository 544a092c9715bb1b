import { expect } from 'chai'
import { setText } from 'uielement'
import { createApp, h, nextTick, ref } from 'vue/dist/vue.runtime.esm-browser.prod.js'
import { createElement, createRoot, flushSync } from '/fixtures/react.js'
import { defineElement, place, settle } from '../support/dom.js'

const tag = defineElement(
  (element) => {
    element.self.sync(setText(() => `${element.get('user').name} ${element.get('count') + 1}`))
    element.self.on('click', () => element.emit('picked', element.get('count')))
  },
  { properties: ['user', 'count'], attributeMapping: { count: 'integer' } },
)

const RENDERERS = {
  React(box) {
    const root = createRoot(box)
    return ({ listener, ...properties }) =>
      flushSync(() => root.render(createElement(tag, { ...properties, onpicked: listener })))
  },
  Vue(box) {
    const current = ref()
    createApp(() => current.value && h(tag, current.value)).mount(box)
    return ({ listener, ...properties }) => {
      current.value = { ...properties, onPicked: listener }
      return nextTick()
    }
  },
}

for (const [name, createRenderer] of Object.entries(RENDERERS))
  it(`takes properties from ${name}, and gives it events`, async () => {
    const box = place('<div></div>')
    const render = createRenderer(box)
    const seen = []
    const listener = (event) => seen.push(event.detail)
    for (const properties of [
      { user: { name: 'Ada' }, count: '1' },
      { user: { name: 'Grace' }, count: 5 },
    ]) {
      await render({ ...properties, listener })
      await settle()
      seen.push(box.textContent)
      box.firstElementChild.click()
    }
    expect(seen).to.eql(['Ada 2', 1, 'Grace 6', 5])
  })
