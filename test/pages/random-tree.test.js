// Drives a tree of nested components at random, and compares the page with a plain model.
import { expect } from 'chai'
import fc from 'fast-check'
import { Idiomorph } from 'idiomorph'
import { flushUpdates, RESET, resync, setAttribute, setText, state } from 'uielement'
import { defineElement, place, uniqueTag } from '../support/dom.js'

const step = fc.record({
  action: fc.constantFrom(
    'insert',
    'insert',
    'insert',
    'move',
    'move',
    'remove',
    'define',
    'click',
    'write',
    'swap',
    'morph',
    'reset',
    'flush',
  ),
  subject: fc.nat(),
  other: fc.nat(),
})
const partsWith = (count) => `<button></button><b>${count}</b><i></i>`

async function drive(steps) {
  let watchers = 0
  const shared = state(0, { watched: () => ++watchers && (() => watchers--) })
  const tags = { provider: uniqueTag(), consumer: uniqueTag() }
  const defined = new Set()
  const define = (kind) => {
    if (defined.has(kind)) return
    defined.add(kind)
    defineElement(
      (element) => {
        element.first(':scope > button').on('click', () => element.set('count', (count) => count + 1))
        element.first(':scope > b').sync(setText('count'), setAttribute('title', shared))
        if (kind === 'consumer') element.first(':scope > i').sync(setText('label'))
      },
      {
        tag: tags[kind],
        attributeMapping: { count: 'integer' },
        ...(kind === 'consumer'
          ? { consumedContexts: ['label'] }
          : {
              providedContexts: ['label'],
              init: (element) => ({ label: () => `${element.id}/${element.get('count')}/${shared.get()}` }),
            }),
      },
    )
  }
  const root = { element: place('<div></div>') }
  let nodes = []
  let identifier = 0
  const isUnder = (node, ancestor) => !!node && (node === ancestor || isUnder(node.parent, ancestor))
  const providerOf = ({ parent }) => parent && (parent.kind === 'provider' ? parent : providerOf(parent))

  for (const { action, subject, other } of steps) {
    const node = nodes[subject % nodes.length]
    const parent = [root, ...nodes][other % (nodes.length + 1)]
    const kind = subject % 2 ? 'provider' : 'consumer'
    if (action === 'insert') {
      parent.element.insertAdjacentHTML(
        'beforeend',
        `<${tags[kind]} id="n${identifier++}">${partsWith(0)}</${tags[kind]}>`,
      )
      nodes.push({ kind, parent, count: 0, server: 0, element: parent.element.lastChild })
    } else if (action === 'define') define(kind)
    else if (action === 'write') shared.set(other)
    else if (action === 'flush') flushUpdates()
    else if (!node) continue
    else if (action === 'move' && !isUnder(parent, node)) {
      parent.element[subject % 2 && parent.element.moveBefore ? 'moveBefore' : 'insertBefore'](node.element, null)
      node.parent = parent
    } else if (action === 'remove') {
      node.element.remove()
      nodes = nodes.filter((candidate) => !isUnder(candidate, node))
    } else if (action === 'swap' || action === 'morph') {
      // A morph to the very text that is shown cannot be seen, so the server's numbers are always new.
      node.server = 1000 * ++identifier
      // The rule: a key that the client never set follows the server's newest content.
      if (!node.isSet) node.count = node.server
      if (action === 'morph') {
        Idiomorph.morph(node.element.children[1], `<b>${node.server}</b>`)
        resync(node.element)
      } else {
        for (const part of [...node.element.children].slice(0, 3)) part.remove()
        node.element.insertAdjacentHTML('afterbegin', partsWith(node.server))
        // Selections follow in a microtask, as they would before any real click.
        await undefined
      }
    } else if (action === 'reset' && defined.has(node.kind)) {
      node.element.set('count', RESET)
      Object.assign(node, { count: node.server, isSet: false })
    } else if (action === 'click') {
      node.element.firstChild.click()
      if (defined.has(node.kind)) Object.assign(node, { count: node.count + 1, isSet: true })
    }
  }
  define('consumer')
  define('provider')
  flushUpdates()

  for (const node of nodes) {
    const [, count, label] = node.element.children
    const provider = node.kind === 'consumer' && providerOf(node)
    expect([count.textContent, count.title]).to.eql([`${node.count}`, `${shared.get()}`])
    if (provider) expect(label.textContent).to.equal(`${provider.element.id}/${provider.count}/${shared.get()}`)
  }
  expect(watchers).to.equal(Number(nodes.length > 0))
  root.element.remove()
  expect(watchers).to.equal(0)
}

it('matches the model after inserts, moves, removals, late definitions, swaps, morphs and writes', async () => {
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), drive), { seed: 8, numRuns: 200 })
})
