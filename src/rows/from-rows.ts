// An array that starts from the server's rows, and follows what the server does to them.

import { onEachConnection, startEffect } from '../element/host/core.js'
import { producer } from '../element/host/producer.js'
import type { Producer } from '../element/host/types.js'
import { LiveSelection } from '../element/selection.js'
import { keyOf } from '../element/state/keys.js'
import { formReaders } from '../forms/submissions/sent.js'
import { followSubmissions } from '../forms/submissions/submit-events.js'
import type { Signal } from '../signals/common/types.js'
import { requireFunction } from '../signals/common/validate.js'
import { track, untrack } from '../signals/graph/graph.js'
import { RowArray } from './row-array.js'
import { readSentRows } from './sent-rows.js'
import { watchRows } from './server/watch.js'

/**
 * Options of `fromRows`.
 * @example
 * const options: RowsOptions<number> = { read: (row) => Number(row.dataset.key) }
 */
export interface RowsOptions<T, Target extends Element = HTMLElement> {
  /** Makes the item of a row. */
  read(row: Target): T
  /** Names an item, as the `data-key` of its row does. Strings and numbers name themselves. */
  key?(item: T): string | number
}

/**
 * An `init` entry: an array with an item for each child of a container that has a `data-key`. It follows the rows that
 * the server appends, prepends, replaces, removes or morphs. It keeps the items that you add, until the answer to their
 * form replaces them. A new container replaces all.
 * @throws Reports an error once, and leaves that row in the page, if `read` throws or an item's key is not its row's.
 * @example
 * init = { beans: fromRows('ul', { read: (row) => ({ id: row.dataset.key, name: row.textContent }), key: (bean) => bean.id }) }
 */
export function fromRows<T, Target extends Element = HTMLElement>(
  selector: string,
  options: RowsOptions<T, Target>,
): Producer<T[]> {
  requireFunction(options?.read, 'read')
  if (options.key !== undefined) requireFunction(options.key, 'key')
  return producer((host, name) => {
    const items = new RowArray<T>(host, options as RowsOptions<T, Element>)
    const follow = (_: unknown, container: Element) => {
      const server = watchRows(container)
      const update = () => {
        server._update()
        if (items._server !== server) items._start(server)
      }
      formReaders.add(readSentRows)
      followSubmissions(container)
      const watchServer = () => {
        track(server._pending)
        untrack(update)
      }
      startEffect(host, watchServer, container)
    }
    onEachConnection(host, () => {
      keyOf(host, name)._contentSource = items
      const selection = new LiveSelection(host, host, `${selector}`).sync(follow)
      // With no container there are no rows, and one may come with a swap.
      if (!items._value && !selection.targets.length) items.set([])
    })
    return items as Signal<T[]>
  })
}
