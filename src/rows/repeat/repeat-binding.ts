import { SourceBinding } from '../../bindings/source-binding.js'
import { requireTransitionName } from '../../bindings/structure/animation.js'
import { HostEffect, Touched } from '../../element/host/host-effect.js'
import { RESET, UNSET } from '../../element/host/types.js'
import { watchFocus } from '../../element/selection/focus-memory.js'
import { Display, KeyNode, owningKeyOf } from '../../element/state/key-node.js'
import type { Cleanup } from '../../signals/common/types.js'
import { requireFunction } from '../../signals/common/validate.js'
import { CollectionNode } from '../../signals/composites/collection.js'
import { Flag } from '../../signals/graph/flags.js'
import { invalidate, track, untrack } from '../../signals/graph/graph.js'
import type { Reader } from '../../signals/graph/nodes.js'
import { sameItems } from '../../signals/graph/values.js'
import { SensorNode } from '../../signals/primitives/sensor.js'
import { isLoading } from '../../signals/primitives/task.js'
import { snapshotSteps } from '../../swaps/snapshots.js'
import type { SeenRow } from '../server/server-rows.js'
import { watchRows } from '../server/watch.js'
import { ArrayItems, type KeyedItem } from './array-items.js'
import { warnOfChangedItems, warnOfOwnList, watchForAnswers } from './mistakes.js'
import type { RepeatArrayOptions } from './repeat.js'
import { type ItemSource, RowList } from './row-list.js'

/** Keeps the children of a container in step with a list or an array. */
export class RepeatBinding extends SourceBinding {
  _list: RowList
  _arrayItems: ArrayItems | undefined = undefined
  _hasShown = false
  /** Set if the next run mends the page, after a morph or a snapshot. That plays no transition. */
  _isMending = false
  _isHeld = false

  constructor(
    owner: Reader,
    host: HTMLElement,
    container: Element,
    source: unknown,
    options: RepeatArrayOptions<never>,
  ) {
    for (const name of ['bind', 'key'] as const) if (options[name] !== undefined) requireFunction(options[name], name)
    if (options.transition !== undefined) requireTransitionName(options.transition)
    if (options.placeholder !== undefined && !/^\S+$/.test(options.placeholder))
      throw new TypeError(`repeat needs one word as its placeholder, and got "${options.placeholder}"`)
    super(owner, host, container, 0, Array.isArray(source) ? () => source : source)
    this._name = 'repeat'
    this._list = new RowList(this, watchRows(container), options)
    const prepare = () => this._prepareSnapshot()
    snapshotSteps.add(prepare)
    this._cleanup = () => {
      snapshotSteps.delete(prepare)
      this._list._leaving?._finish()
    }
    if (DEVELOPMENT) watchForAnswers(container)
    watchFocus()
    new HostEffect(this, host, container, () => this._watchServer())._start()
  }

  override _compute(): unknown {
    const source = this._source instanceof KeyNode ? track(this._source) : this._source
    const value = source instanceof CollectionNode ? source : super._compute()
    // Keys and order only. The values are the business of each row's own bindings.
    if (value instanceof CollectionNode) value._keyed._readShape(Object)
    return value
  }

  _apply(value: unknown): void {
    const isReset = this._source instanceof KeyNode && owningKeyOf(this._source)._display === Display.Reset
    if (this._isHeld) return
    if (value instanceof CollectionNode) this._show(value._keyed._ordered(), value)
    else if (Array.isArray(value) && !isReset) {
      const items = (this._arrayItems ??= new ArrayItems())
      if (DEVELOPMENT) warnOfChangedItems(this._host, items, value)
      this._show(items._update(value, this._list._options.key as (item: unknown) => unknown), items)
    } else if (value != null && value !== UNSET && value !== RESET && !isReset)
      throw new TypeError('repeat needs an array, a list or a collection')
    else if (this._list._server._readings && !isLoading(this)) this._show()
  }

  /** Shows the rows of `items`, or without any the server's own. */
  _show(items?: readonly KeyedItem[], source?: ItemSource): void {
    const list = this._list
    const server = list._server
    list._catchUp(this._isMending)
    if (DEVELOPMENT && items) warnOfOwnList(this._host, server, items)
    const served = () => [...server._rows.keys()].map((key) => ({ _key: key, _value: undefined }))
    list._show(items ?? served(), source, this._hasShown && !this._isMending)
    this._hasShown = true
    this._isMending = false
  }

  /**
   * Runs for a row that was swapped for another of its key, and under `fromRows` for any that arrives. What else others
   * do to the rows waits for the list's next change, so that dragging a row is not undone.
   */
  _watchServer(): void {
    const { _server: server } = this._list
    track(server._pending)
    if (!this._hasShown) return
    untrack(() => server._update())
    if (this._list._reading === server._readings) return
    const shown = new Map(this._list._order.map((row) => [row._key, row._target]))
    const isNew = ({ _key: key, _target: row }: SeenRow) =>
      shown.has(key) ? shown.get(key) !== row : server._readers.size
    if (server._seen.some(isNew)) invalidate(this)
  }

  /** Under `fromRows`, a copy of the page is all that is left of the array. So it gets a row for each item. */
  _prepareSnapshot(): Cleanup | undefined {
    const list = this._list
    const [reader] = list._server._readers
    if (!reader || !this._hasShown) return
    const shown = new Map(list._order.map((row) => [row._key, row._item]))
    // A row that is as the server sent it needs no bindings.
    const items = reader
      ._items()
      .map(([key, own]) => shown.get(key) ?? { _key: key, _value: own && new SensorNode(own._item) })
    if (sameItems(items, [...shown.values()])) return
    this._isMending = true
    this._run(() => this._show(items, list._source))
    this._isHeld = true
    return () => {
      this._isHeld = false
      this._isMending = true
      if (!(this._flags & Flag.Disposed)) invalidate(this)
    }
  }

  override _resync(touch: Touched): void {
    if (touch >= Touched.Resync) this._isMending = true
  }
}
