// One list of promises, held against each library that swaps or morphs.
import { expect } from 'chai'
import { nextTask, uniqueTag, until } from '../../support/dom.js'
import { LIBRARY, openPage } from '../../support/pages.js'
import { SWAPPERS } from '../../support/swappers.js'

const rows = (keys, content = '') => [...keys].map((key) => `<li data-key="${key}">${key}${content}</li>`).join('')
const keysIn = (list) => [...list.children].map((row) => row.dataset.key).join('')
const comment = (_, more = '') => `<form ${more}><textarea id="note" name="note"></textarea></form>`
const bindNote = (host, ui) => host.first('textarea').sync(ui.bindValue('note'))
const readNote = ({ host, find }) => [host.get('note'), find('textarea').value]

function typeInto(control, text) {
  control.focus()
  control.ownerDocument.execCommand('insertText', false, text)
}

function submit(form) {
  form.addEventListener('submit', (event) => event.preventDefault())
  form.requestSubmit()
}

// `html` is what the server sends: version 1 at first, and 2 after the client has acted.
const PROMISES = {
  'an unset key follows, and a set one keeps its attribute': {
    html: (version) => `<button id="send">${version}</button>`,
    connect: (host, ui) => host.first('button').sync(ui.setText('label'), ui.toggleAttribute('disabled')),
    act: ({ host }) => host.set('disabled', true),
    read: ({ host, find }) => [host.get('label'), find('button').disabled],
    expected: ['2', true],
  },
  'typed text stays': {
    html: comment,
    connect: bindNote,
    act: ({ find }) => typeInto(find('textarea'), 'typed'),
    read: readNote,
    expected: ['typed', 'typed'],
  },
  'the answer to a submit empties the field': {
    replacesTyping: true,
    html: comment,
    connect: bindNote,
    act: ({ find }) => [typeInto(find('textarea'), 'typed'), submit(find('form'))],
    read: readNote,
    expected: ['', ''],
  },
  'what is typed after the submit stays': {
    html: comment,
    connect: bindNote,
    act: ({ find }) => [typeInto(find('textarea'), 'one'), submit(find('form')), typeInto(find('textarea'), ' two')],
    read: readNote,
    expected: ['one two', 'one two'],
  },
  'data-ui-server-wins overrules typing and a set, with the same content as before': {
    replacesTyping: true,
    html: (version) => `${comment(version, 'data-ui-server-wins')}<p data-ui-server-wins>Taken</p><b>server</b>`,
    connect: (host, ui) => [
      bindNote(host, ui),
      host.first('p').sync(ui.setText('error')),
      host.first('b').sync(ui.setText('own')),
    ],
    act: ({ host, find }) => [typeInto(find('textarea'), 'typed'), host.set('error', ''), host.set('own', 'mine')],
    read: (context) => [...readNote(context), context.host.get('error'), context.host.textContent],
    expected: ['', '', 'Taken', 'Takenmine'],
  },
  'onSwap runs once, when the key has the content': {
    html: (version) => `<b id="word">${version}</b><p></p>`,
    connect(host, ui) {
      host.heard = []
      host.first('b').sync(ui.setText('word'))
      host.first('p').sync(ui.createElement('i', () => true))
      host.self.sync(ui.onSwap(() => host.heard.push(host.get('word')) && host.append(document.createElement('u'))))
    },
    read: ({ host }) => [...host.heard],
    expected: ['2'],
  },
  'a modal dialog stays modal, and frees the page when it is closed': {
    html: (version) => `<dialog id="ask">${version}</dialog>`,
    connect: (host, ui) => host.first('dialog').sync(ui.bindOpen('asking')),
    act: ({ host }) => host.set('asking', true),
    read({ host, find, page }) {
      const wasModal = find('dialog').matches('[open]:modal')
      page.ui.flushUpdates(host.set('asking', false))
      return [wasModal, find('dialog').matches('[open], :modal')]
    },
    expected: [true, false],
  },
  'a dialog that the server opens is modal': {
    html: (version) => `<dialog id="ask" ${version > 1 ? 'open' : ''}></dialog>`,
    connect: (host, ui) => host.first('dialog').sync(ui.bindOpen('asking')),
    read: ({ host, find }) => [host.get('asking'), find('dialog').matches(':modal')],
    expected: [true, true],
  },
  'what was inserted is there once, beside what the server adds': {
    html: (version) => `<section id="more">${version > 1 ? '<p>server </p>' : ''}</section>`,
    connect: (host, ui) => host.first('section').sync(ui.createElement('p', 'opened', { text: 'made' })),
    act: ({ host }) => host.set('opened', true),
    read: ({ find }) => find('section').textContent,
    expected: 'server made',
  },
  'rows stay sorted, filtered and added': {
    html: () => `<ul id="list">${rows('abc')}</ul><template><li></li></template>`,
    connect: (host, ui) => host.first('ul').sync(ui.repeat('keys', { template: 'template' })),
    act: ({ host }) => host.set('keys', [...'cza']),
    read: ({ find }) => [keysIn(find('ul')), find('ul').textContent],
    expected: ['cza', 'ca'],
  },
  'no transition plays again': {
    html: () => '<p id="hint">Hint</p>',
    connect: (host, ui) => host.first('p').sync(ui.transition('fade', 'open')),
    async act({ host, find, page }) {
      page.ui.flushUpdates(host.set('open', false))
      for (const animation of find('p').getAnimations()) animation.finish()
    },
    read: ({ find }) => [find('p').hidden, find('p').classList.contains('fade-leave')],
    expected: [true, false],
  },
  'changed ui-* attributes are read again': {
    html: (version) => `<p id="lamp" ui-text="${version > 1 ? 'second' : 'first'}"></p>`,
    connect: (host, ui) => ui.autoEffects(host),
    act: ({ host }) => [host.set('first', 'one'), host.set('second', 'two')],
    read: ({ host }) => host.textContent,
    expected: 'two',
  },
  'a box with another value is not ticked for the old one': {
    html: (version) =>
      `<input type="checkbox" name="id[]" value="${version}"><input type="checkbox" name="id[]" value="9">`,
    connect: (host, ui) => host.all('input').sync(ui.bindValue('ids')),
    act: ({ find }) => find('input').click(),
    read: ({ find }) => find('input').checked,
    expected: false,
  },
  'htmx knows a new row that was filtered out as it came': {
    html: (version) =>
      `<ul id="list">${rows(`a${version}`, '<button hx-on:click="this.textContent = 7"></button>')}</ul>`,
    connect: (host, ui) => host.first('ul').sync(ui.repeat(() => (host.get('all') ? ['a', '2'] : ['a']))),
    read({ host, find, page }) {
      page.ui.flushUpdates(host.set('all', true))
      find('[data-key="2"] button').click()
      return find('[data-key="2"]').textContent
    },
    needsHtmx: true,
    expected: '27',
  },
  'focus and caret stay through a morph': {
    needsMorph: true,
    html: () => '<input name="note" value="server">',
    connect: (host, ui) => host.first('input').sync(ui.bindValue('note')),
    act: ({ find }) => [
      find('input').select(),
      typeInto(find('input'), 'typed'),
      find('input').setSelectionRange(2, 4),
    ],
    read: ({ find, page }) => [
      page.document.activeElement.name,
      find('input').value.length,
      find('input').selectionStart,
      find('input').selectionEnd,
    ],
    expected: ['note', 5, 2, 4],
  },
  'focus stays in a row that the client made, with its text, through a morph': {
    needsMorph: true,
    html: () => `<ul id="list">${rows('a')}</ul><template><li><input></li></template>`,
    connect: (host, ui) => host.first('ul').sync(ui.repeat('keys', { template: 'template' })),
    act: ({ host, find, page }) => [page.ui.flushUpdates(host.set('keys', [...'az'])), typeInto(find('input'), 'mine')],
    read: ({ page }) => [page.document.activeElement.value, page.document.activeElement.parentNode.dataset.key],
    expected: ['mine', 'z'],
  },
}

