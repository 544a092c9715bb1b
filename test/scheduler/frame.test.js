import { expect } from 'chai'
import { enqueue, flushUpdates, setText, state, whenUpdated } from 'uielement'
import { defineElement, enhance, nextTask, settle } from '../support/dom.js'

/** Stops frames, as a hidden tab does, for the time of `action`. */
async function withoutFrames(action) {
  const { requestAnimationFrame } = window
  window.requestAnimationFrame = () => 0
  const hide = () => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true })
    document.dispatchEvent(new Event('visibilitychange'))
  }
  try {
    await action(hide)
  } finally {
    window.requestAnimationFrame = requestAnimationFrame
    delete document.hidden
  }
}

it('settles only the last promise under a symbol', async () => {
  const key = Symbol()
  const settled = []
  for (const [name, symbol] of [['replaced', key], ['free'], ['last', key]])
    enqueue(() => name, symbol).then((result) => settled.push(result))
  await settle()
  expect(settled).to.have.members(['free', 'last'])
})

it('rejects for a job that throws or is none, and runs the others', async () => {
  const results = await Promise.allSettled([
    enqueue(() => expect.fail('broken')),
    enqueue('text'),
    enqueue(() => 'fine'),
  ])
  expect(results.map(({ reason, value }) => reason?.message ?? value)).to.eql([
    'broken',
    'job is not a function',
    'fine',
  ])
})

it('makes a job enqueued by a job wait for the following frame', async () => {
  const order = []
  enqueue(() => {
    enqueue(() => order.push('inner'))
    order.push('outer')
  })
  requestAnimationFrame(() => order.push('end of frame'))
  await whenUpdated()
  expect(order).to.eql(['outer', 'end of frame', 'inner'])
})

it('reads a source once a frame, and not before it', async () => {
  const count = state(0)
  let reads = 0
  const host = enhance('', (element) => element.self.sync(setText(() => ++reads && count.get())))
  for (let value = 1; value <= 1000; value++) count.set(value)
  expect(reads).to.equal(0)
  await whenUpdated()
  expect([host.textContent, reads]).to.eql(['1000', 1])
})

it('writes in the same flush what a job or another binding changed', () => {
  const text = state('old')
  const host = enhance('', (element) => element.self.sync(setText(text)))
  enqueue(() => text.set('new'))
  flushUpdates()
  expect(host.textContent).to.equal('new')
})

it('flushes from inside a listener, contexts included', () => {
  const child = defineElement((element) => element.self.sync(setText('word')), { consumedContexts: ['word'] })
  let seen
  const host = enhance(
    `<${child}></${child}>`,
    (element) =>
      element.self.on('click', () => {
        element.set('word', 'now')
        flushUpdates()
        seen = element.textContent
      }),
    { providedContexts: ['word'] },
  )
  host.click()
  expect(seen).to.equal('now')
})

for (const hidesFirst of [true, false])
  it(`drains in a tab that hides ${hidesFirst ? 'before' : 'after'} the request`, async () => {
    const text = state('old')
    const host = enhance('', (element) => element.self.sync(setText(text)))
    await settle()
    await withoutFrames(async (hide) => {
      if (hidesFirst) hide()
      text.set('new')
      const job = enqueue(() => enqueue(() => 'nested'))
      await nextTask()
      if (!hidesFirst) hide()
      expect([await job, host.textContent]).to.eql(['nested', 'new'])
    })
  })
