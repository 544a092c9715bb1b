import { ContextConsumer, ContextProvider, ContextRoot } from '@lit/context'
import { expect } from 'chai'
import { ReactiveElement } from 'lit'
import { createContext, setText } from 'uielement'
import { defineElement, place, settle, uniqueTag } from '../../support/dom.js'

const THEME = createContext('theme')
const PROVIDERS = {
  uielement: (tag) => defineElement(undefined, { tag, observedAttributes: [THEME], providedContexts: [THEME] }),
  Lit: (tag) =>
    customElements.define(
      tag,
      class extends ReactiveElement {
        provider = new ContextProvider(this, { context: THEME, initialValue: this.getAttribute(THEME) })
        set(_, value) {
          this.provider.setValue(value)
        }
      },
    ),
}
const CONSUMERS = {
  uielement: (tag) => defineElement(undefined, { tag, consumedContexts: [THEME] }),
  Lit: (tag) =>
    customElements.define(
      tag,
      class extends ReactiveElement {
        consumer = new ContextConsumer(this, { context: THEME, subscribe: true })
        get() {
          return this.consumer.value
        }
      },
    ),
}
const defined = (define) => {
  const tag = uniqueTag()
  define(tag)
  return tag
}

for (const [outerName, defineOuter] of Object.entries(PROVIDERS))
  for (const [innerName, defineInner] of Object.entries(PROVIDERS))
    for (const [consumerName, defineConsumer] of Object.entries(CONSUMERS))
      it(`hands a ${consumerName} consumer to a late ${outerName} provider, then to a nearer ${innerName} one`, async () => {
        const [outer, inner, consumer] = [uniqueTag(), uniqueTag(), defined(defineConsumer)]
        const box = place('<div></div>')
        // Lit's consumers need this for a provider that comes late.
        if (consumerName === 'Lit') new ContextRoot().attach(box)
        box.innerHTML = `<${outer} theme="far"><${inner} theme="near"><${consumer}></${consumer}></${inner}></${outer}>`
        const find = (tag) => box.querySelector(tag)
        const seen = []
        for (const step of [
          () => defineOuter(outer),
          () => defineInner(inner),
          () => find(inner).set(THEME, 'nearer'),
          () => find(outer).set(THEME, 'stale'),
        ]) {
          step()
          await settle()
          seen.push(find(consumer).get(THEME))
        }
        expect(seen).to.eql(['far', 'near', 'nearer', 'nearer'])
      })

it('has the value in connectedCallback, and never answers itself', () => {
  const seen = []
  const both = defineElement((element) => seen.push(element.get(THEME)), {
    consumedContexts: [THEME],
    providedContexts: [THEME],
  })
  const outer = defined(PROVIDERS.uielement)
  place(`<${outer} theme="dark"><${both}><${both}></${both}></${both}></${outer}>`)
  expect(seen).to.eql(['dark', 'dark'])
})

it('finds consumers through shadow roots and slots', async () => {
  const [provider, consumer] = [uniqueTag(), defined(CONSUMERS.uielement)]
  const box = place(`<div><${consumer}></${consumer}></div>`)
  box.attachShadow({ mode: 'open' }).innerHTML = `<${provider} theme="dark"><slot></slot><p></p></${provider}>`
  const inner = box.shadowRoot.querySelector('p').attachShadow({ mode: 'open' })
  inner.innerHTML = `<${consumer}></${consumer}>`
  PROVIDERS.uielement(provider)
  expect([box.firstChild.get(THEME), inner.firstChild.get(THEME)]).to.eql(['dark', 'dark'])
})

it('follows the protocol for one-off requests and for unsubscribing', () => {
  const provider = defined(PROVIDERS.uielement)
  const host = place(`<${provider} theme="one"><p></p></${provider}>`)
  const seen = []
  const request = (name, subscribe, leavesAt) => {
    const callback = (value, unsubscribe) => {
      seen.push(`${name} ${value} ${typeof unsubscribe}`)
      if (value === leavesAt) unsubscribe()
    }
    host.firstChild.dispatchEvent(
      Object.assign(new Event('context-request', { bubbles: true }), { context: THEME, callback, subscribe }),
    )
  }
  request('once', false)
  request('brief', true, 'one')
  request('longer', true, 'two')
  host.set(THEME, 'two')
  host.set(THEME, 'three')
  expect(seen).to.eql(['once one undefined', 'brief one function', 'longer one function', 'longer two function'])
})

it('sends a linear number of requests for many providers and consumers', () => {
  const [outer, inner, consumer] = [defined(PROVIDERS.uielement), uniqueTag(), defined(CONSUMERS.uielement)]
  const box = place('<div></div>')
  let requests = 0
  box.addEventListener('context-request', () => requests++, true)
  box.innerHTML = `<${outer} theme="far">${`<${inner} theme="near"><${consumer}></${consumer}></${inner}>`.repeat(500)}</${outer}>`
  PROVIDERS.uielement(inner)
  expect([requests, box.querySelector(consumer).get(THEME)]).to.eql([1000, 'near'])
})

it('shows an object that a Lit provider has changed in place and sent again', async () => {
  const tag = defineElement((element) => element.self.sync(setText(() => element.get(THEME)?.name)), {
    consumedContexts: [THEME],
  })
  const box = place('<div></div>')
  const theme = { name: 'light' }
  const provider = new ContextProvider(box, { context: THEME, initialValue: theme })
  await settle((box.innerHTML = `<${tag}></${tag}>`))
  theme.name = 'dark'
  await settle(provider.setValue(theme, true))
  expect(box.textContent).to.equal('dark')
})

it('keeps one subscription for a callback, which a provider of another context leaves alone', async () => {
  const provider = defined(PROVIDERS.uielement)
  const unrelated = uniqueTag()
  const host = place(`<${provider} theme="one"><${unrelated}><p></p></${unrelated}></${provider}>`)
  const seen = []
  const request = { context: THEME, subscribe: true, callback: (value) => seen.push(value) }
  for (const _ of [1, 2])
    host.querySelector('p').dispatchEvent(Object.assign(new Event('context-request', { bubbles: true }), request))
  await settle(defineElement(undefined, { tag: unrelated, providedContexts: ['language'] }))
  host.set(THEME, 'two')
  expect(seen).to.eql(['one', 'one', 'two'])
})