for (const [name, swapper] of Object.entries(SWAPPERS))
  describe(name, () => {
    const head = `<head>${LIBRARY}<script>ui.followSwaps(); var problems = []; console.warn = console.error = (...parts) => problems.push(parts.join(' '))</script>
      ${swapper.head}<style>@keyframes out { to { opacity: 0 } } .fade-leave { animation: out 99s }</style></head>`
    const pageWith = (content) => `${head}<body><main id="stage" hx-ext="morph">${content}</main>`
    let page
    before(async () => {
      page = await openPage(pageWith(''), { isKept: true })
    })
    after(() => page.frameElement.remove())
    const find = (selector) => page.document.querySelector(selector)
    const rest = () => nextTask().then(page.ui.whenUpdated).then(nextTask)

    for (const [title, { html, connect, act, read, expected, ...traits }] of Object.entries(PROMISES))
      if (
        (swapper.isMorph || !traits.needsMorph) &&
        (!traits.needsHtmx || (name.startsWith('htmx') && !swapper.isMorph))
      )
        it(title, async () => {
          const [tag, partTag] = [uniqueTag(), swapper.part ?? 'div']
          const markup = (version) => {
            const part = `<${partTag} id="part">${html(version)}</${partTag}>`
            const host = `<${tag} id="host">${part}</${tag}>`
            return { inner: html(version), part, host, page: pageWith(host) }
          }
          class Subject extends page.ui.UIElement {
            connectedCallback() {
              connect(this, page.ui)
            }
          }
          Subject.define(tag)
          find('#stage').innerHTML = markup(1).host
          const context = { page, find, host: find('#host') }
          await rest()
          await act?.(context)
          if (traits.replacesTyping && swapper.sparesFocusedField) page.document.activeElement.blur()
          await rest()
          await swapper.swap(page, markup(2))
          await rest()
          await until(() => find('#host') === context.host, 1000)
          expect([read(context), page.problems.splice(0).join()]).to.eql([expected, ''])
        })
  })
