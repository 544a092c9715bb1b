// Each kind of control, on the markup that servers really send.
import { expect } from 'chai'
import {
  asInteger,
  asJSON,
  asLocaleNumber,
  batch,
  bindValue,
  RESET,
  repeat,
  resync,
  setProperty,
  setText,
  state,
} from 'uielement'
import { defineElement, enhance, expectWarnings, place, settle, takeErrors, uniqueTag } from '../../support/dom.js'
import { bindAll, inForm } from '../../support/forms.js'
import { press, typeText } from '../../support/input.js'

describe('timing', () => {
  it('has a value in the form at once, inside a batch and through a derived key', () => {
    const { host, sent } = inForm('<input name="a" value="x"><input type="hidden" name="b" value="X">', (element) => {
      element.set('loud', () => element.get('value').toUpperCase())
      element.first('[name=a]').sync(bindValue('value'))
      element.first('[name=b]').sync(bindValue('loud'))
    })
    expect(batch(() => [host.set('value', 'y'), sent()][1])).to.equal('a=y&b=Y')
  })

  it('has a value in what submit() sends, although that fires no submit event', () => {
    const { form, host } = inForm('<input name="a" value="x">')
    form.target = place(`<iframe name="${uniqueTag()}"></iframe>`).name
    form.action = 'about:blank'
    let seen
    form.addEventListener('formdata', (event) => (seen = event.formData.get('a')))
    host.set('value', 'y')
    form.submit()
    expect(seen).to.equal('y')
  })

  it("keeps a range's value when its bounds arrive in the same frame", async () => {
    const { host, sent } = inForm('<input name="a" type="range" max="10" value="1">', (element) =>
      element.first('input').sync(bindValue('value'), setProperty('max')),
    )
    await settle()
    host.set('value', 50)
    await settle(host.set('max', '100'))
    expect([host.get('value'), sent()]).to.eql([50, 'a=50'])
  })

  it('has new rows in the form when a submit listener runs', () => {
    const names = state([])
    const bind = (row, name) => row.self.sync(setProperty('value', name))
    const { form, sent } = inForm('<p></p><template><input name="n"></template>', (element) =>
      element.first('p').sync(repeat(names, { template: 'template', bind })),
    )
    let seen
    form.addEventListener('submit', (event) => (seen = [event.preventDefault(), sent()][1]))
    names.set(['a', 'b'])
    form.requestSubmit()
    expect(seen).to.equal('n=a&n=b')
  })

  it('follows a reset at once, beside controls named like members of the form, and when the event is stopped', async () => {
    const { form, host } = inForm('<input name="elements" value="a">')
    host.set('value', 'b')
    form.reset()
    const seen = [host.get('value')]
    form.addEventListener('reset', (event) => event.stopPropagation())
    host.set('value', 'c')
    await settle(form.reset())
    expect([...seen, host.get('value')]).to.eql(['a', 'a'])
  })
})

