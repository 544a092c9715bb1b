import { expect } from 'chai'
import { rovingFocus } from 'uielement'
import { enhance, expectSoon, settle, takeErrors } from '../support/dom.js'
import { press } from '../support/input.js'

const BUTTONS = '<button>Add</button><button disabled>Bold</button><button>Copy</button><button>Cut</button>'

async function toolbar(attributes = '', options = undefined, content = BUTTONS) {
  const host = enhance(`<div ${attributes}>${content}</div><button>After</button>`, (element) =>
    element.first('div').sync(rovingFocus('button, input', options)),
  )
  await settle()
  host.querySelector('button').focus()
  return {
    bar: host.firstChild,
    stops: () => [...host.querySelectorAll('[tabindex="0"]')].map((item) => item.textContent),
  }
}

async function expectWalk(...steps) {
  for (const [key, name] of steps) {
    await press(key)
    await expectSoon(() => [key, document.activeElement.textContent], [key, name])
  }
}

it('wraps, skips what is disabled, goes to the ends, and is one tab stop', async () => {
  const { stops } = await toolbar()
  await expectWalk(['ArrowRight', 'Copy'], ['End', 'Cut'], ['ArrowDown', 'Add'], ['ArrowUp', 'Cut'], ['Home', 'Add'])
  await expectWalk(['ArrowRight', 'Copy'], ['Tab', 'After'], ['Shift+Tab', 'Copy'])
  expect(stops()).to.eql(['Copy'])
})

it('turns round for right-to-left text, and leaves other keys alone', async () => {
  await toolbar('dir="rtl"', { orientation: 'horizontal' })
  await expectWalk(['ArrowDown', 'Add'], ['c', 'Add'], ['Shift+ArrowLeft', 'Add'], ['ArrowLeft', 'Copy'])
})

it('takes its orientation from the role', async () => {
  await toolbar('role="menu"')
  await expectWalk(['ArrowRight', 'Add'], ['ArrowDown', 'Copy'])
})

it('goes to the next item that starts with a typed letter', async () => {
  await toolbar('', { typeAhead: true })
  await expectWalk(['c', 'Copy'], ['c', 'Cut'], ['c', 'Copy'])
})

it('leaves the arrows to a text field', async () => {
  await toolbar('', undefined, '<button>Add</button><input>')
  await expectWalk(['ArrowRight', ''], ['ArrowLeft', ''])
})

it('moves the tab stop on when its item is disabled or leaves', async () => {
  const { bar, stops } = await toolbar()
  bar.nextSibling.focus()
  await settle((bar.firstChild.disabled = true))
  expect(stops()).to.eql(['Copy'])
  await settle(bar.children[2].remove())
  expect(stops()).to.eql(['Cut'])
})

it('reports an unknown orientation', async () => {
  await toolbar('', { orientation: 'sideways' })
  expect(takeErrors().join()).to.include('"sideways"')
})
