// Serves the Rails example on loopback.
import { join } from 'node:path'
import { serveUntilStopped } from '../examples.mjs'
import { prepareTracker, trackerFolder } from './tracker.mjs'

serveUntilStopped(prepareTracker(join(trackerFolder, '.data')), 3000)
