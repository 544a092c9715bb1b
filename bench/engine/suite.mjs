import { startProcess } from '../support/process.mjs'
import { chosenAmong, geometricMean, interleave, medianFigures, roundsOr } from '../support/rounds.mjs'
import { addComparison } from '../support/table.mjs'
import { graphs } from './graphs.mjs'

const WARM_UPS = 5
const SAMPLES = 9
const MEAN = 'geometric mean of the times'

/** The processes take turns sample by sample, since a shared machine changes speed within seconds. */
async function runRound(contenders) {
  const script = new URL('measure.mjs', import.meta.url)
  const processes = Object.fromEntries(contenders.map((name) => [name, startProcess(script, name)]))
  const figures = Object.fromEntries(contenders.map((name) => [name, {}]))
  try {
    for (const graph in graphs) {
      const sample = async (name) => ({ [graph]: await processes[name].ask(graph) })
      await interleave(contenders, WARM_UPS, sample)
      const medians = await interleave(contenders, SAMPLES, sample)
      for (const name of contenders) Object.assign(figures[name], medians[name])
    }
    for (const name of contenders) {
      figures[name][MEAN] = geometricMean(Object.values(figures[name]))
      Object.assign(figures[name], await processes[name].ask('memory'))
    }
  } finally {
    for (const name of contenders) processes[name].stop()
  }
  return figures
}

/** The signal engine alone, in Node. */
export async function run() {
  const contenders = chosenAmong(['uielement', 'alien-signals', 'preact', 'cause-effect'])
  const rounds = []
  while (rounds.length < roundsOr(9)) rounds.push(await runRound(contenders))
  const results = Object.fromEntries(contenders.map((name) => [name, medianFigures(rounds.map((all) => all[name]))]))
  const peers = contenders.filter((name) => name !== 'uielement')
  const [fastest] = peers.sort((first, second) => results[first][MEAN] - results[second][MEAN])
  addComparison('Signal engine in ms, and memory for each node', results, fastest)
}
