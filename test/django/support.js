import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { prepareShop } from '../../scripts/django/shop.mjs'

const LAST_ORDER = `import json
order = Order.objects.last()
print(json.dumps(order and {
    "customer": [order.name, order.email, order.country],
    "lines": [f"{line} at {line.price}" for line in order.lines.all()],
    "cards": [f"{card.recipient}: {card.message}" for card in order.cards.all()],
}))`

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

/** Serves the shop from a new database: with DEBUG and the development build, or from the collected static files. */
export async function startShop(isDebug) {
  const data = mkdtempSync(join(tmpdir(), 'uielement-shop-'))
  const { run, serve } = prepareShop(data, { SHOP_DEBUG: isDebug ? '1' : '0' })
  if (!isDebug) run('manage.py', 'collectstatic', '--no-input')
  const port = await freePort()
  const base = `http://127.0.0.1:${port}`
  const server = serve(port, 'ignore', '--noreload')
  for (const deadline = Date.now() + 60_000; !(await fetch(base).catch(() => {})); await delay(100))
    if (Date.now() > deadline || server.exitCode !== null) throw new Error('The shop did not start')
  return {
    base,
    run,
    lastOrder: () => JSON.parse(run('manage.py', 'shell', '--verbosity', '0', '--command', LAST_ORDER)),
    async stop() {
      server.kill()
      await once(server, 'exit')
      rmSync(data, { recursive: true })
    },
  }
}
