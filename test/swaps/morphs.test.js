// Handing keys back, and morphs that nobody announces.
import { expect } from 'chai'
import { Idiomorph } from 'idiomorph'
import {
  bindOpen,
  bindValue,
  createElement,
  onSwap,
  repeat,
  resync,
  setText,
  toggleClass,
  UIFormElement,
} from 'uielement'
import { html, RenderElement } from 'uielement/render'
import { enhance, expectWarnings, place, settle, uniqueTag } from '../support/dom.js'
import { inForm } from '../support/forms.js'
import { LIBRARY, openPage } from '../support/pages.js'

const morphInside = (element, markup) => [
  Idiomorph.morph(element, markup, { morphStyle: 'innerHTML' }),
  resync(element),
]
const frames = () => settle().then(() => new Promise(requestAnimationFrame))

function submit(form) {
  form.addEventListener('submit', (event) => event.preventDefault())
  form.requestSubmit()
}

describe('after a submit', () => {
  it('changes nothing while no new field comes', async () => {
    const { form, host, sent } = inForm('<input name="a" value="server"><p></p>')
    host.set('value', 'mine')
    submit(form)
    await settle((host.lastChild.innerHTML = '<b>Saved</b>'))
    await settle(form.append(host))
    await settle(resync())
    expect([host.get('value'), sent()]).to.eql(['mine', 'a=mine'])
  })

  it('keeps the ticks of a group when more boxes arrive', async () => {
    const box = (value) => `<input type="checkbox" name="a[]" value="${value}">`
    const { form, host, control } = inForm(box(1))
    control.click()
    submit(form)
    await settle(host.insertAdjacentHTML('beforeend', box(2)))
    expect(host.get('value')).to.eql(['1'])
  })

  it('lets the answer correct the value of a form element', async () => {
    const tag = uniqueTag()
    class Field extends UIFormElement {
      connectedCallback() {
        this.first('b').sync(setText('value'))
      }
    }
    Field.define(tag)
    const form = place(`<form><${tag} name="a"><b>one</b></${tag}></form>`)
    await settle((form.firstChild.value = 'mine'))
    submit(form)
    morphInside(form.firstChild, '<b>corrected</b>')
    expect(new FormData(form).get('a')).to.equal('corrected')
  })
})

it('takes neither a swap elsewhere nor a move for a reason to let the server win', async () => {
  const { form, host, sent } = inForm('<p data-ui-server-wins><input name="a"></p><p></p>')
  await settle((host.firstChild.innerHTML = '<input name="a">'))
  host.set('value', 'mine')
  await settle((host.lastChild.innerHTML = '<b></b>'))
  await settle(form.append(host))
  await settle(resync())
  expect(sent()).to.equal('a=mine')
})

it('unticks a lone box whose value a morph changes', async () => {
  const { host, control, sent } = inForm('<input type="checkbox" name="a" value="1">')
  await settle(control.click())
  control.value = '2'
  resync(host)
  expect([sent(), host.get('value')]).to.eql(['', false])
})

it('inserts nothing again on a resync with no morph, or after other code has removed it', async () => {
  const host = enhance('<p></p>', (element) =>
    element.first('p').sync(createElement('b', () => true, { text: 'made' })),
  )
  await settle()
  await settle((host.querySelector('b').title = 'changed'))
  resync(host)
  const before = host.textContent
  await settle(host.querySelector('b').remove())
  resync(host)
  expect([before, host.textContent]).to.eql(['made', ''])
})

it('moves the focus along when a morph gives the focused row another key', async () => {
  const rows = [...'ab'].map((key) => `<li data-key="${key}"><button>${key}</button></li>`).join('')
  const host = enhance(`<ul>${rows}</ul>`, (element) => element.first('ul').sync(repeat(() => [...'ba'])))
  await settle()
  host.querySelector('button').focus()
  morphInside(host.firstChild, rows)
  expect([host.textContent, document.activeElement.textContent]).to.eql(['ba', 'b'])
})

it('gives no focus back that the user took away', async () => {
  const host = enhance('<input>', (element) => element.first('input').sync(bindValue('value')))
  host.firstChild.focus()
  host.firstChild.blur()
  morphInside(host, '<input>')
  expect(document.activeElement.localName).to.equal('body')
})

it('keeps a dialog modal when its host moves, and leaves one alone that the page came with', async () => {
  const connect = (element) => element.first('dialog').sync(bindOpen('open'))
  const [moved, served] = [enhance('<dialog></dialog>', connect), enhance('<dialog open></dialog>', connect)]
  await settle(moved.set('open', true))
  await settle(moved.parentNode.append(moved))
  expect([moved, served].map((host) => host.firstChild.matches(':modal'))).to.eql([true, false])
})

it('frees the page when a morph takes open from a modal dialog that nothing binds', () => {
  const box = place('<div><dialog></dialog></div>')
  box.firstChild.showModal()
  morphInside(box, '<dialog></dialog>')
  expect(box.firstChild.matches(':modal')).to.equal(false)
})

it("takes a RenderElement's new slots from a morph of its children", async () => {
  const tag = uniqueTag()
  ;(class extends RenderElement {
    render() {
      return html`<p>(${this.slots.default})</p>`
    }
  }).define(tag)
  const host = place(`<${tag}><p>old</p></${tag}>`)
  await settle()
  morphInside(host, '<p>new</p>')
  expect(host.textContent).to.equal('(new)')
})

it('takes no translation for content or for a swap', async () => {
  let swaps = 0
  const host = enhance('<b>one</b>', (element) =>
    element.first('b').sync(
      setText('word'),
      onSwap(() => swaps++),
    ),
  )
  await settle()
  await settle((host.firstChild.innerHTML = '<font>eins</font>'))
  const before = swaps
  resync(host)
  expect([host.get('word'), before]).to.eql(['one', 0])
})

it('warns when an unheard morph undoes a set key, and not when resync follows', async () => {
  const host = enhance('<b>server</b>', (element) => element.first('b').sync(toggleClass('picked')))
  await settle(host.set('picked', true))
  await frames(morphInside(host, '<b>server</b>'))
  expectWarnings()
  await frames(Idiomorph.morph(host.firstChild, '<b>server</b>'))
  expectWarnings('unheard-write')
})

it('warns of htmx 4 without followSwaps', async () => {
  const page = await openPage(`${LIBRARY}<script src="/node_modules/htmx4/dist/htmx.js"></script><x-part></x-part>`)
  page.console.warn = console.warn
  ;(class extends page.ui.UIElement {}).define('x-part')
  await page.htmx.swap({ target: page.document.querySelector('x-part'), text: '<b></b>', swap: 'innerHTML' })
  expectWarnings('unfollowed-swap')
})
