// Serves the Rails example on loopback.
import { join } from 'node:path'
import { prepareTracker, trackerFolder } from './tracker.mjs'

const server = prepareTracker(join(trackerFolder, '.data')).serve(process.env.PORT ?? 3000, 'inherit')
process.on('SIGTERM', () => server.kill())
server.on('exit', (status) => process.exit(status ?? 0))
