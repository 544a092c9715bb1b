import {
  bindValue,
  dangerouslySetInnerHTML,
  effect,
  fromRows,
  fromStorage,
  repeat,
  state,
  transition,
  UIElement,
} from 'uielement'
import { settle } from '../support/page.js'

/** Binds all `selector` in the markup. The change sets `value`, and `result` then matches once for each part. */
const onHost = (markupOf, selector, binding, valueFor, result) => (stage, count) => {
  class Parts extends UIElement {
    connectedCallback() {
      this.all(selector).sync(binding)
    }
  }
  const parts = Array.from({ length: count }, (_, index) => `${index}`)
  stage.innerHTML = `<x-parts><template><li></li></template><form>${parts.map(markupOf).join('')}</form></x-parts>`
  // Animations need boxes.
  stage.hidden = false
  Parts.define('x-parts')
  return {
    change: () => stage.firstChild.set('value', valueFor(parts)),
    changed: () => stage.querySelectorAll(result).length,
  }
}

const list = () => '<ul></ul>'
const checkbox = (value) => `<input type="checkbox" name="a" value="${value}">`
const STYLE =
  '<style>@keyframes fade { from { opacity: 0 } } .fade-enter, .fade-leave { animation: var(--fade, fade) 9s }</style>'

/** The server's rows under `fromRows`. The change filters them all out, and `finish` runs when they have begun to go. */
const filteredRows = (options, finish) => (stage, count) => {
  class Rows extends UIElement {
    init = { keys: fromRows('ul', { read: (row) => row.dataset.key }) }
    connectedCallback() {
      this.first('ul').sync(repeat(() => this.get('keys').filter(() => !this.get('hides')), options))
    }
  }
  const rows = Array.from({ length: count }, (_, index) => `<li data-key="${index}">a</li>`)
  stage.innerHTML = `${STYLE}<x-rows><ul>${rows.join('')}</ul></x-rows>`
  stage.hidden = false
  Rows.define('x-rows')
  async function change() {
    stage.lastChild.set('hides', true)
    await settle()
    await finish?.()
  }
  return { change, changed: () => count - stage.querySelectorAll('li').length }
}

/** Cancels them by a style, since asking for them would be most of what is timed. */
async function endAnimations() {
  const list = document.querySelector('ul')
  list.style.setProperty('--fade', 'none')
  list.checkVisibility()
  // The browser rejects their promises in a task of its own.
  await new Promise((resolve) => setTimeout(resolve))
}

/** For each case, a function that sets it up. */
export const cases = {
  'repeat under all()': onHost(list, 'ul', repeat('value', { template: 'template' }), () => ['a'], 'li'),
  'rows filtered out': filteredRows(),
  'rows faded out': filteredRows({ transition: 'fade' }, endAnimations),
  'markup under all()': onHost(list, 'ul', dangerouslySetInnerHTML('value'), () => '<li></li>', 'li'),
  'select all, by clicks'(stage, count) {
    const { changed } = onHost(checkbox, 'input', bindValue('value'), undefined, ':checked')(stage, count)
    // As a select-all script does: one box and one event at a time.
    return { change: () => stage.querySelectorAll('input').forEach((box) => void box.click()), changed }
  },
  'select all, by key': onHost(checkbox, 'input', bindValue('value'), (values) => values, ':checked'),
  'select all, a state for each'(stage, count) {
    const states = Array.from({ length: count }, () => state(false))
    const binding = (host, box) => bindValue(states[box.value])(host, box)
    const { changed } = onHost(checkbox, 'input', binding, undefined, ':checked')(stage, count)
    return { change: () => states.forEach((one) => void one.set(true)), changed }
  },
  fromStorage(_, count) {
    const states = Array.from({ length: count }, (_, index) => fromStorage(`item ${index}`, 0))
    let sum = 0
    for (const one of states) effect(() => void (sum += one.get()))
    return { change: () => states.forEach((one) => void one.set(1)), changed: () => sum }
  },
  transitions(stage, count) {
    document.head.insertAdjacentHTML('beforeend', STYLE)
    return onHost(
      () => '<p hidden>a</p>',
      'p',
      transition('fade', 'value'),
      () => true,
      '.fade-enter',
    )(stage, count)
  },
}
