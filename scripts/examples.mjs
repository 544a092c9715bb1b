// What the example applications share: their libraries for the browser, and the way to serve them.
import { copyFileSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './building/options.mjs'

const BUILDS = {
  'uielement.min.js': 'dist/uielement.min.js',
  'uielement.development.js': 'dist/uielement.development.js',
}

/** Copies both builds into the folder `libraries` of `data`, and the `others`, which are paths by their new names. */
export function copyLibraries(data, others) {
  mkdirSync(join(data, 'libraries'), { recursive: true })
  for (const [name, path] of Object.entries({ ...BUILDS, ...others }))
    copyFileSync(join(root, path), join(data, 'libraries', name))
}

/** Serves a prepared application at PORT, or else at `defaultPort`. This process and the server end together. */
export function serveUntilStopped({ serve }, defaultPort) {
  const server = serve(process.env.PORT ?? defaultPort, 'inherit')
  process.on('SIGTERM', () => server.kill())
  server.on('exit', (status) => process.exit(status ?? 0))
}