describe('text', () => {
  it('writes a number that reads back the same, and leaves a number field plain', () => {
    const { host, sent } = inForm('<input name="a"><input type="number" step="any" name="b">', bindAll, {
      attributeMapping: { value: asLocaleNumber() },
    })
    const seen = [1.234, 1e21, -0.5].map((value) => [host.set('value', value), sent()][1])
    expect(seen).to.eql(['a=1,234&b=1.234', 'a=1000000000000000000000&b=1e+21', 'a=-0,5&b=-0.5'])
  })

  it('writes an object as its parser reads it', () => {
    const { host, sent } = inForm('<input type="hidden" name="a" value="[1]">', bindAll, {
      attributeMapping: { value: asJSON([]) },
    })
    host.set('value', (items) => [...items, 2])
    expect(sent()).to.equal('a=[1,2]')
  })

  it('fills an empty field when its default is set on purpose', () => {
    const { host, sent } = inForm('<input type="number" name="a">', bindAll, {
      attributeMapping: { value: asInteger(5) },
    })
    const before = [host.get('value'), sent()]
    host.set('value', 5)
    expect([before, sent()]).to.eql([[5, 'a='], 'a=5'])
  })

  it('leaves half a number in a number field, until the key is set', async () => {
    const { host, control } = inForm('<input type="number" value="4">')
    control.focus()
    await press('End')
    await typeText('e')
    await settle()
    expect([host.get('value'), control.validity.badInput || control.value === '4']).to.eql([4, true])
    control.blur()
    host.set('value', 4)
    expect(control.value).to.equal('4')
  })

  it('takes what the browser makes of a value, and reports one that it refuses', async () => {
    const range = inForm('<input type="range" max="10" value="1">')
    const date = inForm('<input type="date">')
    range.host.set('value', 99)
    date.host.set('value', 'soon')
    await settle()
    expect([range.host.get('value'), date.host.get('value')]).to.eql([10, 'soon'])
    expect(takeErrors().join()).to.include(date.host.localName).and.include('"value"')
    await settle((range.control.max = 5))
    expect(range.host.get('value')).to.equal(5)
  })

  it('lets a submitted control outrank a text, and leaves differing controls alone', async () => {
    const { host, sent } = inForm('<b>none</b><input name="a" value="x"><input name="b" value="y">', (element) => {
      element.first('b').sync(setText('value'))
      bindAll(element)
    })
    await settle()
    expect([host.get('value'), sent()]).to.eql(['x', 'a=x&b=y'])
    expectWarnings('differing-controls')
  })

  it("gives a parent's blank key the content of a child's control", () => {
    const child = defineElement(bindAll)
    const { host, sent } = inForm(
      `<${child}><input name="a" value="Ada"></${child}>`,
      (element) => element.first(child).pass({ value: 'name' }),
      { init: () => ({ name: '' }) },
    )
    expect([sent(), host.firstChild.get('value')]).to.eql(['a=Ada', 'Ada'])
  })
})

it('takes a morphed default while the key is unset, and returns to it on RESET', async () => {
  const { host, control, sent } = inForm('<input type="hidden" name="a" value="1">')
  const seen = []
  for (const step of [() => {}, () => host.set('value', 'own')]) {
    step()
    control.setAttribute('value', `server ${seen.length}`)
    resync(host)
    seen.push(`${host.get('value')} ${sent()}`)
  }
  host.set('value', RESET)
  expect([...seen, sent()]).to.eql(['server 0 a=server 0', 'own a=own', 'a=server 1'])
})

it('fills and clears a file input', () => {
  const { host, control } = inForm('<input type="file">')
  host.set('value', [new File([''], 'a.txt')])
  const names = [...control.files].map((file) => file.name)
  host.set('value', [])
  expect([names, control.files.length]).to.eql([['a.txt'], 0])
})

it('binds a custom element that is defined later, and that updates its value from an inner event', async () => {
  const tag = uniqueTag()
  const host = enhance(`<${tag}></${tag}>`, (element) => element.first(tag).sync(bindValue('value')))
  customElements.define(
    tag,
    class extends HTMLElement {
      value = 'server'
      constructor() {
        super()
        this.attachShadow({ mode: 'open' }).innerHTML = '<input>'
        this.shadowRoot.addEventListener('input', (event) => (this.value = event.target.value))
      }
    },
  )
  await settle()
  const before = host.get('value')
  host.firstChild.shadowRoot.firstChild.focus()
  await typeText('hi')
  expect([before, host.get('value')]).to.eql(['server', 'hi'])
})

it('puts a control back when its state refuses the input', async () => {
  const text = state('a', { guard: (value) => value.length < 2 })
  const { control } = inForm('<input>', (element) => element.first('input').sync(bindValue(text)))
  control.focus()
  await typeText('b')
  await settle()
  expect([control.value, takeErrors().length]).to.eql(['a', 1])
})
