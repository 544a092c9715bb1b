import { expect } from 'chai'
import { effect, setText, state, UIElement } from 'uielement'
import { counter, defineElement, enhance, place, settle, takeErrors, takeWarnings, uniqueTag } from '../support/dom.js'
import { openPage } from '../support/pages.js'

const COUNTER = '<button></button><b>0</b>'

it('takes calls to super or none, at any depth, with every class defined', () => {
  const log = []
  class Base extends UIElement {
    connectedCallback() {
      this.self.on('click', () => log.push('click'))
    }
    disconnectedCallback() {
      super.disconnectedCallback()
      log.push('gone')
    }
  }
  class Middle extends Base {}
  class Leaf extends Middle {
    connectedCallback() {
      super.connectedCallback()
      log.push('leaf')
    }
  }
  const tags = [Base, Middle, Leaf].map((type) => Object.assign(type, { localName: uniqueTag() }).define().localName)
  const host = place(`<${tags[2]}></${tags[2]}>`)
  host.click()
  host.remove()
  host.click()
  expect(log).to.eql(['leaf', 'click', 'gone'])
})

it('works with customElements.define when super is called', async () => {
  const tag = uniqueTag()
  customElements.define(
    tag,
    class extends UIElement {
      static attributeMapping = { count: 'integer' }
      connectedCallback() {
        super.connectedCallback()
        counter[0](this)
      }
    },
  )
  const host = place(`<${tag} count="4">${COUNTER}</${tag}>`)
  host.parentNode.append(host)
  host.firstChild.click()
  await settle()
  expect(host.textContent).to.equal('5')
})

it('keeps the first class under a name, and warns only of another', () => {
  const [first, second, tag] = [class extends UIElement {}, class extends UIElement {}, uniqueTag()]
  expect([first.define(tag), first.define(tag), takeWarnings()]).to.eql([first, first, []])
  expect([second.define(tag), customElements.get(tag)]).to.eql([second, first])
  expect(takeWarnings().join()).to.include(tag)
})

it('logs an invalid or missing tag name', () => {
  for (const name of ['nodash', undefined]) (class extends UIElement {}).define(name)
  const errors = takeErrors()
  expect([errors.length, errors[0].startsWith('<nodash>')]).to.eql([2, true])
})

it('registers in the registry of the class', () => {
  const calls = []
  const registry = { get() {}, define: (name) => calls.push(name) }
  const tag = defineElement(undefined, { registry })
  expect([calls, customElements.get(tag)]).to.eql([[tag], undefined])
})

it('logs what connectedCallback, a listener, an effect and a cleanup throw, and stops nothing else', () => {
  const log = []
  const host = enhance('', (element) => {
    element.effect(() => () => log.push('cleaned'))
    element.effect(() => () => expect.fail('cleanup'))
    element.effect(() => expect.fail('effect'))
    element.self.on('click', () => expect.fail('listener')).on('click', () => log.push('clicked'))
    expect.fail('connect')
  })
  host.click()
  host.remove()
  expect(takeErrors().map((error) => error.split(' ').slice(0, 3).join(' '))).to.eql(
    ['effect', 'connect', 'listener', 'cleanup'].map((word) => `<${host.localName}> AssertionError: ${word}`),
  )
  expect(log).to.eql(['clicked', 'cleaned'])
})

it('runs callbacks, parsers and listeners untracked, and outlives the effect that inserted it', () => {
  const outside = state(0)
  let [runs, clicks] = [0, 0]
  const tag = defineElement(
    (element) => element.self.on('click', () => (clicks += 1 + outside.get() * 0)) && outside.get(),
    { attributeMapping: { size: (_) => outside.get() } },
  )
  const box = place('<p></p>')
  const stop = effect(() => {
    runs++
    box.innerHTML = `<${tag} size="1"></${tag}>`
    box.firstChild.click()
  })
  outside.set(1)
  stop()
  box.firstChild.click()
  expect([runs, clicks]).to.eql([1, 2])
})

it('does no work after removal, with a frame and tasks pending', async () => {
  const aborts = []
  const pending = async (abort) => new Promise(() => aborts.push(abort))
  const host = enhance(
    `${COUNTER}<i></i>`,
    (element) => {
      counter[0](element)
      element.set('shown', pending)
      element.set('polled', pending)
      element.get('polled')
      element.first('i').sync(setText('shown'))
    },
    counter[1],
  )
  await settle()
  host.set('count', 5)
  host.remove()
  host.first('button').on('click', () => expect.fail('late listener'))
  host.effect(() => expect.fail('late effect'))
  host.firstChild.click()
  await settle()
  expect([host.textContent, host.get('count'), aborts.map((abort) => abort.aborted)]).to.eql(['0', 5, [true, true]])
  place('<p></p>').append(host)
  await settle()
  expect(host.textContent).to.equal('5')
})

it('ends what was made later through its methods', () => {
  const [host, source, seen] = [enhance(''), state(0), []]
  host.effect(() => void seen.push(source.get()))
  host.remove()
  source.set(1)
  expect(seen).to.eql([0])
})

it('doubles no listener when it moves itself while connecting', () => {
  const portal = place('<div></div>')
  const host =
    enhance(
      COUNTER,
      (element) => {
        if (element.parentNode !== portal) portal.append(element)
        counter[0](element)
      },
      counter[1],
    ) ?? portal.firstChild
  host.firstChild.click()
  expect(host.get('count')).to.equal(1)
})

it('keeps the connection through moveBefore, and asks for contexts again', async function () {
  if (!document.body.moveBefore) this.skip()
  let connections = 0
  const child = defineElement(() => connections++, { consumedContexts: ['side'] })
  const provider = defineElement(undefined, { observedAttributes: ['side'], providedContexts: ['side'] })
  const [left, right] = place(
    `<p><${provider} side="left"><${child}></${child}></${provider}><${provider} side="right"></${provider}></p>`,
  ).children
  right.moveBefore(left.firstChild, null)
  left.set('side', 'stale')
  expect([connections, right.firstChild.get('side')]).to.eql([1, 'right'])
})

it('works on after adoption into another document', async () => {
  const host = enhance(COUNTER, ...counter)
  const page = await openPage('<body>')
  page.document.body.append(host)
  host.innerHTML = COUNTER
  await settle()
  host.firstChild.click()
  await settle()
  expect(host.textContent).to.equal('1')
})

it('emits bubbling, composed events', () => {
  const host = enhance('<i></i><i></i>')
  const heard = []
  host.parentNode.addEventListener('news', ({ detail, composed, target }) =>
    heard.push([detail, composed, target.localName]),
  )
  host.emit('news', 1)
  host.all('i').emit('news', 2)
  expect(heard).to.eql([
    [1, true, host.localName],
    [2, true, 'i'],
    [2, true, 'i'],
  ])
})

it('has properties for keys, adopts early ones, and refuses a name that hides a member', () => {
  const tag = uniqueTag()
  const host = place(`<${tag} count="1"></${tag}>`)
  const format = () => 'called'
  Object.assign(host, { count: 2, format })
  defineElement(undefined, { tag, properties: ['count', 'format', 'remove'], attributeMapping: { count: 'integer' } })
  expect([host.get('count'), host.get('format'), Object.hasOwn(host, 'count')]).to.eql([2, format, false])
  host.count = '3'
  expect([host.count, host.remove]).to.eql([3, Element.prototype.remove])
  expect(takeErrors().join()).to.include(tag).and.include('"remove"')
})
