// Serves the Django example on loopback.
import { join } from 'node:path'
import { serveUntilStopped } from '../examples.mjs'
import { prepareShop, shopFolder } from './shop.mjs'

serveUntilStopped(prepareShop(join(shopFolder, '.data')), 8000)
