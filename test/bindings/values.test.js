import { expect } from 'chai'
import {
  computed,
  createElement,
  dangerouslySetInnerHTML,
  insertTemplate,
  RESET,
  removeElement,
  resync,
  setAttribute,
  setProperty,
  setStyle,
  setText,
  show,
  state,
  toggleAttribute,
  toggleClass,
  toggleState,
  UNSET,
  updateElement,
} from 'uielement'
import { enhance, recordMutations, settle, takeErrors, until } from '../support/dom.js'

const bound = (html, ...bindings) => enhance(html, (element) => element.first(':scope > *').sync(...bindings))

/** Sets the key `value` to each value in turn, and returns the markup after each. */
async function markupAfter(host, ...values) {
  const seen = []
  for (const value of values) {
    host.set('value', value)
    await settle()
    seen.push(host.innerHTML)
  }
  return seen
}

const CASES = [
  ['setText', '<p>a</p>', setText('value'), [0, '<p>0</p>'], ['<i>', '<p>&lt;i&gt;</p>'], [UNSET, '<p>a</p>']],
  ['setText among comments', '<p><!--1--><i>a</i>b<!--2--></p>', setText('value'), ['c', '<p><!--1-->c<!--2--></p>']],
  ['setAttribute', '<p></p>', setAttribute('aria-busy', 'value'), [false, '<p aria-busy="false"></p>']],
  ['setProperty', '<p></p>', setProperty('ariaLabel', 'value'), ['a', '<p aria-label="a"></p>']],
  ['setStyle', '<p style="z-index: 1;"></p>', setStyle('zIndex', 'value'), [2, '<p style="z-index: 2;"></p>']],
  ['a custom property', '<p style=""></p>', setStyle('--Gap', 'value'), [0, '<p style="--Gap: 0;"></p>']],
  [
    'toggleAttribute',
    '<p inert=""></p>',
    toggleAttribute('inert', 'value'),
    [0, '<p></p>'],
    ['yes', '<p inert=""></p>'],
    [UNSET, '<p></p>'],
  ],
  ['toggleClass', '<p class="a"></p>', toggleClass('b', 'value'), [1, '<p class="a b"></p>']],
  ['show', '<p hidden=""></p>', show('value'), [1, '<p></p>']],
  ['dangerouslySetInnerHTML', '<p><i>a</i></p>', dangerouslySetInnerHTML('value'), ['<b>b</b>', '<p><b>b</b></p>']],
  [
    'updateElement',
    '<p></p>',
    updateElement('value', {
      read: (target) => target.dataset.own,
      update: (target, value) => (target.dataset.own = value),
      delete: (target) => delete target.dataset.own,
    }),
    ['a', '<p data-own="a"></p>'],
  ],
]
for (const [name, html, binding, ...steps] of CASES)
  it(`${name} touches nothing at first, writes values, and goes back to the server's after a reconnect`, async () => {
    const host = bound(html, binding)
    const mutations = recordMutations(host)
    await settle()
    expect(mutations()).to.eql([])
    expect(await markupAfter(host, ...steps.map(([value]) => value))).to.eql(steps.map(([, markup]) => markup))
    host.parentNode.append(host)
    expect(await markupAfter(host, RESET)).to.eql([html])
  })

it('reuses a lone text node, and compares with the live DOM', async () => {
  const host = bound('<p>a</p>', setText('value'))
  const node = host.firstChild.firstChild
  await markupAfter(host, 'b')
  node.data = 'c'
  const mutations = recordMutations(host)
  await markupAfter(host, 'c')
  expect([host.firstChild.firstChild === node, mutations()]).to.eql([true, []])
})

it('updates text whose node page translation has replaced', async () => {
  const host = bound('<p>one</p>', setText('value'))
  await markupAfter(host, 'two')
  host.firstChild.innerHTML = '<font><font>zwei</font></font>'
  expect(await markupAfter(host, 'three', RESET)).to.eql(['<p>three</p>', '<p>one</p>'])
})

it("shows the server's content while a function or a memo gives no value", async () => {
  const source = state('a')
  const maybe = () => source.get() || undefined
  const host = bound('<p title="server">server</p>', setText(maybe), setAttribute('title', computed(maybe)))
  await settle()
  source.set('')
  await settle()
  expect(host.innerHTML).to.equal('<p title="server">server</p>')
})

