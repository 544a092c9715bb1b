import { prepareShop } from '../../scripts/django/shop.mjs'
import { startApplication } from '../support/application.js'

const ORDERS = `import json
print(json.dumps([{
    "customer": [order.name, order.email, order.country],
    "lines": [f"{line} at {line.price}" for line in order.lines.all()],
    "cards": [f"{card.recipient}: {card.message}" for card in order.cards.all()],
} for order in Order.objects.order_by("pk")]))`

/** Serves the shop from a new database: with DEBUG and the development build, or from the collected static files. */
export const startShop = (isDebug) =>
  startApplication((data) => {
    const { run, serve } = prepareShop(data, { SHOP_DEBUG: isDebug ? '1' : '0' })
    if (!isDebug) run('manage.py', 'collectstatic', '--no-input')
    const shell = (code) => run('manage.py', 'shell', '--verbosity', '0', '--command', code)
    return {
      run,
      shell,
      orders: () => JSON.parse(shell(ORDERS)),
      serve: (port, stdio) => serve(port, stdio, '--noreload'),
    }
  })
