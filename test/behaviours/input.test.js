// The behaviours that follow keys and the pointer, under real input.
import { expect } from 'chai'
import { bindOpen, flushUpdates, onKey, onOutside, resync, show, state } from 'uielement'
import { enhance, expectSoon, place, settle, takeErrors, until } from '../support/dom.js'
import { click, doubleClick, drag, press, typeText } from '../support/input.js'

describe('onKey', () => {
  function listening(keys, options) {
    const seen = []
    const listener = (event) => [event.preventDefault(), seen.push(event.key)]
    const host = enhance('<input>', (element) => element.first('input').sync(onKey(keys, listener, options)))
    host.firstChild.focus()
    return { host, seen }
  }

  it('matches modifiers exactly, letters in either case, and signs that need Shift', async () => {
    const { seen } = listening(['Escape', 'Shift+Enter', 'Mod+Y', 'Space', '?'])
    await press('Shift+Escape', 'Escape', 'Enter', 'Shift+Enter', 'y', 'Control+y', ' ')
    await typeText('?')
    await expectSoon(() => seen, ['Escape', 'Enter', 'y', ' ', '?'])
  })

  // No driver can switch the keyboard's layout, so these events are made by hand.
  it('goes by the place of a key only where the character is no Latin letter, or a modifier has changed it', () => {
    const { host, seen } = listening(['Control+k', 'Alt+p', 'Shift+1', 'z'])
    for (const event of [
      { key: 'л', code: 'KeyK', ctrlKey: true },
      { key: 'π', code: 'KeyP', altKey: true },
      { key: '!', code: 'Digit1', shiftKey: true },
      { key: 'y', code: 'KeyZ' },
      { key: 'z', code: 'KeyY' },
    ])
      host.firstChild.dispatchEvent(new KeyboardEvent('keydown', event))
    expect(seen).to.eql(['л', 'π', '!', 'z'])
  })

  it('knows Esc, and spends once for good, whatever is swapped', async () => {
    const { host, seen } = listening('Esc', { once: true })
    await press('Escape')
    await settle((host.innerHTML = '<input>'))
    host.firstChild.focus()
    await press('Escape', 'x')
    await expectSoon(() => [host.firstChild.value, seen], ['x', ['Escape']])
  })

  it('counts only matching keys for once, and is silent during composition and after removal', async () => {
    const { host, seen } = listening('a', { once: true })
    host.firstChild.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', isComposing: true }))
    expect(seen).to.eql([])
    await press('b', 'a', 'a')
    const later = listening('a', { target: window })
    later.host.remove()
    await press('a')
    expect([seen, later.seen]).to.eql([['a'], []])
  })

  it('names an unknown modifier', () => {
    const { host } = listening('Hyper+a')
    expect(takeErrors().join()).to.include(host.localName).and.include('Hyper')
  })
})

describe('onOutside', () => {
  it('hears a click outside, even a stopped one, and no drag across the edge or click inside', async () => {
    let calls = 0
    const host = enhance('<p>inside</p><button>gone</button>', (element) => element.self.sync(onOutside(() => calls++)))
    const outside = place('<p style="user-select: none">outside</p>')
    host.style.userSelect = host.style.webkitUserSelect = 'none'
    host.lastChild.addEventListener('click', (event) => event.target.remove())
    outside.addEventListener('click', (event) => event.stopPropagation())
    await click(host.lastChild)
    await drag(host.firstChild, outside)
    await drag(outside, host.firstChild)
    const before = calls
    await click(outside)
    await expectSoon(() => [before, calls], [0, 1])
  })

  it('leaves out what it ignores and what a script passes on, and counts a disabled control', async () => {
    const seen = []
    const host = enhance(
      '<p>inside</p><button class="toggle">a</button><button disabled>b</button><i>c</i>',
      (element) => {
        element.first('p').sync(onOutside((event) => seen.push(event.target.textContent), { ignore: '.toggle' }))
        element.first('p').on('click', () => element.lastChild.click())
      },
    )
    for (const child of host.children) await click(child)
    await expectSoon(() => seen, ['b', 'c'])
  })

  it('counts a click on a label outside once, although its control is inside', async () => {
    let calls = 0
    const host = enhance('<p><input id="inner" type="checkbox"></p><label for="inner">Label</label>', (element) =>
      element.first('p').sync(onOutside(() => calls++)),
    )
    await click(host.lastChild)
    await expectSoon(() => [host.querySelector('input').checked, calls], [true, 1])
  })

  it("takes a modal dialog's backdrop for outside, and its padding for inside", async () => {
    let calls = 0
    const host = enhance('<p>behind</p><dialog style="padding: 30px"></dialog>', (element) =>
      element.first('dialog').sync(onOutside(() => calls++)),
    )
    host.lastChild.showModal()
    await click(host.lastChild)
    const before = calls
    await click(host.firstChild)
    await expectSoon(() => [before, calls], [0, 1])
  })

  it('leaves a dialog open that the first click of a double click has opened', async () => {
    const details = []
    const host = enhance('<button>open</button><dialog>text</dialog>', (element) => {
      element.first('button').on('click', () => [element.set('open', true), flushUpdates()])
      element.self.on('click', (event) => details.push(`${event.target.localName} ${event.detail}`))
      element.first('dialog').sync(
        bindOpen('open'),
        onOutside(() => element.set('open', false)),
      )
    })
    await doubleClick(host.firstChild).then(settle)
    expect([details, host.lastChild.open]).to.eql([['button 1', 'dialog 2'], true])
  })

  for (const type of ['click', 'pointerdown'])
    it(`is not fooled by the ${type} that reveals the target`, async () => {
      const host = enhance('<button>open</button><p hidden>menu</p>', (element) => {
        element.first('button').on(type, () => element.set('open', true))
        element.first('p').sync(
          show('open'),
          onOutside(() => element.set('open', false)),
        )
      })
      const outside = place('<p>outside</p>')
      await click(host.firstChild).then(settle)
      expect(host.get('open')).to.equal(true)
      await click(outside)
      await expectSoon(() => host.get('open'), false)
    })
})

