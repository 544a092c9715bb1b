// Serves the documentation site on loopback, and reloads it when a page, an example or the library changes.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { startDevServer } from '@web/dev-server'
import { LOOPBACK, loopbackOnly } from './loopback.mjs'
import { buildSite, siteFolder, sourceFolder } from './site/build.mjs'

const library = [join(process.cwd(), 'src'), join(process.cwd(), 'index.ts')]

/** Changes that arrive during a build are served by one more build. */
function rebuildOnChange({ fileWatcher, webSockets }) {
  let builds = Promise.resolve()
  let changed = []
  async function rebuild() {
    const paths = changed
    changed = []
    if (paths.some((path) => !path.startsWith(sourceFolder)))
      execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' })
    await buildSite(siteFolder)
    webSockets.sendImport('data:text/javascript,export default () => location.reload()')
  }
  fileWatcher.add([sourceFolder, ...library])
  const isSource = (path) => [sourceFolder, ...library].some((source) => path.startsWith(source))
  fileWatcher.once('ready', () =>
    fileWatcher.on('all', (_, path) => {
      if (isSource(path) && changed.push(path) === 1)
        builds = builds.then(rebuild).catch((error) => console.error(error.message))
    }),
  )
}

rmSync(siteFolder, { recursive: true, force: true })
await buildSite(siteFolder)
const { server } = await startDevServer({
  config: {
    rootDir: siteFolder,
    hostname: LOOPBACK,
    port: process.env.PORT ? Number(process.env.PORT) : undefined,
    plugins: [loopbackOnly, { name: 'rebuild', injectWebSocket: true, serverStart: rebuildOnChange }],
  },
  readFileConfig: false,
  logStartMessage: false,
})
const { address, port } = server.address()
console.log(`The manual is at http://${address}:${port}/`)
