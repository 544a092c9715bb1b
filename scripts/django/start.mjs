// Serves the Django example on loopback.
import { join } from 'node:path'
import { prepareShop, shopFolder } from './shop.mjs'

const server = prepareShop(join(shopFolder, '.data')).serve(process.env.PORT ?? 8000, 'inherit')
process.on('SIGTERM', () => server.kill())
server.on('exit', (status) => process.exit(status ?? 0))
