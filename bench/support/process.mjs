import { fork } from 'node:child_process'

/** Starts a script in a fresh Node process. `ask` sends it a message and resolves to its answer. */
export function startProcess(url, ...inputs) {
  const child = fork(url, inputs, { execArgv: ['--expose-gc'] })
  let waiting
  child.on('message', (answer) => waiting.resolve(answer))
  child.on('exit', (code) => waiting?.reject(new Error(`${url} ${inputs} ended with status ${code}`)))
  const ask = (message) =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject }
      child.send(message)
    })
  return { ask, stop: () => child.kill() }
}
