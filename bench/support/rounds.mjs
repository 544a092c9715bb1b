// Interleaves contenders, so that a slow spell of the machine hits them all.

/** The middle value. */
export function median(values) {
  const sorted = values.toSorted((first, second) => first - second)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The geometric mean. */
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

/** Those of `names` that ONLY lists, or all of them. */
export const chosenAmong = (names) => names.filter((name) => process.env.ONLY?.split(',').includes(name) ?? true)

/** The number of rounds: what ROUNDS says, or else the suite's own. */
export const roundsOr = (rounds) => Number(process.env.ROUNDS ?? rounds)

/** Calls `measure` once a round for each contender. Returns the median of each figure, by contender. */
export async function interleave(contenders, rounds, measure) {
  const samples = new Map(contenders.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++)
    for (let turn = 0; turn < contenders.length; turn++) {
      // Each round starts with another contender.
      const name = contenders[(round + turn) % contenders.length]
      samples.get(name).push(await measure(name))
    }
  return Object.fromEntries([...samples].map(([name, runs]) => [name, medianFigures(runs)]))
}

/** The median of each figure over several runs. */
export const medianFigures = (runs) =>
  Object.fromEntries(Object.keys(runs[0]).map((figure) => [figure, median(runs.map((run) => run[figure]))]))
