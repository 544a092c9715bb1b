import { it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { computed } from 'uielement'
import { createState, createTask, isTask, match, resolve, UnsetSignalValueError } from 'uielement/signals'
import { collect, drain } from '../../support/signals.js'

/** A task over `source` whose runs the test settles by hand. */
function manualTask(source, options) {
  const runs = []
  const task = createTask((previous, abort) => {
    const input = source.get()
    return new Promise((finish, fail) => runs.push({ input, previous, abort, finish, fail }))
  }, options)
  return { task, runs }
}

const status = (task) => match([task], { ok: ([value]) => value, nil: () => 'nil', err: ([error]) => `error ${error}` })

it('has no value at first, and keeps the last one while it runs again', async () => {
  const source = createState(1)
  const { task, runs } = manualTask(source)
  expect(() => task.get()).to.throw(UnsetSignalValueError)
  const seen = collect(() => [status(task), task.isPending()])
  runs[0].finish('one')
  await drain()
  source.set(2)
  runs[1].fail('lost')
  await drain()
  expect(seen).to.eql([
    ['nil', true],
    ['one', false],
    ['one', true],
    ['error lost', false],
  ])
  expect(runs[1].previous).to.equal('one')
})

it('aborts when the last watcher leaves, and starts over for the next', async () => {
  const { task, runs } = manualTask(createState(1))
  collect(() => status(task)).stop()
  runs[0].finish('stale')
  await drain()
  const seen = collect(() => status(task))
  runs[1].finish('fresh')
  await drain()
  expect([runs[0].abort.aborted, seen]).to.eql([true, ['nil', 'fresh']])
})

it('drops the result after abort()', async () => {
  const { task, runs } = manualTask(createState(1), { value: 'initial' })
  const seen = collect(() => [task.get(), task.isPending()])
  task.abort()
  runs[0].finish('late')
  await drain()
  expect(seen).to.eql([
    ['initial', true],
    ['initial', false],
  ])
})

it('does not stay running after a throw before the first await', async () => {
  const source = createState(0)
  const task = createTask(() => {
    if (!source.get()) throw new Error('early')
    return Promise.resolve('fine')
  })
  expect(() => task.get()).to.throw('early')
  expect(task.isPending()).to.equal(false)
  source.set(1)
  expect(task.isPending()).to.equal(true)
  await drain()
  expect(task.get()).to.equal('fine')
})

it('treats a promise-returning function without async as a task', async () => {
  const task = computed((abort) => Promise.resolve(abort.aborted))
  expect(status(task)).to.equal('nil')
  await drain()
  expect([task.get(), isTask(task)]).to.eql([false, true])
})

it('starts every signal in match and resolve, for arrays and records', async () => {
  const [first, second] = [manualTask(createState(1)), manualTask(createState(2))]
  const seen = collect(() => resolve({ first: first.task, second: second.task }))
  first.runs[0].finish('a')
  second.runs[0].finish('b')
  await drain()
  expect([seen[0].pending, seen.at(-1).values]).to.eql([true, { first: 'a', second: 'b' }])
  const failing = computed(() => expect.fail('thrown'))
  expect(() => match([failing], { ok() {} })).to.throw('thrown')
})

it('lands only the latest run, in whatever order the runs settle', async () => {
  const steps = fc.array(fc.oneof(fc.constant('write'), fc.record({ run: fc.nat(), fails: fc.boolean() })), {
    maxLength: 12,
  })
  const property = fc.asyncProperty(steps, async (script) => {
    const source = createState(0)
    const { task, runs } = manualTask(source)
    const seen = collect(() => status(task))
    let expected = 'nil'
    for (const step of script) {
      if (step === 'write') {
        source.update((value) => value + 1)
        // An error is not kept while the task runs again. The last good value is.
        expected = runs.at(-1).previous ?? 'nil'
      } else {
        const run = runs[step.run % runs.length]
        if (run === runs.at(-1) && !run.isSettled) expected = step.fails ? `error ${run.input}` : `value ${run.input}`
        run.isSettled = true
        if (step.fails) run.fail(run.input)
        else run.finish(`value ${run.input}`)
      }
      await drain()
      expect([seen.at(-1), task.isPending()]).to.eql([expected, !runs.at(-1).isSettled])
    }
    seen.stop()
  })
  await fc.assert(property, { seed: 1, numRuns: 150 })
})

it('runs again on refresh(), and drops the run under way', async () => {
  const { task, runs } = manualTask(createState(1))
  const seen = collect(() => status(task))
  task.refresh()
  expect(runs.map((run) => run.abort.aborted)).to.eql([true, false])
  runs[1].finish('new')
  runs[0].finish('old')
  await drain()
  expect(seen).to.eql(['nil', 'new'])
})

it('aborts an unwatched run when its source changes, and waits for the next read', () => {
  const source = createState(1)
  const { task, runs } = manualTask(source)
  status(task)
  source.set(2)
  expect(runs.map((run) => run.abort.aborted)).to.eql([true])
  status(task)
  expect(runs.map((run) => run.input)).to.eql([1, 2])
})