it('takes an async function as a source', async () => {
  const host = bound(
    '<p>wait</p>',
    setText(async (target) => target.localName),
  )
  expect(await until(() => host.textContent !== 'wait' && host.textContent)).to.equal('p')
})

it('logs a throwing source with host and target, and recovers', async () => {
  const source = state(0)
  const host = bound(
    '<p></p>',
    setText(() => source.get() || expect.fail('zero')),
    setAttribute('title', source),
  )
  await settle()
  expect([host.innerHTML, takeErrors()]).to.eql([
    '<p title="0"></p>',
    [`<${host.localName}> AssertionError: zero <p> <${host.localName}>`],
  ])
  source.set(1)
  await settle()
  expect(host.textContent).to.equal('1')
})

it('ends bindings that keep waking each other in one error', async () => {
  const count = state(0)
  bound('<p></p>', updateElement(count, { read: () => null, update: (_, value) => count.set(value + 1) }))
  await settle()
  expect(takeErrors().join()).to.include('CircularDependencyError')
})

it('toggles a custom state on the host', async () => {
  const host = enhance('', (element) => element.self.sync(toggleState('value')))
  const seen = []
  for (const value of [true, false, 1, RESET])
    seen.push((await markupAfter(host, value)) && host.matches(':state(value)'))
  expect(seen).to.eql([true, false, true, false])
})

it('inserts each time the source turns true, and not again on a reconnect', async () => {
  const host = bound(
    '<p></p><template><i></i></template>',
    createElement('b', 'value', { attributes: { title: 't' }, text: '<x>' }),
    insertTemplate('template', 'value', 'afterbegin'),
  )
  await markupAfter(host, 1, 2)
  host.parentNode.append(host)
  await settle()
  expect(host.firstChild.innerHTML).to.equal('<i></i><b title="t">&lt;x&gt;</b>')
  await markupAfter(host, 0, 1)
  expect(host.firstChild.children).to.have.length(4)
})

it('removes the target, and reports a missing template', async () => {
  const host = enhance('<p></p>', (element) => {
    element.first('p').sync(removeElement('value'))
    element.self.sync(insertTemplate('#missing', 'value'))
  })
  expect(await markupAfter(host, false, true)).to.eql(['<p></p>', ''])
  expect(takeErrors().join()).to.include('#missing')
})

it('runs scripts in markup only when allowed, and writes into a shadow root', async () => {
  window.scriptRuns = 0
  const markup = () => '<script>window.scriptRuns++</script><b></b>'
  const host = enhance('<p></p>', (element) => {
    element.all('b').sync(setAttribute('title', () => 'bound'))
    element.first('p').sync(dangerouslySetInnerHTML(markup))
    element.self.sync(dangerouslySetInnerHTML(markup, { shadowRootMode: 'open', allowScripts: true }))
  })
  await settle()
  expect([window.scriptRuns, host.shadowRoot.lastChild.title, host.querySelector('b').title]).to.eql([
    1,
    'bound',
    'bound',
  ])
})

it('writes a value that was changed and changed back within a frame, since the DOM may differ by then', async () => {
  const host = enhance('<input>', (element) => element.first('input').sync(setProperty('value', 'text')), {
    init: () => ({ text: '' }),
  })
  await settle()
  host.firstChild.value = 'typed'
  host.set('text', 'typed')
  host.set('text', '')
  await settle()
  expect(host.firstChild.value).to.equal('')
})

it('compares text with the live DOM, not with what it last wrote', async () => {
  const host = enhance('<b>1</b>', (element) => element.first('b').sync(setText('count')), {
    init: () => ({ count: 2 }),
  })
  await settle()
  host.firstChild.firstChild.data = '3'
  const mutations = recordMutations(host)
  host.set('count', 3)
  await settle()
  expect(mutations()).to.eql([])
  host.firstChild.append('0')
  resync(host)
  expect(host.textContent).to.equal('3')
})

it('does not wake a binding for a write that it made before its own read', async () => {
  const [trigger, scratch] = [state(0), state({})]
  let runs = 0
  const source = () => {
    scratch.set({ runs: ++runs })
    return `${trigger.get()} ${scratch.get().runs}`
  }
  const host = enhance('', (element) => element.self.sync(setText(source)))
  await settle()
  trigger.set(1)
  await settle()
  expect(host.textContent).to.equal('1 2')
})
