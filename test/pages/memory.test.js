import { expect } from 'chai'
import { bindValue, createList, repeat, setText, state } from 'uielement'
import { defineElement, enhance, settle, uniqueTag } from '../support/dom.js'
import { countSurvivors } from '../support/garbage.js'

const shared = state('shared')
const list = createList(['row'])
const neverDefined = uniqueTag()
const CASES = {
  'a shared signal': [(element) => element.first('b').sync(setText(shared))],
  'a context provider': [(element) => element.first('b').sync(setText('theme')), { consumedContexts: ['theme'] }],
  'a never-defined child': [
    (element) =>
      element.pass(neverDefined, { text: shared }) ?? element.effect(() => void element.all(neverDefined).targets),
  ],
  'a listener on the window': [
    (element) =>
      element
        .first('input')
        .on('resize', () => element, { target: window })
        .sync(bindValue('text')),
  ],
  'a list': [
    (element) =>
      element
        .first('b')
        .sync(repeat(list, { template: 'template', bind: (row, item) => row.self.sync(setText(item)) })),
  ],
  'a parent that passes to them': [(element) => element.first('b').sync(setText('passed'))],
}

for (const [name, definition] of Object.entries(CASES))
  it(`collects removed elements that ${name} once knew`, async function () {
    if (!navigator.userAgent.includes('Chrome')) this.skip()
    const tag = defineElement(...definition)
    const content = `<b></b><input><${neverDefined}></${neverDefined}><template><i></i></template>`
    const parent = enhance(
      `<${tag}>${content}</${tag}>`.repeat(20),
      (element) => element.pass(tag, { passed: 'theme' }),
      { providedContexts: ['theme'], init: () => ({ theme: 'dark' }) },
    )
    await settle()
    const references = Array.from(parent.querySelectorAll(tag), (child) => new WeakRef(child))
    parent.replaceChildren()
    await settle()
    expect(await countSurvivors(references)).to.equal(0)
  })
