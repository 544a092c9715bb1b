// A smoke test of what the manual claims for jsdom and happy-dom. All else that needs a DOM is tested in browsers.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { it } from 'node:test'
import { expect } from 'chai'

const WINDOWS = {
  jsdom: "new (await import('jsdom')).JSDOM('', { pretendToBeVisual: true, url: 'http://localhost/' }).window",
  'happy-dom': "new (await import('happy-dom')).Window()",
}

async function useForm() {
  const { bindValue, repeat, setText, UIElement, whenUpdated } = await import('uielement')
  class NameForm extends UIElement {
    connectedCallback() {
      this.first('input').sync(bindValue('name'))
      this.first('#name').sync(setText('name'))
      this.first('ul').sync(repeat(() => this.getAttribute('order').split(' ')))
    }
  }
  NameForm.define('name-form')
  const page = document.createElement('div')
  page.innerHTML = `<name-form order="b a"><form id="form"><input name="name" value="old"><b id="name">old</b></form><ul><li
    data-key="a">a</li><li data-key="b">b</li></ul></name-form>`
  document.body.replaceChildren(page)
  const input = page.querySelector('input')
  input.value = 'new'
  input.dispatchEvent(new Event('input', { bubbles: true }))
  await whenUpdated()
  console.log(page.textContent)
  input.form.reset()
  await new Promise(requestAnimationFrame).then(whenUpdated)
  console.log(page.textContent)
}

const [, example] = /```js\n(.*?)```/s.exec(readFileSync('docs-src/testing.md', 'utf8'))

for (const [name, window] of Object.entries(WINDOWS))
  it(`runs the manual's test and a small form in ${name}`, () => {
    const program = `const window = ${window}
      for (const name of Object.getOwnPropertyNames(window))
        if (!(name in globalThis) || /Event/.test(name)) globalThis[name] = window[name]
      const tests = []
      globalThis.it = (_, test) => tests.push(test)
      ${example.replace(/import (.+) from (.+)/g, 'const $1 = await import($2)')}
      await tests[0]()
      await (${useForm})()
      process.exit()`
    const output = execFileSync(process.execPath, ['--input-type=module'], { input: program, encoding: 'utf8' })
    expect(output).to.equal('newba\noldba\n')
  })
