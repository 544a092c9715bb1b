// What the standards ask of SVG, attributes, classes and styles.
import { expect } from 'chai'
import {
  createElement,
  createTask,
  insertTemplate,
  RESET,
  removeElement,
  repeat,
  setAttribute,
  setStyle,
  show,
  toggleAttribute,
  toggleClass,
} from 'uielement'
import { enhance, settle } from '../support/dom.js'

/** Binds the match of `selector`, sets the key `value` to each value in turn, and returns what `read` gives after each. */
async function after(html, selector, binding, read, ...values) {
  const host = enhance(html, (element) => element.first(selector).sync(binding))
  const seen = []
  for (const value of values) {
    await settle(host.set('value', value))
    seen.push(read(host.querySelector(selector)))
  }
  return seen
}
const markup = (target) => target.outerHTML

it('hides and shows SVG, also where the server wrote only hidden', async () => {
  const isHidden = (target) => getComputedStyle(target).display === 'none'
  for (const attributes of ['', 'hidden', 'display="none"'])
    expect(await after(`<svg><g ${attributes}/></svg>`, 'g', show('value'), isHidden, false, true, false)).to.eql([
      true,
      false,
      true,
    ])
  expect(await after('<svg><g display="inline"/></svg>', 'g', show('value'), markup, false, RESET)).to.include(
    '<g display="inline"></g>',
  )
})

it("makes elements in their parent's namespace", async () => {
  const made = (target) => target.lastChild.constructor.name
  const svg =
    '<svg><template><circle/></template><g/><foreignObject/></svg><template class="outside"><linearGradient/></template>'
  for (const [selector, binding, expected] of [
    ['g', createElement('circle', 'value'), 'SVGCircleElement'],
    ['foreignObject', createElement('p', 'value'), 'HTMLParagraphElement'],
    ['g', insertTemplate('template', 'value'), 'SVGCircleElement'],
    ['g', repeat('value', { template: '.outside' }), 'SVGLinearGradientElement'],
  ])
    expect(await after(svg, selector, binding, made, [1])).to.eql([expected])
  expect(
    await after(
      '<svg><use/></svg>',
      'use',
      setAttribute('xlink:href', 'value'),
      (use) => use.href.baseVal,
      '#a',
      RESET,
    ),
  ).to.eql(['#a', ''])
})

it("removes a boolean attribute for false, and keeps the server's values", async () => {
  expect(
    await after('<input disabled>', 'input', setAttribute('disabled', 'value'), (input) => input.disabled, false, true),
  ).to.eql([false, true])
  expect(await after('<p hidden="until-found"></p>', 'p', show('value'), markup, true, false)).to.eql([
    '<p></p>',
    '<p hidden="until-found"></p>',
  ])
  expect(
    await after(
      '<a download="a.csv"></a>',
      'a',
      toggleAttribute('download', 'value'),
      (link) => link.download,
      false,
      true,
    ),
  ).to.eql(['', 'a.csv'])
})

it('leaves a boolean attribute that the server set under a key that defaults to false', async () => {
  const host = enhance('<input disabled>', (element) => element.first('input').sync(setAttribute('disabled', 'busy')), {
    attributeMapping: { busy: 'boolean' },
  })
  await settle()
  expect([host.get('busy'), host.innerHTML]).to.eql([true, '<input disabled="">'])
})

it('toggles several classes, and goes back to those that the server set', async () => {
  expect(
    await after(
      '<p class="a"></p>',
      'p',
      toggleClass(' a  b', 'value'),
      (target) => target.className,
      true,
      false,
      RESET,
    ),
  ).to.eql(['a b', '', 'a'])
})

it('writes priorities, prefixes and shorthands, and brings the declaration back', async () => {
  const text = (target) => target.style.cssText
  expect(
    await after(
      '<p style="color: red !important"></p>',
      'p',
      setStyle('color', 'value'),
      text,
      'blue',
      'lime !important',
      RESET,
    ),
  ).to.eql(['color: blue;', 'color: lime !important;', 'color: red !important;'])
  expect(await after('<p style="margin-top: 1px"></p>', 'p', setStyle('margin', 'value'), text, '2px', RESET)).to.eql([
    'margin: 2px;',
    'margin-top: 1px;',
  ])
  expect(
    await after('<p></p>', 'p', setStyle('webkitLineClamp', 'value'), (target) => target.style.webkitLineClamp, 2),
  ).to.eql(['2'])
})

it('takes a nullish result for false, unless a key is missing or pending', async () => {
  const host = enhance('<p></p>', (element) => element.first('p').sync(show(() => element.get('user')?.isAdmin)))
  const seen = []
  for (const step of [
    () => {},
    () =>
      host.set(
        'user',
        createTask(() => new Promise(() => {})),
      ),
    () => host.delete('user') && host.set('user', {}),
  ]) {
    await settle(step())
    seen.push(host.firstChild.hidden)
  }
  expect(seen).to.eql([false, false, true])
})

it('removes one element under first(), after a reconnect too, and one that a swap brings', async () => {
  const host = enhance('<p>a</p><p>b</p>', (element) => element.first('p').sync(removeElement('value')))
  const seen = []
  for (const step of [
    () => host.set('value', true),
    () => host.parentNode.append(host),
    () => host.insertAdjacentHTML('afterbegin', '<p>c</p>'),
  ]) {
    await settle(step())
    seen.push(host.textContent)
  }
  expect(seen).to.eql(['b', 'b', 'b'])
})

it('binds a form whose controls are named like its members', async () => {
  const controls = ['remove', 'after', 'style', 'parentNode'].map((name) => `<input name="${name}">`).join('')
  const host = enhance(`<form>${controls}<b></b></form>`, (element) => {
    element.first('b').sync(toggleClass('value'))
    element.first('form').sync(
      setStyle('color', () => 'red'),
      createElement('hr', () => true, { where: 'afterend' }),
      removeElement('value'),
    )
  })
  await settle(host.querySelector('b').append(document.createElement('i')))
  const style = host.firstChild.getAttribute('style')
  await settle(host.set('value', true))
  expect([style, host.innerHTML]).to.eql(['color: red;', '<hr>'])
})
