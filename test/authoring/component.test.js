import { expect } from 'chai'
import {
  asBoolean,
  asInteger,
  autoEffects,
  component,
  fromDescendants,
  fromEvent,
  on,
  setText,
  toggleAttribute,
} from 'uielement'
import { defineElement, enhance, place, settle, takeErrors, uniqueTag } from '../support/dom.js'

it('makes every key a property, and observes every parser', async () => {
  const tag = uniqueTag()
  const host = place(`<${tag} max-count="3" label="ignored"><p><button></button><b></b></p><b>outside</b></${tag}>`)
  host.count = 2
  const type = component(
    tag,
    { count: 0, maxCount: asInteger(), full: asBoolean, label: 'kept' },
    (element, { first, all }) => [
      all(
        'p',
        first('b', setText('count')),
        first(
          'button',
          on('click', () => element.count++),
        ),
      ),
      toggleAttribute('full', () => element.count >= element.maxCount),
    ],
  )
  host.parentNode.append(host)
  host.querySelector('button').click()
  await settle()
  expect([host instanceof type, host.textContent, host.full, host.label]).to.eql([true, '3outside', true, 'kept'])
})

it('reduces descendants as they come, change and are upgraded', async () => {
  const item = uniqueTag()
  const seen = []
  const host = enhance(
    `<${item} price="2"></${item}>`,
    (element) => element.effect(() => void seen.push(element.get('total'))),
    {
      init: () => ({ total: fromDescendants(item, (sum, element) => sum + element.get('price'), 0) }),
    },
  )
  const steps = [
    () => defineElement(undefined, { tag: item, attributeMapping: { price: 'integer' } }),
    () => host.insertAdjacentHTML('beforeend', `<${item} price="3"></${item}>`),
    () => host.firstChild.set('price', 4),
    () => host.firstChild.remove(),
  ]
  for (const step of steps) await settle(step())
  expect(seen).to.eql([0, 2, 5, 7, 3])
})

it('counts events while connected, with nobody watching', () => {
  const host = enhance('<button value="2"><i></i></button>', undefined, {
    init: () => ({ sum: fromEvent('button', 'click', ({ source, value }) => value + Number(source.value), 0) }),
  })
  const [box, icon] = [host.parentNode, host.querySelector('i')]
  icon.click()
  host.remove()
  icon.click()
  box.append(host)
  icon.click()
  expect(host.get('sum')).to.equal(4)
})

it('wires ui- attributes, live, and leaves them in place', async () => {
  const host = enhance('<b ui-text="label">server</b>', autoEffects, {
    init: () => ({ title: 'hint', busy: true, color: 'red' }),
  })
  host.insertAdjacentHTML(
    'beforeend',
    '<button ui-prop="disabled: busy" ui-attr="title; aria-label: label;" ui-class="md:busy: busy" ui-style="color"></button>',
  )
  await settle()
  const { disabled, title, ariaLabel, className, style } = host.lastChild
  expect([disabled, title, ariaLabel, className, style.color, host.lastChild.getAttribute('ui-style')]).to.eql([
    true,
    'hint',
    'server',
    'md:busy',
    'red',
    'color',
  ])
})

it('guards ui- attributes, and reports a malformed one', async () => {
  const host = enhance('<a ui-attr="href: link; title link" ui-prop="innerHTML: link">text</a>', autoEffects, {
    init: () => ({ link: 'javascript:void 0' }),
  })
  await settle()
  expect([host.textContent, host.firstChild.hasAttribute('href'), takeErrors().length]).to.eql(['text', false, 3])
})

it('leaves ui- attributes to a nearer host, even one that is defined later', async () => {
  const inner = uniqueTag()
  const host = enhance(`<${inner}><b ui-text="name">server</b></${inner}>`, autoEffects, {
    init: () => ({ name: 'outer' }),
  })
  await settle()
  defineElement(autoEffects, { tag: inner })
  host.set('name', 'again')
  host.firstChild.set('name', (name) => `${name}!`)
  await settle()
  expect(host.textContent).to.equal('server!')
})

it('removes a boolean attribute for false under ui-attr', async () => {
  const host = enhance('<button disabled ui-attr="disabled: busy; aria-busy: busy"></button>', autoEffects)
  await settle(host.set('busy', false))
  expect([host.firstChild.hasAttribute('disabled'), host.firstChild.ariaBusy]).to.eql([false, 'false'])
})
