import { expect } from 'chai'
import { until } from '../../support/dom.js'
import { NO_SENDER, openForm } from '../../support/senders.js'

async function open(listen) {
  const calls = []
  const fields = () => '<i id="one"></i><i id="two"></i>'
  const form = await openForm(NO_SENDER, {
    fields,
    connect: (host, ui) => listen(host, (event) => calls.push(event.key), ui),
  })
  const press = (selector, key) => form.find(selector).dispatchEvent(new form.page.KeyboardEvent('keydown', { key }))
  /** Timers of one length fire in the order that they were set. */
  const afterPause = () => new Promise((resolve) => form.page.setTimeout(resolve, 30))
  return { ...form, calls, press, afterPause }
}

describe('a listener with debounce', () => {
  const listenToAll = (host, listener) => host.all('i').on('keydown', listener, { debounce: 30 })

  it("gets each match's last event", async () => {
    const { calls, press, afterPause } = await open(listenToAll)
    for (const key of 'abc') press('#one', key)
    press('#two', 'd')
    expect(calls).to.eql([])
    await afterPause()
    expect(calls).to.eql(['c', 'd'])
  })

  it('is not called after its host has left, even if that returns', async () => {
    const { calls, host, find, press, afterPause } = await open(listenToAll)
    press('#one', 'a')
    host.remove()
    find('#stage').append(host)
    await afterPause()
    expect(calls).to.eql([])
  })

  it('counts only the keys of onKey', async () => {
    const listen = (host, listener, ui) => host.first('i').sync(ui.onKey('a', listener, { debounce: 30 }))
    const { calls, press } = await open(listen)
    for (const key of 'aab') press('#one', key)
    await until(() => calls.length)
    expect(calls).to.eql(['a'])
  })

  it('reports a time that is none', async () => {
    const { errors } = await open((host, listener) => host.first('i').on('keydown', listener, { debounce: '300ms' }))
    expect(errors.join()).to.include('debounce needs a time')
  })
})
