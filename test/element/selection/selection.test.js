import { expect } from 'chai'
import { flushUpdates, insertTemplate, on, setAttribute, setText, UIElement } from 'uielement'
import { defineElement, enhance, place, settle, takeErrors, uniqueTag } from '../../support/dom.js'

const ids = (selection) => selection.targets.map((target) => target.id)

it('searches the shadow root, then the light children', async () => {
  const host = enhance('<b id="light"></b>', (element) => {
    element.attachShadow({ mode: 'open' }).innerHTML = '<b id="shadow"></b><slot></slot>'
    element.all('b').sync(setText(() => 'bound'))
  })
  expect([ids(host.all('b')), ids(host.first('b')), host.self.targets, host.self.host]).to.eql([
    ['shadow', 'light'],
    ['shadow'],
    [host],
    host,
  ])
  const late = host.shadowRoot.appendChild(document.createElement('b'))
  await settle()
  expect(late.textContent).to.equal('bound')
})

it('searches a closed shadow root that root names', () => {
  class Closed extends UIElement {
    #root = this.attachShadow({ mode: 'closed' })
    get root() {
      return this.#root
    }
  }
  const host = new (Closed.define(uniqueTag()))()
  host.root.innerHTML = '<b id="inside"></b>'
  expect(ids(host.first('b'))).to.eql(['inside'])
})

it('selects a nested element of its own tag, but nothing inside it', () => {
  const tag = defineElement()
  const host = place(
    `<${tag}><${tag} id="inner"><b id="theirs"></b><${tag}></${tag}></${tag}><b id="ours"></b></${tag}>`,
  )
  expect([ids(host.first('b')), ids(host.all('b')), ids(host.all(tag))]).to.eql([['ours'], ['ours'], ['inner']])
})

it('binds new matches, releases lost ones, and keeps indexes current', async () => {
  const log = []
  const host = enhance('<i id="a"></i><i id="b"></i>', (element) =>
    element.all('i').sync(
      setText((_, index) => index),
      on('click', (_, index) => () => log.push(index)),
      (_, target) => {
        log.push(`+${target.id}`)
        return () => log.push(`-${target.id}`)
      },
    ),
  )
  const [first, second] = host.children
  host.append(first)
  host.insertAdjacentHTML('afterbegin', '<i id="c"></i>')
  await settle()
  expect([...host.children].map((child) => child.id + child.textContent)).to.eql(['c0', 'b1', 'a2'])
  first.click()
  second.remove()
  await settle()
  second.click()
  expect(log).to.eql(['+a', '+b', '+c', 2, '-b'])
})

it('moves first() on to a new first match', async () => {
  const host = enhance('<i id="old"></i>', (element) =>
    element.first('i').on('click', (event) => element.set('hit', event.target.id)),
  )
  host.insertAdjacentHTML('afterbegin', '<i id="new"></i>')
  await settle()
  for (const child of host.children) child.click()
  expect(host.get('hit')).to.equal('new')
})

it('rebinds none of 10,000 rows when one changes', async () => {
  let [bindings, reads] = [0, 0]
  const host = enhance('<i></i>'.repeat(10_000), (element) =>
    element.all('i').sync(
      () => void bindings++,
      setAttribute('title', () => ++reads && 'row'),
    ),
  )
  await settle()
  host.firstChild.remove()
  host.children[5000].before(document.createElement('i'))
  await settle()
  expect([bindings, reads]).to.eql([10_001, 10_001])
})

it('binds in the same flush what a binding inserted', () => {
  const host = enhance('<template><b></b></template>', (element) => {
    element.all('b').sync(setText(() => 'bound'))
    element.self.sync(insertTemplate('template', () => true))
  })
  flushUpdates()
  expect(host.lastChild.outerHTML).to.equal('<b>bound</b>')
})

it('makes targets reactive to membership and upgrades, and to nothing else', async () => {
  const child = uniqueTag()
  const seen = []
  const host = enhance(`<${child}></${child}>`, (element) =>
    element.effect(() => void seen.push(element.all(child).targets.map((target) => 'get' in target))),
  )
  for (const change of [
    () => host.append('text'),
    () => defineElement(undefined, { tag: child }),
    () => host.append(document.createElement(child)),
  ]) {
    change()
    await settle()
  }
  expect(seen).to.eql([[false], [true], [true, true]])
})

it('piles up no searches for targets in a derived key', async () => {
  const host = enhance('', (element) => {
    element.set('size', () => element.all('i').targets.length + element.get('round'))
    element.effect(() => void element.get('size'))
  })
  for (let round = 0; round < 100; round++) host.set('round', round)
  let searches = 0
  host.querySelectorAll = (selector) => ++searches && Element.prototype.querySelectorAll.call(host, selector)
  host.append(document.createElement('i'))
  await settle()
  expect([host.get('size'), searches <= 2]).to.eql([100, true])
})

it('reports an invalid selector or binding once, and goes on', async () => {
  const host = enhance('<b></b>', (element) => {
    element.all('b[').sync(setText('text'), setText('other'))
    element.first('b').sync(
      'text',
      setText(() => 'bound'),
    )
  })
  host.append('!')
  await settle()
  const errors = takeErrors()
  expect([host.textContent, errors.length]).to.eql(['bound!', 2])
  expect(errors[0]).to.include(host.localName).and.include('b[')
})

it('takes native listener options, another target and perFrame', async () => {
  const log = []
  const host = enhance('', (element) =>
    element.self
      .on('click', () => log.push('once'), { once: true })
      .on('tick', ({ detail }) => log.push(detail), { target: window, perFrame: true }),
  )
  const tick = (detail) => window.dispatchEvent(new CustomEvent('tick', { detail }))
  host.click()
  host.click()
  tick(1)
  tick(2)
  await settle()
  tick(3)
  host.remove()
  await settle()
  expect(log).to.eql(['once', 2])
})

it('runs listeners batched', () => {
  const seen = []
  const host = enhance('', (element) => {
    element.effect(() => void seen.push([element.get('x'), element.get('y')]))
    element.self.on('click', () => ['x', 'y'].map((key) => element.set(key, 1)))
  })
  host.click()
  expect(seen).to.eql([
    [undefined, undefined],
    [1, 1],
  ])
})

it('takes map as another name for sync', async () => {
  const host = enhance('<b></b>', (element) => element.first('b').map(setText(() => 'bound')))
  await settle()
  expect(host.textContent).to.equal('bound')
})

it('gives the first match as `target`, or throws with tag and selector', () => {
  const host = enhance('<b></b><b></b>')
  expect(host.all('b').target).to.equal(host.firstChild)
  expect(() => host.first('i').target).to.throw(`<${host.localName}> finds nothing for "i"`)
})
