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
import { defineElement, enhance, expectWarnings, place, settle, takeErrors, uniqueTag } from '../support/dom.js'
import { press, typeText } from '../support/input.js'

const bindAll = (element) => element.all('input, select, textarea').sync(bindValue('value'))

function inForm(html, connect = bindAll, options = {}) {
  const tag = uniqueTag()
  const form = place(`<form lang="de"><${tag}>${html}</${tag}></form>`)
  defineElement(connect, { tag, ...options })
  const sent = () => [...new FormData(form)].map((entry) => entry.join('=')).join('&')
  return { form, host: form.querySelector(tag), control: form.querySelector('input, select'), sent }
}
const box = (value, more = '') => `<input type="checkbox" name="tags[]" value="${value}" ${more}>`

describe('timing', () => {
  it('has a value in the form at once, inside a batch and through a derived key', () => {
    const { host, sent } = inForm('<input name="a" value="x"><input type="hidden" name="b" value="X">', (element) => {
      element.set('loud', () => element.get('value').toUpperCase())
      element.first('[name=a]').sync(bindValue('value'))
      element.first('[name=b]').sync(bindValue('loud'))
    })
    expect(batch(() => [host.set('value', 'y'), sent()][1])).to.equal('a=y&b=Y')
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

describe('groups', () => {
  it("leaves the blank hidden input of Rails' collections alone", () => {
    const { host, sent } = inForm(
      `<input type="hidden" name="tags[]" value=""><p>${box('a', 'checked')}${box('b')}</p>`,
    )
    const before = host.get('value')
    host.set('value', ['b'])
    expect([before, sent()]).to.eql([['a'], 'tags[]=&tags[]=b'])
  })

  it('binds the checkbox when first() finds its twin', () => {
    const html = '<input type="hidden" name="a" value="0"><input type="checkbox" name="a" value="1">'
    const { host, sent } = inForm(html, (element) => element.first('[name=a]').sync(bindValue('value')))
    host.set('value', true)
    expect(sent()).to.equal('a=0&a=1')
  })

  it('keeps numbers, and items that have no box', () => {
    const { host, control } = inForm(box(1) + box(2), bindAll, { init: () => ({ value: [9] }) })
    control.click()
    expect(host.get('value')).to.eql([9, 1])
  })

  it('checks all boxes of a key that is declared a boolean', () => {
    const { control, sent } = inForm(box('a') + box('b'), bindAll, { init: () => ({ value: false }) })
    control.click()
    expect(sent()).to.equal('tags[]=a&tags[]=b')
  })

  it('checks one box of a group for a lone text', () => {
    const html = box('a') + box('b')
    expect(inForm(html.replaceAll('[]', ''), bindAll, { init: () => ({ value: 'b' }) }).sent()).to.equal('tags=b')
  })

  for (const [type, blank, checked] of [
    ['checkbox', [], ['a', 'c']],
    ['radio', '', 'b'],
  ])
    it(`collects one ${type} from each child that a key is passed to, at the start and after a reset`, async () => {
      const child = defineElement(bindAll)
      const html = [...'abc'].map(
        (value) =>
          `<${child}><input type="${type}" name="n" value="${value}" ${checked.includes(value) ? 'checked' : ''}></${child}>`,
      )
      const { form, host, control, sent } = inForm(
        html.join(''),
        (element) => element.all(child).pass({ value: 'chosen' }),
        { init: () => ({ chosen: blank }) },
      )
      const expected = [checked, [...checked].map((value) => `n=${value}`).join('&')]
      await settle()
      expect([host.get('chosen'), sent()]).to.eql(expected)
      control.click()
      await settle(form.reset())
      expect([host.get('chosen'), sent()]).to.eql(expected)
    })

  it('checks the radio button of a default that is set on purpose', () => {
    const { host, sent } = inForm('<input type="radio" name="a" value="0">', bindAll, {
      attributeMapping: { value: 'integer' },
    })
    const before = sent()
    host.set('value', 0)
    expect([before, sent()]).to.eql(['', 'a=0'])
  })

  it('follows the server when it removes a box, or gives one another value', async () => {
    const { host, control, sent } = inForm(box('a', 'checked') + box('b', 'checked'))
    await settle(control.remove())
    const seen = [host.get('value')]
    for (const value of ['c', 'd']) {
      host.firstChild.value = value
      resync(host)
      seen.push(host.get('value'), sent())
      host.set('value', ['c'])
    }
    expect(seen).to.eql([['b'], ['c'], 'tags[]=c', ['c'], ''])
  })

  it('turns into an array when a lone box gets company', async () => {
    const { host, control, sent } = inForm('<input type="checkbox" name="a" value="1">')
    control.click()
    await settle(host.insertAdjacentHTML('beforeend', '<input type="checkbox" name="a" value="2">'))
    expect([host.get('value'), sent()]).to.eql([['1'], 'a=1'])
  })

  it('checks boxes whose values repeat writes', async () => {
    const bind = (row, item) => row.self.sync(bindValue('value'), setProperty('value', item))
    const connect = (element) => element.first('p').sync(repeat(() => ['a', 'b'], { template: 'template', bind }))
    const html = '<p></p><template><input type="checkbox" name="n"></template>'
    const [declared, undeclared] = [inForm(html, connect, { init: () => ({ value: ['b'] }) }), inForm(html, connect)]
    await settle()
    expect([declared.sent(), undeclared.host.get('value')]).to.eql(['n=b', []])
  })

  for (const type of ['checkbox', 'radio'])
    it(`reads each ${type} a fixed number of times, however many there are`, () => {
      const own = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'checked')
      const readsFor = (count) => {
        let reads = 0
        Object.defineProperty(HTMLInputElement.prototype, 'checked', {
          ...own,
          get() {
            reads++
            return own.get.call(this)
          },
        })
        try {
          const { form, control } = inForm(
            Array.from({ length: count }, (_, index) => `<input type="${type}" name="a" value="${index}">`).join(''),
          )
          control.click()
          form.reset()
        } finally {
          Object.defineProperty(HTMLInputElement.prototype, 'checked', own)
        }
        return reads
      }
      expect(readsFor(200) / readsFor(20)).to.be.within(8, 11)
    })
})

describe('selects', () => {
  const select = (...texts) => `<select name="a">${texts.map((text) => `<option>${text}</option>`).join('')}</select>`

  it('submits nothing while it waits, although other options arrive', async () => {
    const { host, control, sent } = inForm(select('a'), bindAll, { init: () => ({ value: 'c' }) })
    await settle(control.append(new Option('b')))
    const waiting = sent()
    await settle(control.append(new Option('c')))
    expect([waiting, sent(), host.get('value')]).to.eql(['', 'a=c', 'c'])
  })

  it('keeps the choice through a swap of the whole select while it is on offer, and follows after that', async () => {
    const { host, sent } = inForm(select('a', 'b'))
    host.set('value', 'b')
    const seen = []
    for (const html of [select('c', 'b'), select('d', 'e')]) {
      await settle((host.innerHTML = html))
      seen.push([host.get('value'), sent()])
    }
    expect(seen).to.eql([
      ['b', 'a=b'],
      ['d', 'a=d'],
    ])
  })

  it('follows options that depend on another key', async () => {
    const cities = state(['Oslo', 'Bergen'])
    const bind = (row, city) => row.self.sync(setText(city))
    const { host, sent } = inForm(`${select()}<template><option></option></template>`, (element) =>
      element.first('select').sync(bindValue('value'), repeat(cities, { template: 'template', bind })),
    )
    await settle()
    const first = host.get('value')
    host.set('value', 'Bergen')
    await settle(cities.set(['Lyon']))
    expect([first, host.get('value'), sent()]).to.eql(['Oslo', 'Lyon', 'a=Lyon'])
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
