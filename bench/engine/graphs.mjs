// Each case builds a graph and returns the work to time. That work returns what its effects saw,
// and `expected` gives the same figure by plain arithmetic.
const range = (length) => Array.from({ length }, (_, index) => index)
const sum = (values) => values.reduce((total, value) => total + value, 0)
const sumOver = (count, term) => sum(range(count).map((index) => term(index + 1)))

/** A case with one input, which is set to 1, 2, … `writes`. `seenAt` gives what effects see of one write. */
const driven = (writes, seenAt, connect) => ({
  expected: sumOver(writes, seenAt),
  build(library) {
    const { state, effect, read, write } = library
    const input = state(0)
    let seen = 0
    for (const node of connect(library, input))
      effect(() => {
        seen += read(node)
      })
    return () => {
      write(input, 0)
      seen = 0
      for (let value = 1; value <= writes; value++) write(input, value)
      return seen
    }
  },
})

const GRID = { width: 100, depth: 10, batches: 300, writes: 5 }
const gridWrites = (step) => range(GRID.writes).map((turn) => [(step * 7 + turn * 20) % GRID.width, step])

function expectedGridTotal() {
  let layer = range(GRID.width).fill(0)
  for (let step = 1; step <= GRID.batches; step++) for (const [index, value] of gridWrites(step)) layer[index] = value
  for (let depth = 0; depth < GRID.depth; depth++)
    layer = layer.map((value, index, all) => (value + all[(index + 1) % GRID.width]) % 1009)
  return sum(layer)
}

/** The cases by name. */
export const graphs = {
  'create and dispose': {
    expected: sumOver(20_000, (value) => 2 * value),
    build:
      ({ state, memo, effect, read }) =>
      () => {
        let seen = 0
        for (let group = 0; group < 20; group++) {
          const disposers = []
          for (let index = 1; index <= 1000; index++) {
            const source = state(group * 1000 + index)
            const double = memo(() => read(source) * 2)
            disposers.push(
              effect(() => {
                seen += read(double)
              }),
            )
          }
          for (const dispose of disposers) dispose()
        }
        return seen
      },
  },
  'deep chain': driven(
    500,
    (value) => value + 500,
    ({ memo, read }, input) => [range(500).reduce((previous) => memo(() => read(previous) + 1), input)],
  ),
  'wide fan': driven(
    150,
    (value) => sumOver(1000, (offset) => value + offset),
    ({ memo, read }, input) => range(1000).map((index) => memo(() => read(input) + index + 1)),
  ),
  diamonds: driven(
    1000,
    (value) => 20 * sumOver(10, (offset) => value + offset),
    ({ memo, read }, input) =>
      range(20).map(() => {
        const sides = range(10).map((index) => memo(() => read(input) + index + 1))
        return memo(() => sides.reduce((total, side) => total + read(side), 0))
      }),
  ),
  'equality cut-off': driven(
    2000,
    (value) => (value % 100 ? 0 : 50 * (value / 100 + 5)),
    ({ memo, read }, input) =>
      range(50).map(() => {
        const hundreds = memo(() => Math.floor(read(input) / 100))
        return range(5).reduce((previous) => memo(() => read(previous) + 1), hundreds)
      }),
  ),
  'switching dependencies': driven(
    600,
    (value) => 100 * (value % 2 ? value * 2 : -value),
    ({ memo, read }, input) =>
      range(100).map(() => {
        const double = memo(() => read(input) * 2)
        const negative = memo(() => 0 - read(input))
        return memo(() => (read(input) % 2 ? read(double) : read(negative)))
      }),
  ),
  'layered grid with batches': {
    expected: expectedGridTotal(),
    build({ state, memo, effect, batch, read, write }) {
      const inputs = range(GRID.width).map(() => state(0))
      let layer = inputs
      for (let depth = 0; depth < GRID.depth; depth++)
        layer = layer.map((node, index, all) => {
          const neighbour = all[(index + 1) % GRID.width]
          return memo(() => (read(node) + read(neighbour)) % 1009)
        })
      const seen = layer.map(() => 0)
      for (const [index, node] of layer.entries())
        effect(() => {
          seen[index] = read(node)
        })
      const writeAll = (writes) =>
        batch(() => {
          for (const [index, value] of writes) write(inputs[index], value)
        })
      const clearing = inputs.map((_, index) => [index, 0])
      const steps = range(GRID.batches).map((index) => gridWrites(index + 1))
      return () => {
        writeAll(clearing)
        for (const writes of steps) writeAll(writes)
        return sum(seen)
      }
    },
  },
}
