// Inheritance, and what frameworks and the platform expect of an element.
import { expect } from 'chai'
import { asEnum, asInteger, asLocaleNumber, repeat, setText, show, UIElement, whenUpdated } from 'uielement'
import { defineElement, enhance, nextTask, place, settle, takeErrors, uniqueTag } from '../support/dom.js'

function placeClass(Class, attributes = '', content = '') {
  const tag = uniqueTag()
  Class.define(tag)
  return place(`<${tag} ${attributes}>${content}</${tag}>`)
}

it("adds a subclass's mapping, contexts and init to those of its base, and copies shared data", () => {
  class Base extends UIElement {
    static attributeMapping = { count: 'integer' }
    static providedContexts = ['label']
    static init = { tags: [], label: 'base', size: 1 }
  }
  class Child extends Base {
    static attributeMapping = { open: 'boolean' }
    static providedContexts = ['size']
    static init = { label: 'child', chosen: null }
    init = { size: 2 }
  }
  const consumer = defineElement(undefined, { consumedContexts: ['label', 'size'] })
  const host = placeClass(Child, 'count="3" open', `<${consumer}></${consumer}>`)
  expect(['count', 'open', 'tags', 'chosen'].map((key) => host.get(key))).to.eql([3, true, [], undefined])
  expect(['label', 'size'].map((key) => host.firstChild.get(key))).to.eql(['child', 2])
  expect(new Child().get('tags')).not.to.equal(host.get('tags'))
})

it('leaves a static method named init alone', () => {
  const host = placeClass(
    class extends UIElement {
      static init() {
        return expect.fail('called')
      }
    },
  )
  expect([host.has('name'), host.has('length')]).to.eql([false, false])
})

it('clears a property for null or undefined, and parses an assigned string', () => {
  const host = enhance('', undefined, {
    properties: ['limit', 'user', 'size'],
    attributeMapping: { limit: asInteger(10), size: asEnum(['s', 'l']) },
  })
  Object.assign(host, { limit: 3, user: {}, size: 'L' })
  Object.assign(host, { limit: undefined, user: null })
  expect([host.limit, host.user, host.size]).to.eql([10, undefined, 'l'])
})

it('reads both spellings of an acronym, and English under a malformed lang', () => {
  const attributeMapping = { imageURL: 'string', total: asLocaleNumber() }
  const read = (attributes, key) => enhance('', undefined, { attributes, attributeMapping }).get(key)
  expect([
    read('image-url="a"', 'imageURL'),
    read('image-u-r-l="b"', 'imageURL'),
    read('lang="{{ x }}" total="1,234.5"', 'total'),
  ]).to.eql(['a', 'b', 1234.5])
})

it('searches an assigned root', () => {
  const host = enhance('', (element) => {
    element.root = element.attachShadow({ mode: 'closed' })
    element.root.innerHTML = '<b>inside</b>'
    element.first('b').sync(setText('text'))
  })
  expect(host.get('text')).to.equal('inside')
})

it('tells whether an event was cancelled', () => {
  const host = enhance('')
  host.addEventListener('closing', (event) => event.preventDefault())
  expect([true, false].map((cancelable) => host.emit('closing', 1, { cancelable }))).to.eql([false, true])
})

it('fires a once listener once, although its target is replaced', async () => {
  let calls = 0
  const host = enhance('<b></b>', (element) => element.first('b').on('click', () => calls++, { once: true }))
  host.firstChild.click()
  await settle((host.innerHTML = '<b></b>'))
  host.firstChild.click()
  expect(calls).to.equal(1)
})

describe('an async connectedCallback', () => {
  it('ends with one listener however the element moves, and learns of each end', async () => {
    let clicks = 0
    const signals = []
    const host = placeClass(
      class extends UIElement {
        async connectedCallback(abort) {
          signals.push(abort)
          await nextTask()
          this.self.on('click', () => clicks++)
        }
      },
    )
    for (const _ of [1, 2, 3]) host.parentNode.append(host)
    await settle().then(settle).then(settle)
    host.click()
    expect([clicks, signals.filter((abort) => !abort.aborted).length]).to.eql([1, 1])
  })

  it('has its rejection reported', async () => {
    const host = placeClass(
      class extends UIElement {
        async connectedCallback() {
          throw new Error('late')
        }
      },
    )
    await settle()
    expect(takeErrors().join()).to.include(host.localName).and.include('late')
  })
})

it('settles whenUpdated inside a view transition', async function () {
  if (!document.startViewTransition) this.skip()
  const host = enhance('old', (element) => element.self.sync(setText('text')))
  const change = document.startViewTransition(() => [host.set('text', 'new'), whenUpdated()][1])
  change.ready.catch(() => {})
  await change.updateCallbackDone
  change.skipTransition()
  expect(host.textContent).to.equal('new')
})

it('has what a beforeprint listener set on the page when that listener returns', async () => {
  const host = enhance('<p hidden></p>', (element) =>
    element
      .first('p')
      .sync(show('open'))
      .on('beforeprint', () => element.set('open', true), { target: window }),
  )
  await settle()
  window.dispatchEvent(new Event('beforeprint'))
  expect(host.firstChild.hidden).to.equal(false)
})

it("makes rows in their container's scoped registry", async function () {
  if (!('customElementRegistry' in ShadowRoot.prototype)) this.skip()
  const registry = new CustomElementRegistry()
  const root = place('<div></div>').attachShadow({ mode: 'open', customElementRegistry: registry })
  class Row extends HTMLElement {}
  registry.define('scoped-row', Row)
  const tag = defineElement((element) => element.first('p').sync(repeat(() => [1], { template: 'template' })), {
    registry,
  })
  await settle((root.innerHTML = `<${tag}><p></p><template><scoped-row></scoped-row></template></${tag}>`))
  expect(root.querySelector('scoped-row')).to.be.instanceOf(Row)
})
