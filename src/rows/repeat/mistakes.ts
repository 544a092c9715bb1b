// Development only: what `repeat` does in silence otherwise.

import { warn } from '../../diagnostics/warnings.js'
import { freshWriterAt, Writer } from '../../element/state/authorship.js'
import { outlineOf } from '../../element/state/key-mistakes.js'
import { type FormReader, formReaders } from '../../forms/submissions/sent.js'
import { followSubmissions } from '../../forms/submissions/submit-events.js'
import { isContainer } from '../../signals/composites/data.js'
import { sameItems } from '../../signals/graph/values.js'
import { newRows, type ServerRows } from '../server/server-rows.js'
import { containersIn } from '../server/watch.js'
import type { ArrayItems, KeyedItem } from './array-items.js'

const outlines = /* @__PURE__ */ new WeakMap<ArrayItems, Map<unknown, unknown[]>>()

/** Containers whose form may take the server's answer now. */
const answerable = /* @__PURE__ */ new WeakSet<Node>()

const readContainers: FormReader = (form) =>
  containersIn(form).map(({ _container: container }) => ({
    _handBack: () => answerable.add(container),
    _takeBack: () => answerable.delete(container),
  }))

/** Has `warnOfOwnList` know when the rows in `container` answer a submission. */
export function watchForAnswers(container: Element): void {
  formReaders.add(readContainers)
  followSubmissions(container)
}

/** Checks for a whole list from the server that should replace the client's, which only `fromRows` can do. */
export function warnOfOwnList(host: HTMLElement, server: ServerRows, items: readonly KeyedItem[]): void {
  const { _wholeKeys: keys, _container: container } = server
  server._wholeKeys = undefined
  if (!keys || server._readers.size) return
  const wins = answerable.delete(container) || freshWriterAt(container) === Writer.WinningContent
  if (wins && (keys.size !== items.length || items.some((item) => !keys.has(item._key))))
    warn(host, 'own-list', "keeps its own rows, although the server's differ and should replace them")
}

/** Checks a row that is about to be removed. */
export function warnOfRemovedRow(host: HTMLElement, row: Element): void {
  if (newRows.delete(row))
    warn(host, 'removed-row', 'removes a row that a swap has added, since its key is not in the array')
}

/** Checks for an item that is the same object as last time, with other content. */
export function warnOfChangedItems(host: HTMLElement, items: ArrayItems, values: unknown[]): void {
  const before = outlines.get(items)
  const now = new Map(values.filter(isContainer).map((value) => [value as unknown, outlineOf(value)]))
  outlines.set(items, now)
  if ([...now].some(([value, outline]) => !sameItems(outline, before?.get(value) ?? outline)))
    warn(host, 'changed-item', 'repeats an item that was changed in place, so its row does not hear of that')
}
