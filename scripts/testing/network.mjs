// A bad connection between a browser and a server on loopback: a proxy that can delay, refuse or cut.
import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'
import { setTimeout as delay } from 'node:timers/promises'
import { LOOPBACK } from '../loopback.mjs'

/** A port on loopback that nothing listens on. */
export async function freePort() {
  const probe = createServer().listen(0, LOOPBACK)
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

/**
 * Stands before the server at `port`. Assign to the result to change the connection:
 * - `latency` holds each answer back: milliseconds, or a function of the path that gives them.
 * - `fault` is a status to answer with, `'cut'` to drop requests, or `'lost'` to drop their answers.
 */
export async function startNetwork(port) {
  const network = { latency: 0, fault: undefined, requests: [] }
  const proxy = createServer(async (request, response) => {
    const { method, url: path, headers } = request
    const { fault, latency } = network
    network.requests.push(`${method} ${path}`)
    // A browser repeats a request by itself when a connection that it has used before is cut.
    response.shouldKeepAlive = false
    if (fault === 'cut') return void response.destroy()
    if (typeof fault === 'number')
      return void response
        .writeHead(fault, { 'content-type': 'text/html' })
        .end(`<title>Error</title><h1>${fault}</h1>`)
    try {
      const [answer] = await once(request.pipe(forward({ host: LOOPBACK, port, method, path, headers })), 'response')
      const body = Buffer.concat(await answer.toArray())
      await delay(typeof latency === 'function' ? latency(path) : latency)
      if (fault === 'lost') response.destroy()
      else response.writeHead(answer.statusCode, { ...answer.headers, connection: 'close' }).end(body)
    } catch {
      response.destroy()
    }
  })
  await once(proxy.listen(0, LOOPBACK), 'listening')
  return Object.assign(network, {
    base: `http://${LOOPBACK}:${proxy.address().port}`,
    stop() {
      proxy.close()
      proxy.closeAllConnections()
    },
  })
}
