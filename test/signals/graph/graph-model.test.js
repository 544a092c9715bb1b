// Random graphs against a model that recomputes everything.
import { it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { batch, createEffect, createMemo, createState } from 'uielement/signals'

const STATES = 4
const formula = fc.record({
  condition: fc.nat(),
  even: fc.array(fc.nat(), { maxLength: 3 }),
  odd: fc.array(fc.nat(), { maxLength: 3 }),
  throwsAt: fc.nat(9),
})
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ writes: fc.array(fc.tuple(fc.nat(STATES - 1), fc.nat(3)), { minLength: 1, maxLength: 4 }) }),
  },
  { weight: 2, arbitrary: fc.record({ watch: fc.nat() }) },
  fc.record({ dispose: fc.nat() }),
  fc.record({ read: fc.nat() }),
)

/** Node `index` reads only earlier nodes, and which ones depends on the first it reads. */
function evaluate({ condition, even, odd, throwsAt }, index, read) {
  const inputs = read(condition % index) % 2 ? odd : even
  const result = inputs.reduce((sum, input) => sum + read(input % index), 0) % 4
  if (result === throwsAt) throw new Error(`node ${index}`)
  return result
}

function outcomeOf(read) {
  try {
    return read()
  } catch (error) {
    return error.message
  }
}

function checkGraph(formulas, steps) {
  const values = Array(STATES).fill(0)
  const size = STATES + formulas.length
  const watching = Array(size).fill(0)
  const runs = Array(size).fill(0)
  const watched = (index) => () => {
    watching[index]++
    return () => watching[index]--
  }
  const nodes = values.map((value, index) => createState(value, { watched: watched(index) }))
  for (const definition of formulas) {
    const index = nodes.length
    nodes.push(
      createMemo(() => ++runs[index] && evaluate(definition, index, (input) => nodes[input].get()), {
        watched: watched(index),
      }),
    )
  }
  const model = (index, reached = new Set()) => {
    reached.add(index)
    return index < STATES ? values[index] : evaluate(formulas[index - STATES], index, (input) => model(input, reached))
  }
  const effects = []

  for (const action of steps) {
    runs.fill(0)
    const before = effects.map((effect) => ({ effect, ...effect }))
    if (action.writes)
      batch(() => {
        for (const [index, value] of action.writes) nodes[index].set((values[index] = value))
      })
    else if ('watch' in action) {
      const effect = { index: action.watch % size, runs: 0 }
      effect.stop = createEffect(() => {
        effect.runs++
        effect.seen = outcomeOf(() => nodes[effect.index].get())
      })
      effects.push(effect)
    } else if ('dispose' in action) effects.splice(action.dispose % effects.length, 1)[0]?.stop()
    else expect(outcomeOf(() => nodes[action.read % size].get())).to.equal(outcomeOf(() => model(action.read % size)))

    const reached = new Set()
    for (const { index, seen } of effects) expect(seen).to.equal(outcomeOf(() => model(index, reached)))
    expect(watching).to.eql(nodes.map((_, index) => Number(reached.has(index))))
    expect(Math.max(...runs)).to.be.at.most(1)
    // An error that is thrown anew is a change, even with the same message.
    for (const { effect, runs: earlier, seen } of before)
      expect(effect.runs - earlier).to.be.at.most(effect.seen === seen && typeof seen === 'number' ? 0 : 1)
  }
  for (const effect of effects) effect.stop()
  expect(watching).to.eql(Array(size).fill(0))
}

it('matches the model in values, runs and watchers', () => {
  const formulas = fc.array(formula, { minLength: 1, maxLength: 12, size: 'max' })
  fc.assert(fc.property(formulas, fc.array(step, { maxLength: 40, size: 'max' }), checkGraph), {
    seed: 2,
    numRuns: 1500,
  })
})
