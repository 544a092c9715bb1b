// Beside the real Select2, jQuery, Tom Select, IMask and Shoelace, under real clicks and keys.
import { expect } from 'chai'
import { bindValue } from 'uielement'
import { expectSoon, place, settle, until } from '../support/dom.js'
import { bindAll, inForm } from '../support/forms.js'
import { click, press, typeText } from '../support/input.js'

const load = (tag, properties) =>
  new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror })),
  )

before(async () => {
  for (const path of [
    'jquery/dist/jquery.js',
    'select2/dist/js/select2.js',
    'tom-select/dist/js/tom-select.complete.js',
    'imask/dist/imask.js',
  ])
    await load('script', { src: `/node_modules/${path}` })
  for (const path of ['select2/dist/css/select2.css', 'tom-select/dist/css/tom-select.css'])
    await load('link', { rel: 'stylesheet', href: `/node_modules/${path}` })
})

const towns = (more = '') =>
  `<select name="town" style="width: 200px" ${more}><option selected>Bern</option><option>Chur</option><option>Zug</option></select>`
const bindSelect = (element) => element.first('select').sync(bindValue('value'))
const itemNamed = (selector, text) =>
  until(() => [...document.querySelectorAll(selector)].find((item) => item.textContent === text && item.offsetHeight))

const WIDGETS = {
  Select2: {
    start: (select) => jQuery(select).select2({ tags: true }),
    opener: '.select2-selection',
    option: '.select2-results__option',
    shown: '.select2-selection__rendered',
  },
  'Tom Select': {
    start: (select) => new TomSelect(select, { create: true }),
    opener: '.ts-control',
    option: '.ts-dropdown .option',
    shown: '.ts-control .item',
  },
}

for (const [name, widget] of Object.entries(WIDGETS))
  describe(name, () => {
    async function open(more, isFirst) {
      const parts = inForm(towns(more), (element) => {
        if (isFirst) widget.start(element.querySelector('select'))
        bindSelect(element)
      })
      if (!isFirst) widget.start(parts.control)
      await settle()
      const look = () => [parts.host.get('value'), parts.sent(), parts.host.querySelector(widget.shown)?.textContent]
      return { ...parts, look, unfold: () => click(parts.host.querySelector(widget.opener)) }
    }

    for (const isFirst of [true, false])
      it(`submits the choice, and shows a set, when it starts ${isFirst ? 'before' : 'after'} the binding`, async () => {
        const { host, look, unfold } = await open('', isFirst)
        expect(look()).to.eql(['Bern', 'town=Bern', 'Bern'])
        await unfold()
        await click(await itemNamed(widget.option, 'Chur'))
        await settle()
        await expectSoon(look, ['Chur', 'town=Chur', 'Chur'])
        let changes = 0
        jQuery(host).on('change', () => changes++)
        await settle(host.set('value', 'Zug'))
        expect([look(), changes]).to.eql([['Zug', 'town=Zug', 'Zug'], 0])
      })

    it('submits an option that the user makes up, over a key that was set', async () => {
      const { host, look, unfold } = await open()
      host.set('value', 'Zug')
      await unfold()
      await until(() => document.activeElement.localName === 'input')
      await typeText('Sion')
      await until(() => document.querySelector('.ts-dropdown .create.active, .select2-results__option--highlighted'))
      await press('Enter')
      await settle()
      await expectSoon(look, ['Sion', 'town=Sion', 'Sion'])
    })

    it('collects several choices', async () => {
      const { host, sent, unfold } = await open('multiple')
      host.set('value', ['Bern'])
      await unfold()
      await click(await itemNamed(widget.option, 'Zug'))
      await settle()
      await expectSoon(() => [host.get('value'), sent()], [['Bern', 'Zug'], 'town=Bern&town=Zug'])
    })

    it('shows what the form submits after a reset', async () => {
      const { form, host, look } = await open()
      await settle(host.set('value', 'Zug'))
      await settle(form.reset())
      expect(look()).to.eql(['Bern', 'town=Bern', 'Bern'])
    })
  })

describe('jQuery', () => {
  it("hears trigger on a field and a box, and leaves the page's own change() reachable", () => {
    window.change = () => (window.change = 'called')
    const text = inForm('<input name="a" onchange="change()">')
    const box = inForm('<input type="checkbox" name="a">')
    jQuery(text.control).val('typed').trigger('change')
    jQuery(box.control).prop('checked', true).trigger('input')
    expect([text.host.get('value'), box.host.get('value'), window.change]).to.eql(['typed', true, 'called'])
  })
})

describe('IMask', () => {
  for (const isFirst of [true, false])
    it(`gives the key the masked text, when it starts ${isFirst ? 'before' : 'after'} the binding`, async () => {
      const mask = (input) => IMask(input, { mask: '00-00' })
      const { host, control, sent } = inForm('<input name="code">', (element) => {
        if (isFirst) mask(element.firstChild)
        bindAll(element)
      })
      if (!isFirst) mask(control)
      await click(control)
      for (const character of '12x34') await typeText(character).then(settle)
      await expectSoon(() => [host.get('value'), sent()], ['12-34', 'code=12-34'])
    })
})

describe('Shoelace', () => {
  const bindCustom = (element) => element.first('[name]').sync(bindValue('value'))
  const define = (...names) =>
    Promise.all(names.map((name) => import(`/node_modules/@shoelace-style/shoelace/cdn/components/${name}/${name}.js`)))

  for (const when of ['after', 'before'])
    it(`binds an input that is defined ${when} the host, and follows its reset`, async () => {
      const { form, host, sent } = inForm('<sl-input name="a" value="tea"></sl-input>', bindCustom)
      await define('input')
      await expectSoon(() => host.get('value'), 'tea')
      await click(host.firstChild)
      await press('End')
      await typeText('s')
      await expectSoon(() => [host.get('value'), sent()], ['teas', 'a=teas'])
      host.set('value', 'mate')
      expect(sent()).to.equal('a=mate')
      await settle(form.reset())
      expect([host.get('value'), sent()]).to.eql(['tea', 'a=tea'])
    })

  it('binds a checkbox', async () => {
    await define('checkbox')
    const { host, sent } = inForm('<sl-checkbox name="a">Milk</sl-checkbox>', bindCustom)
    await host.firstChild.updateComplete
    await click(host.firstChild)
    await expectSoon(() => [host.get('value'), sent()], [true, 'a=on'])
  })

  it('binds a select, which fires only its own events', async () => {
    await define('select', 'option')
    place('<style>sl-select { width: 200px }</style>')
    const options = '<sl-option value="s">S</sl-option><sl-option value="l">L</sl-option>'
    const { host, sent } = inForm(`<sl-select name="a" value="s">${options}</sl-select>`, bindCustom)
    await expectSoon(() => host.get('value'), 's')
    await host.firstChild.updateComplete
    await host.firstChild.show()
    await click(host.querySelector('[value=l]'))
    await expectSoon(() => [host.get('value'), sent()], ['l', 'a=l'])
  })
})
