// What the test server offers besides files: pages and answers that a test writes, and bundles.
import { text } from 'node:stream/consumers'
import { build, transform } from 'esbuild'

const pages = new Map()
const streams = new Map()

/** A stream's request and its first chunk arrive in either order. */
function streamOf(path) {
  if (!streams.has(path)) {
    const stream = {}
    stream.response = new Promise((resolve) => {
      stream.open = resolve
    })
    streams.set(path, stream)
  }
  return streams.get(path)
}

/** For each address, the requests that wait for the test's answer, or the answers that wait for a request. */
const exchanges = new Map()

/** Pairs requests with answers, in their order. An answer that `drop`s also cuts the browser's retries. */
function exchange(id, request, answer) {
  if (!exchanges.has(id)) exchanges.set(id, { requests: [], answers: [] })
  const waiting = exchanges.get(id)
  if (request) waiting.requests.push(request)
  else waiting.answers = answer.drop === 'over' ? [] : [...waiting.answers, answer]
  while (waiting.requests.length && waiting.answers.length) {
    const { req, res } = waiting.requests.shift()
    const { html, status = 200, type = 'text/html', location, drop } = waiting.answers[0]
    if (drop) req.socket.destroy()
    else {
      waiting.answers.shift()
      res
        .writeHead(Number(status), { 'content-type': `${type}; charset=utf-8`, ...(location && { location }) })
        .end(html)
    }
  }
}

async function bundle(contents, options) {
  const result = await build({ stdin: { contents, resolveDir: process.cwd() }, bundle: true, write: false, ...options })
  return result.outputFiles[0].text
}

/** Makes the middleware for a run against the `development` or the `production` build. */
export function createFixtures(buildName) {
  const library = `export * from './dist/${buildName === 'production' ? 'uielement.min.js' : 'development/index.js'}'`
  const scripts = {
    // A classic script runs while the page is still being parsed.
    '/fixtures/library.js': () => bundle(library, { globalName: 'ui' }),
    '/fixtures/second-copy.js': () => bundle(library, { format: 'esm' }),
    '/fixtures/react.js': () =>
      bundle(
        "export { createElement } from 'react'; export { flushSync } from 'react-dom'; export { createRoot } from 'react-dom/client'",
        { format: 'esm' },
      ),
    // The router alone, with what Astro's build would give it.
    '/fixtures/astro.js': () =>
      bundle("export { navigate } from 'astro/virtual-modules/transitions-router.js'", {
        format: 'esm',
        define: { 'import.meta.env': '{ "SSR": false, "DEV": false }' },
        alias: { 'virtual:astro:adapter-config/client': 'data:text/javascript,export const internalFetchHeaders = {}' },
      }),
    '/fixtures/build.js': () => `export const isDevelopment = ${buildName === 'development'}`,
  }
  return async (context, next) => {
    const { path, method, query } = context
    if (scripts[path]) {
      context.type = 'js'
      context.body = await scripts[path]()
    } else if (path.startsWith('/fixtures/page/')) {
      if (method === 'POST') pages.set(path, { html: await text(context.req), query })
      const { html = 'Not found', query: options = { status: 404 } } = pages.get(path) ?? {}
      const policy = options.policy && { 'content-security-policy': options.policy }
      // Written directly, so that the server injects nothing.
      context.respond = false
      context.res
        .writeHead(method === 'POST' ? 200 : Number(options.status ?? 200), {
          'content-type': options.type ?? 'text/html; charset=utf-8',
          ...policy,
        })
        .end(html)
    } else if (path.startsWith('/fixtures/request/')) {
      // Or the test runner would list it as not found.
      context.status = 200
      context.respond = false
      exchange(path.split('/').pop(), context)
    } else if (path.startsWith('/fixtures/answer/')) {
      exchange(path.split('/').pop(), undefined, { ...query, html: await text(context.req) })
      context.status = 204
    } else if (path.startsWith('/fixtures/stream/') && method === 'GET') {
      context.respond = false
      streamOf(path).open(context.res.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }))
    } else if (path.startsWith('/fixtures/stream/')) {
      const response = await streamOf(path).response
      response[query.end ? 'end' : 'write'](await text(context.req))
      context.status = 204
    } else await next()
  }
}

/** Serves the production modules as a user's bundler would leave them. */
export const minifyLibrary = {
  name: 'minify-library',
  transform: async ({ path, body }) =>
    /^\/dist\/.*\.js$/.test(path) ? (await transform(body, { minify: true, format: 'esm' })).code : undefined,
}

/** Serves the examples that are written in TypeScript. */
export const stripTypes = {
  name: 'strip-types',
  resolveMimeType: ({ path }) => (path.endsWith('.ts') ? 'js' : undefined),
  transform: async ({ path, body }) =>
    path.endsWith('.ts') ? (await transform(body, { loader: 'ts', target: 'es2022' })).code : undefined,
}
