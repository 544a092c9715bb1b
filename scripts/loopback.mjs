import { once } from 'node:events'

/** The address of the site and of the test server. */
export const LOOPBACK = '127.0.0.1'

/** A plugin that binds the server anew. Told to use loopback, @web/dev-server listens on every interface. */
export const loopbackOnly = {
  name: 'loopback-only',
  async serverStart({ server, config }) {
    server.closeAllConnections()
    await once(server.close(), 'close')
    await once(server.listen(config.port, LOOPBACK), 'listening')
  },
}
