import { expect } from 'chai'
import { counter, defineElement, expectWarnings, nextTask, place, settle, uniqueTag, until } from '../support/dom.js'
import { LIBRARY, openPage, openStream } from '../support/pages.js'

/** Defines an element that logs its id and text as it connects. */
const DEFINITION = `window.log = []; (class extends ui.UIElement {
  connectedCallback() { log.push(this.id + ':' + ((this.shadowRoot ?? this).querySelector('b')?.textContent ?? '')) }
  disconnectedCallback() { log.push('gone') }
}).define('text-log')`
const DEFINE = `<script>${DEFINITION}</script>`
const logOf = async ({ window }) => nextTask().then(() => [...window.log])

for (const when of ['before', 'inside', 'during a pause in'])
  it(`waits for streamed children when defined ${when} the markup, and not for the end of the page`, async () => {
    const stream = await openStream(
      `${when === 'before' ? DEFINE : ''}<main><text-log id="a">${when === 'inside' ? DEFINE : ''}<b>12`,
      '12',
    )
    if (when.startsWith('during')) stream.window.eval(DEFINITION)
    await stream.send('34</b><i>more', 'more')
    expect(await logOf(stream)).to.eql([])
    await stream.send('</i></text-log></main><p>next', 'next')
    expect([await logOf(stream), stream.window.document.readyState]).to.eql([['a:1234'], 'loading'])
    await stream.end()
  })

it('connects an element that is the last thing on the page', async () => {
  const stream = await openStream(`${DEFINE}<text-log id="a"><b>first`, 'first')
  await stream.end(' last</b></text-log>')
  expect(await logOf(stream)).to.eql(['a:first last'])
})

it('is not misled by what scripts append to the body meanwhile', async () => {
  const toast = "<script>document.body.append(document.createElement('aside'))</script>"
  const stream = await openStream(`${DEFINE}<main>${toast}<text-log id="a">${toast}<b>12`, '12')
  expect(await logOf(stream)).to.eql([])
  await stream.send('34</b></text-log><p>next', 'next')
  expect(await logOf(stream)).to.eql(['a:1234'])
  await stream.end()
})

it('connects before the script behind it runs, and at once when a script inserts it', async () => {
  const insert = `document.body.insertAdjacentHTML('beforeend', '<text-log id="b"><b>2</b></text-log>')
    document.body.append(Object.assign(document.createElement('text-log'), { id: 'c' }))`
  const page = await openPage(
    `${LIBRARY}${DEFINE}<text-log id="a"><b>1</b></text-log><script>${insert}; log.push('script')</script>`,
  )
  expect([...page.log]).to.eql(['a:1', 'b:2', 'c:', 'script'])
})

it('runs neither callback for an element that is removed while it waits', async () => {
  const stream = await openStream(`${DEFINE}<text-log id="a"><b>12`, '12')
  stream.window.document.querySelector('text-log').remove()
  await stream.end('</b></text-log><p></p>')
  expect(await logOf(stream)).to.eql([])
})

it('waits for a declarative shadow root, and for elements inside one', async () => {
  const stream = await openStream(
    `${DEFINE}<text-log id="outer" title="sent"><template shadowrootmode="open"><text-log id="inner"><b>12`,
    'sent',
  )
  await until(() => stream.window.document.querySelector('text-log').shadowRoot?.textContent)
  expect(await logOf(stream)).to.eql([])
  await stream.send('34</b></text-log><hr></template></text-log><p>next', 'next')
  expect(await logOf(stream)).to.have.members(['outer:1234', 'inner:1234'])
  await stream.end()
})

it('serves a context while the provider is still streaming', async () => {
  const script = `(class extends ui.UIElement { static observedAttributes = ['unit']; static providedContexts = ['unit'] }).define('unit-page')
    ;(class extends ui.UIElement { static consumedContexts = ['unit']; connectedCallback() { this.append(this.get('unit')) } }).define('unit-text')`
  const stream = await openStream(`<script>${script}</script><unit-page unit="km"><unit-text>5</unit-text><p>`, '5km')
  expect(stream.window.document.querySelector('unit-text').textContent).to.equal('5km')
  await stream.end()
})

const MAKERS = {
  innerHTML: (box, html) => box.insertAdjacentHTML('beforeend', html),
  'a template clone': (box, html) =>
    box.append(Object.assign(document.createElement('template'), { innerHTML: html }).content.cloneNode(true)),
  'createElement, filled after insertion': (box, html, tag) => {
    box.appendChild(document.createElement(tag)).innerHTML = html.replace(/<\/?test[^>]*>/g, '')
  },
}
for (const [name, make] of Object.entries(MAKERS))
  for (const isDefinedFirst of [true, false])
    it(`enhances an element from ${name}, defined ${isDefinedFirst ? 'before' : 'after'}`, async () => {
      const [tag, box] = [uniqueTag(), place('<div></div>')]
      const define = () => defineElement(counter[0], { ...counter[1], tag })
      if (isDefinedFirst) define()
      make(box, `<${tag}><button></button><b>4</b></${tag}>`, tag)
      if (!isDefinedFirst) define()
      await settle()
      box.querySelector('button').click()
      await settle()
      expect(box.textContent).to.equal('5')
      expectWarnings(...(isDefinedFirst && name.startsWith('createElement') ? ['no-match', 'no-match'] : []))
    })
