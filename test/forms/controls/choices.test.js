// Groups of boxes, and selects, on the markup that servers really send.
import { expect } from 'chai'
import { bindValue, repeat, resync, setProperty, setText, state } from 'uielement'
import { defineElement, settle } from '../../support/dom.js'
import { bindAll, inForm } from '../../support/forms.js'

const box = (value, more = '') => `<input type="checkbox" name="tags[]" value="${value}" ${more}>`

describe('groups', () => {
  it("leaves the blank hidden input of Rails' collections alone", () => {
    const { host, sent } = inForm(
      `<input type="hidden" name="tags[]" value=""><p>${box('a', 'checked')}${box('b')}</p>`,
    )
    const before = host.get('value')
    host.set('value', ['b'])
    expect([before, sent()]).to.eql([['a'], 'tags[]=&tags[]=b'])
  })

  it('keeps a set value whose box has left, without sending it, and ticks the box that returns', async () => {
    const { host, sent } = inForm(box('a') + box('b'))
    host.set('value', ['a', 'b'])
    await settle(host.lastChild.remove())
    expect([host.get('value'), sent()]).to.eql([['a', 'b'], 'tags[]=a'])
    await settle(host.insertAdjacentHTML('beforeend', box('b')))
    expect(sent()).to.equal('tags[]=a&tags[]=b')
  })

  it('binds the checkbox when first() finds its fallback', () => {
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
