import { expect } from 'chai'
import fc from 'fast-check'
import {
  createElement,
  dangerouslySetInnerHTML,
  flushUpdates,
  pass,
  setAttribute,
  setProperty,
  setText,
} from 'uielement'
import { enhance, takeErrors, until } from '../support/dom.js'
import { LIBRARY, openPage } from '../support/pages.js'

const SCRIPT_URL = 'javascript:void 0'

/** Applies a binding to the innermost element, and tells whether the page changed and what was logged. */
function attempt(html, binding) {
  const host = enhance(html, (element) => element.first(':not(:has(*))').sync(binding))
  const before = host.innerHTML
  flushUpdates()
  return { isChanged: host.innerHTML !== before, errors: takeErrors() }
}

const REFUSED = [
  ...['onclick', 'ONLOAD', 'onfocusin', 'ontouchstart', 'onbeforeunload'].map((name) => [
    '<p></p>',
    setAttribute,
    name,
    'void 0',
  ]),
  ['<svg><set></set></svg>', setAttribute, 'onbegin', 'void 0'],
  ...['innerHTML', 'outerHTML'].map((name) => ['<p></p>', setProperty, name, '<b></b>']),
  ...[setAttribute, setProperty].flatMap((binding) => [
    ['<iframe></iframe>', binding, 'srcdoc', 'text'],
    ['<iframe></iframe>', binding, 'src', SCRIPT_URL],
    ['<script></script>', binding, 'src', '/fixtures/library.js'],
    ['<a></a>', binding, 'href', [SCRIPT_URL]],
    ['<form></form>', binding, 'action', SCRIPT_URL],
    ['<button></button>', binding, 'formAction', SCRIPT_URL],
    ['<object></object>', binding, 'data', SCRIPT_URL],
  ]),
  ...['text', 'textContent', 'innerText'].map((name) => ['<script></script>', setProperty, name, 'void 0']),
  ['<a href="other:void 0"></a>', setProperty, 'protocol', 'javascript'],
  ['<svg><a></a></svg>', setAttribute, 'xlink:href', SCRIPT_URL],
  ['<svg><animate></animate></svg>', setAttribute, 'values', `#a; ${SCRIPT_URL}`],
  ['<svg><script></script></svg>', (_, source) => setText(source), 'text', 'void 0'],
  ['<script></script>', (_, source) => dangerouslySetInnerHTML(source), 'markup', 'void 0'],
  ['<p></p>', (name, source) => pass({ [name]: source }), 'innerHTML', '<b></b>'],
  ['<p></p>', (_, source) => createElement('SCRIPT', source, { text: 'void 0' }), 'a new script', true],
  ['<p></p>', (_, source) => createElement('a', source, { attributes: { href: SCRIPT_URL } }), 'a new link', true],
]
for (const [html, binding, name, value] of REFUSED)
  it(`refuses ${name} on ${html} through ${binding.name || 'its binding'}`, () => {
    const { isChanged, errors } = attempt(
      html,
      binding(name, () => value),
    )
    expect([isChanged, errors.length]).to.eql([false, 1])
    expect(errors[0]).to.include('refused')
  })

it('never refuses ordinary text in other attributes', () => {
  for (const name of ['title', 'alt', 'value', 'data-href', 'data', 'online', 'once', 'to'])
    expect(
      attempt(
        '<p></p>',
        setAttribute(name, () => 'javascript: the good parts'),
      ),
      name,
    ).to.eql({ isChanged: true, errors: [] })
})

it("refuses exactly the URLs that the browser's parser takes for javascript:", () => {
  const noise = fc.oneof(
    { weight: 12, arbitrary: fc.constant('') },
    { weight: 3, arbitrary: fc.constantFrom(...'\t\n\r') },
    fc.constantFrom(...' \0\x01\x1f\x7f\u00a0\u2028\ufeff/:%\u017f\u0130'),
  )
  const letter = (character) =>
    fc.tuple(noise, fc.constantFrom(character, character.toUpperCase())).map((parts) => parts.join(''))
  const urls = fc
    .tuple(noise, noise, ...[...'javascript:'].map(letter), fc.constantFrom('', 'void 0', '/path'))
    .map((parts) => parts.join(''))
  const host = enhance('<a></a>', (element) => element.first('a').sync(setAttribute('href')))
  const counts = { true: 0, false: 0 }
  const property = fc.property(urls, (url) => {
    const isScript = URL.canParse(url, location.href) && new URL(url, location.href).protocol === 'javascript:'
    host.set('href', url)
    flushUpdates()
    counts[isScript]++
    expect([host.firstChild.getAttribute('href') !== url, takeErrors().length > 0]).to.eql([isScript, isScript])
  })
  fc.assert(property, { seed: 6, numRuns: 2000 })
  expect(Math.min(counts.true, counts.false)).to.be.above(300)
})

it('runs under a strict Content-Security-Policy that requires Trusted Types', async () => {
  const script = `
    window.problems = []
    console.error = (...parts) => problems.push(parts.join(' '))
    document.addEventListener('securitypolicyviolation', (event) => problems.push(event.violatedDirective))
    const policy = window.trustedTypes?.createPolicy('page', { createHTML: (text) => text })
    ;(class extends ui.UIElement {
      init = { text: 'safe', color: 'red', style: 'color: red', markup: policy?.createHTML('<u>trusted</u>') ?? '<u>trusted</u>' }
      connectedCallback() {
        ui.autoEffects(this)
        this.first('b').sync(ui.setStyle('color'), ui.createElement('i', 'text', { where: 'afterend' }), ui.insertTemplate('template', 'text', 'afterend'))
        this.first('input').sync(ui.bindValue('text'), ui.setAttribute('style'))
        this.first('ul').sync(ui.repeat(ui.createList(['row']), { template: 'template', bind: (row, item) => row.self.sync(ui.setText(item)) }))
        this.first('p').sync(ui.dangerouslySetInnerHTML('markup'))
        this.first('div').sync(ui.dangerouslySetInnerHTML('markup', { allowScripts: true }))
      }
    }).define('strict-page')`
  const page = await openPage(
    `<strict-page><b ui-text="text"></b><input><ul></ul><p>server</p><div></div><template><li></li></template></strict-page>${LIBRARY}<script nonce="own">${script}</script>`,
    {
      policy:
        "default-src 'none'; script-src 'self' 'nonce-own'; require-trusted-types-for 'script'; trusted-types page",
    },
  )
  const host = page.document.querySelector('strict-page')
  await until(() => host.querySelector('u'))
  expect([
    host.textContent,
    ...['b', 'input'].map((tag) => page.getComputedStyle(host.querySelector(tag)).color),
  ]).to.eql(['saferowtrustedtrusted', 'rgb(255, 0, 0)', 'rgb(255, 0, 0)'])
  host.set('markup', page.ui.RESET)
  await page.ui.whenUpdated()
  expect([host.textContent, [...page.problems]]).to.eql(['saferowserver', []])
})
