import { once } from 'node:events'
import { it } from 'node:test'
import { Worker } from 'node:worker_threads'
import { expect } from 'chai'

it('runs in a worker thread', async () => {
  const script = `import(${JSON.stringify(import.meta.resolve('uielement/signals'))}).then(({ createEffect, createStore }) => {
    const store = createStore({ count: 1 })
    createEffect(() => void (store.count.get() > 1 && require('node:worker_threads').parentPort.postMessage(store.get())))
    store.count.set(2)
  })`
  expect(await once(new Worker(script, { eval: true, execArgv: [] }), 'message')).to.eql([{ count: 2 }])
})
