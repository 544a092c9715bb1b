// Helpers for the browser suites. Importing this file also makes any unexpected error or warning fail its test.

import { expect } from 'chai'
import { setText, UIElement, whenUpdated } from 'uielement'
import { isDevelopment } from '/fixtures/build.js'

export { isDevelopment }

let tagCount = 0
let errors = []
let warnings = []
const mounted = []

const describeAll = (parts) =>
  parts.map((part) => (part instanceof Element ? `<${part.localName}>` : String(part))).join(' ')
console.error = (...parts) => errors.push(describeAll(parts))
console.warn = (...parts) => warnings.push(describeAll(parts))

afterEach(async function () {
  for (const box of mounted.splice(0)) box.remove()
  await whenUpdated()
  const unexpected = [...takeErrors(), ...takeWarnings()]
  if (unexpected.length) this.test.error(new Error(`Unexpected messages: ${unexpected.join('\n')}`))
})

/** Returns the console errors since the last call. */
export function takeErrors() {
  const taken = errors
  errors = []
  return taken
}

/** Returns the console warnings since the last call. */
export function takeWarnings() {
  const taken = warnings
  warnings = []
  return taken
}

/** A tag that no other test uses. */
export const uniqueTag = () => `test-element-${++tagCount}`

/** Defines an element that hands itself to `connect` on each connection, and returns its tag. */
export function defineElement(connect = () => {}, { tag = uniqueTag(), init, ...statics } = {}) {
  class Subject extends UIElement {
    init = init?.(this)
    connectedCallback() {
      connect(this)
    }
  }
  Object.assign(Subject, statics).define(tag)
  return tag
}

/** Puts markup into the page until the test ends, and returns its first element. */
export function place(html) {
  const box = document.createElement('div')
  mounted.push(box)
  document.body.prepend(box)
  box.innerHTML = html
  return box.firstElementChild
}

/** Defines an element, places one around `content`, and returns that. */
export function enhance(content, connect, { attributes = '', ...options } = {}) {
  const tag = defineElement(connect, options)
  return place(`<${tag} ${attributes}>${content}</${tag}>`)
}

/** Resolves in a later task. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve))

/** Resolves when promises have settled and the frame queue is empty. */
export const settle = () => nextTask().then(whenUpdated)

/** Polls until `condition` holds, and returns its result. */
export async function until(condition, patience = 15_000) {
  for (
    const deadline = Date.now() + patience;
    Date.now() < deadline;
    await new Promise((resolve) => setTimeout(resolve, 5))
  ) {
    const result = condition()
    if (result) return result
  }
  throw new Error(`Never true: ${condition}`)
}

/** Starts recording mutations under `node`. The result returns them. */
export function recordMutations(node) {
  const records = []
  const observer = new MutationObserver((batch) => records.push(...batch))
  observer.observe(node, { subtree: true, childList: true, characterData: true, attributes: true })
  return () => records.splice(0).concat(observer.takeRecords())
}

/** The set-up and the options of a counter. */
export const counter = [
  (element) => {
    element.first('button').on('click', () => element.set('count', (count) => count + 1))
    element.first('b').sync(setText('count'))
  },
  { attributeMapping: { count: 'integer' } },
]

/** Resolves when `read` gives `expected`, since real input reaches the page in its own time. */
export async function expectSoon(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected), 5000).catch(() => {})
  expect(read()).to.eql(expected)
}

/** Takes the warnings, and expects these codes of the development build and none of the other. */
export function expectWarnings(...codes) {
  expect(takeWarnings().map((message) => /^\[uielement:(.+?)\]/.exec(message)?.[1])).to.eql(isDevelopment ? codes : [])
}