describe('bindOpen', () => {
  const bound = (html, ...inputs) =>
    enhance(html, (element) => element.first(':scope > *').sync(bindOpen(...(inputs.length ? inputs : ['open']))), {
      init: () => ({ open: false }),
    })

  for (const [html, selector] of [
    ['<dialog><button>a</button></dialog>', ':modal'],
    ['<div popover><button autofocus>a</button></div>', ':popover-open'],
  ])
    it(`opens ${selector}, hears Escape, and opens again`, async () => {
      const host = bound(html)
      for (const _ of [1, 2]) {
        await settle(host.set('open', true))
        expect(host.firstChild.matches(selector)).to.equal(true)
        await press('Escape')
        await expectSoon(() => [host.get('open'), host.firstChild.matches(selector)], [false, false])
      }
    })

  it('hears a form that closes its dialog', async () => {
    const host = bound('<dialog><form method="dialog"><button>a</button></form></dialog>')
    await settle(host.set('open', true))
    await click(host.querySelector('button'))
    await expectSoon(() => [host.get('open'), host.firstChild.open], [false, false])
  })

  it("starts from the server's state under a blank init, and follows a summary", async () => {
    const host = bound('<details open><summary>a</summary></details>')
    await settle()
    expect([host.get('open'), host.firstChild.open]).to.eql([true, true])
    await click(host.querySelector('summary'))
    await expectSoon(() => host.get('open'), false)
  })

  it('binds a state to a dialog that is not modal, and lets a set outrank a late event', async () => {
    const isOpen = state(true)
    const dialog = bound('<dialog></dialog>', isOpen, { modal: false }).firstChild
    await settle()
    expect([dialog.open, dialog.matches(':modal')]).to.eql([true, false])
    isOpen.set(false)
    await settle()
    isOpen.set(true)
    await settle().then(settle)
    expect([dialog.open, isOpen.get()]).to.eql([true, true])
  })

  it('names a target that cannot open', () => {
    const host = bound('<p></p>')
    expect(takeErrors().join()).to.include(host.localName).and.include('got <p>')
  })
})

it('fires onKey for a modifier by itself', async () => {
  const seen = []
  const host = enhance('<input>', (element) =>
    element.self.sync(onKey(['Shift', 'Ctrl'], (event) => seen.push(event.key))),
  )
  host.firstChild.focus()
  await press('Shift+Home', 'Control+Home')
  await expectSoon(() => seen, ['Shift', 'Control'])
})

it('takes a click in an iframe for an outside one, unless that is inside or ignored', async () => {
  const seen = []
  const frame = (name) => `<iframe class="${name}" srcdoc="${name}" width="100" height="60"></iframe>`
  const host = enhance(`<p><input>${frame('inside')}</p>${frame('ignored')}${frame('outside')}`, (element) =>
    element
      .first('p')
      .sync(
        onOutside((event) => seen.push([event instanceof MouseEvent, event.target.className]), { ignore: '.ignored' }),
      ),
  )
  for (const iframe of host.querySelectorAll('iframe')) {
    await until(() => iframe.contentDocument.body?.textContent)
    await click(host.querySelector('input'))
    await click(iframe)
    await until(() => document.activeElement === iframe).then(settle)
  }
  await expectSoon(() => seen, [[true, 'outside']])
  await click(host.querySelector('input'))
})

it('keeps a details closed that the user closes just before a resync, but not for a click on a button in its summary', async () => {
  const host = enhance('<details><summary><button></button></summary></details>', (element) =>
    element.first('details').sync(bindOpen('open')),
  )
  const details = host.firstChild
  await settle(host.set('open', true))
  for (const [selector, isOpen] of [
    ['button', true],
    ['summary', false],
  ]) {
    await settle()
    host.querySelector(selector).click()
    resync(host)
    expect([host.get('open'), details.open]).to.eql([isOpen, isOpen])
  }
})
