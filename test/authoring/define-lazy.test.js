import { expect } from 'chai'
import { defineLazy, UIElement } from 'uielement'
import { counter, defineElement, nextTask, place, settle, takeErrors, uniqueTag, until } from '../support/dom.js'
import { click } from '../support/input.js'

function lazy(when, load = (tag) => defineElement(counter[0], { ...counter[1], tag })) {
  const subject = { tag: uniqueTag(), imports: 0 }
  subject.markup = `<${subject.tag}><button>+</button><b>0</b></${subject.tag}>`
  defineLazy(subject.tag, async () => load(subject.tag, ++subject.imports), { when })
  return subject
}

const frames = async () => {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame).then(nextTask)
}

for (const when of [undefined, 'idle', 'visible'])
  it(`imports once for "${when ?? 'present'}", when elements arrive, in a shadow root too`, async () => {
    const subject = lazy(when)
    const root = place('<div></div>').attachShadow({ mode: 'open' })
    await frames()
    expect(subject.imports).to.equal(0)
    root.innerHTML = subject.markup.repeat(2)
    await customElements.whenDefined(subject.tag)
    await frames()
    expect(subject.imports).to.equal(1)
  })

it('imports for an element that is there already, and defines the default export', async () => {
  const tag = uniqueTag()
  const element = place(`<${tag}></${tag}>`)
  defineLazy(tag, async () => ({ default: class extends UIElement {} }))
  await customElements.whenDefined(tag)
  expect(element).to.be.instanceOf(UIElement)
})

it('waits until the element scrolls into view', async () => {
  const subject = lazy('visible')
  const box = place(
    `<div style="height: 50px; overflow: auto"><div style="height: 500px"></div>${subject.markup}</div>`,
  )
  await frames()
  expect(subject.imports).to.equal(0)
  box.scrollTop = 500
  await customElements.whenDefined(subject.tag)
})

it('delivers the click that caused the import, once', async () => {
  let finish
  const subject = lazy('interaction', async (tag) => {
    await new Promise((resolve) => (finish = resolve))
    defineElement(counter[0], { ...counter[1], tag })
  })
  const host = place(subject.markup)
  let heard = 0
  host.parentNode.addEventListener('click', () => heard++)
  await frames()
  expect(subject.imports).to.equal(0)
  await click(host.firstChild)
  finish()
  await until(() => host.lastChild.textContent === '1')
  await click(host.firstChild).then(settle)
  expect([host.lastChild.textContent, heard, subject.imports]).to.eql(['2', 2, 1])
})

it('reports a failed import, lets the click through, and tries again at the next trigger', async () => {
  const subject = lazy('interaction', (tag, attempt) =>
    attempt === 1 ? expect.fail('offline') : defineElement(undefined, { tag }),
  )
  const box = place(`<${subject.tag}><input type="checkbox"></${subject.tag}>`).firstChild
  box.click()
  await settle()
  expect([box.checked, subject.imports]).to.eql([true, 1])
  expect(takeErrors().join()).to.include(subject.tag).and.include('offline')
  box.click()
  await settle()
  expect([box.checked, box.parentNode instanceof UIElement]).to.eql([false, true])
})

it('reports an unknown trigger, and a module that defines nothing', async () => {
  lazy('soon')
  place(lazy('present', () => ({})).markup)
  await settle()
  expect(takeErrors().map((error) => /"when"|does not define/.exec(error)?.[0])).to.eql(['"when"', 'does not define'])
})

it("defines a class in its element's scoped registry", async function () {
  if (!('customElementRegistry' in ShadowRoot.prototype)) this.skip()
  const registry = new CustomElementRegistry()
  const root = place('<div></div>').attachShadow({ mode: 'open', customElementRegistry: registry })
  class Scoped extends UIElement {
    static registry = registry
  }
  const subject = lazy('interaction', () => ({ default: Scoped }))
  root.innerHTML = subject.markup
  root.querySelector('button').focus()
  await until(() => root.firstChild instanceof Scoped)
  expect([customElements.get(subject.tag), subject.imports]).to.eql([undefined, 1])
})
