// The TypeScript examples, by keyboard, and under axe in each state.
import { expect } from 'chai'
import 'axe-core/axe.min.js'
import { expectSoon, place, settle, until } from '../support/dom.js'
import { load } from '../support/examples.js'
import { click, press, typeText } from '../support/input.js'

async function expectAccessible(root) {
  const { violations } = await axe.run(root)
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`)).to.eql([])
}
const focused = () => document.activeElement.textContent.trim()

it('menu button', async () => {
  const outside = place('<p>outside</p>')
  const { root, find } = await load('menu-button', 'ts')
  const look = () => [focused(), find('button').ariaExpanded, find('ul').hidden]
  find('button').focus()
  for (const [key, item] of [
    ['Enter', 'State'],
    ['ArrowUp', 'Forms'],
    ['ArrowDown', 'State'],
    ['End', 'Forms'],
    ['Home', 'State'],
    ['Escape'],
    ['ArrowDown', 'State'],
    ['b', 'Bindings'],
    ['Escape'],
    [' ', 'State'],
    ['Shift+Tab'],
    ['ArrowUp', 'Forms'],
  ]) {
    await press(key)
    await expectSoon(look, [item ?? 'Guides', `${!!item}`, !item])
  }
  await expectAccessible(root)
  outside.style.cssText = 'position: fixed; right: 0; top: 0'
  await click(outside)
  await expectSoon(() => find('ul').hidden, true)
  await expectAccessible(root)
})

/** Puts an example into a modal dialog, with a button behind it. */
async function inDialog(name) {
  const example = await load(name, 'ts')
  const dialog = place('<dialog><button>After</button></dialog>')
  dialog.prepend(example.root)
  dialog.showModal()
  await settle()
  return { ...example, dialog }
}

it('menu button: Space and Enter choose, Tab leaves, and Escape spares a dialog', async () => {
  const { root, find, dialog } = await inDialog('menu-button')
  const chosen = []
  root.addEventListener(
    'click',
    (event) => event.target.href && [event.preventDefault(), chosen.push(event.target.text)],
  )
  for (const [key, focus] of [
    [' ', 'Guides'],
    ['Enter', 'Guides'],
    ['Escape', 'Guides'],
    ['Tab', 'After'],
  ]) {
    find('button').focus()
    await press('ArrowUp', key)
    await expectSoon(() => [key, focused(), find('ul').hidden, dialog.open], [key, focus, true, true])
  }
  expect(chosen).to.eql(['Forms', 'Forms'])
})

it('combobox: cursor keys, Alt with arrows, Enter, and Escape in a dialog', async () => {
  const { find, texts, dialog } = await inDialog('combobox')
  const look = () => [find('input').value, !find('ul').hidden, texts('[aria-selected=true]').join(), dialog.open]
  find('input').focus()
  await typeText('co')
  await expectSoon(look, ['co', true, '', true])
  for (const [keys, isOpen, active = ''] of [
    ...['ArrowLeft', 'ArrowRight', 'Home', 'End'].map((key) => [['ArrowDown', key], true]),
    [['Enter'], false],
    [['Alt+ArrowDown'], true],
    [['Alt+ArrowUp'], false],
    [['ArrowDown'], true, 'Colombia'],
    [['Escape'], false],
  ]) {
    await press(...keys)
    await settle()
    await expectSoon(() => [keys, look()], [keys, ['co', isOpen, active, true]])
  }
  await press('Escape')
  await expectSoon(look, ['', false, '', true])
  await press('Escape')
  await expectSoon(() => dialog.open, false)
})

it('combobox', async () => {
  const { root, find, texts } = await load('combobox', 'ts')
  const input = find('input')
  const active = () => document.getElementById(input.getAttribute('aria-activedescendant'))?.textContent
  input.focus()
  await typeText('co')
  await expectSoon(() => [texts('li, p'), input.ariaExpanded], [['Colombia', 'Costa Rica', '2 found.'], 'true'])
  for (const [key, name] of [
    ['ArrowUp', 'Costa Rica'],
    ['ArrowDown', 'Colombia'],
    ['ArrowDown', 'Costa Rica'],
  ]) {
    await press(key)
    await expectSoon(() => [active(), texts('[aria-selected=true]')], [name, [name]])
  }
  await expectAccessible(root)
  await press('Enter')
  await expectSoon(() => [input.value, find('ul').hidden, active()], ['Costa Rica', true, undefined])
  await press('Escape')
  await expectSoon(() => input.value, '')
  await typeText('ken')
  await until(() => texts('li').join() === 'Kenya')
  await click(find('li'))
  await expectSoon(() => [input.value, document.activeElement === input], ['Kenya', true])
  await expectAccessible(root)
})

it('table', async () => {
  const { root, find, texts } = await load('table', 'ts')
  const origins = () => texts('td:first-child')
  find('th:last-child button').focus()
  await press('Enter')
  await expectSoon(() => [origins(), texts('[aria-sort=ascending]')], [['Peru', 'Kenya', 'Brazil'], ['Bags']])
  await press(' ')
  find('input').focus()
  await typeText('li')
  await expectSoon(() => [origins(), texts('span')], [['Kenya', 'Peru'], ['2']])
  await expectAccessible(root)
  await press('Backspace', 'Backspace')
  await expectSoon(origins, ['Brazil', 'Kenya', 'Peru'])
  expect(localStorage.getItem('beans-sort')).to.equal('{"column":2,"direction":"descending"}')
  localStorage.clear()
})

it('nested form', async () => {
  const { root, find, texts } = await load('nested-form', 'ts')
  const sent = () => [...new FormData(find('form'))].map((entry) => entry.join('=').replace(/\d{13}/, '1'))
  find('.add').focus()
  await press('Enter')
  await typeText('Peru')
  await press('Tab', 'ArrowUp', 'ArrowUp')
  await expectSoon(
    () => [sent(), texts('span')],
    [['lines[0][bean]=Kenya', 'lines[0][bags]=2', 'lines[1][bean]=Peru', 'lines[1][bags]=3'], ['5']],
  )
  await expectAccessible(root)
  find('li button').focus()
  await press('Enter')
  await expectSoon(
    () => [sent(), focused(), find('li button').ariaLabel],
    [['lines[1][bean]=Peru', 'lines[1][bags]=3'], 'Add a line', 'Remove line 1'],
  )
})

it('confirm dialog', async () => {
  const { root, find } = await load('confirm', 'ts')
  find('input').value = 'Whole beans'
  find('[data-confirm]').focus()
  for (const [keys, note] of [
    [['Escape'], 'Whole beans'],
    [['Enter'], 'Whole beans'],
    [['Tab', 'Enter'], 'Grind it fine'],
  ]) {
    await press('Enter')
    await expectSoon(() => [find('dialog').matches(':modal'), focused()], [true, 'Keep them'])
    await expectAccessible(root)
    await press(...keys)
    await expectSoon(() => [root.get('open'), focused(), find('input').value], [false, 'Discard changes', note])
    await settle()
  }
})
