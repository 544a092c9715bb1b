// Gives the items of a plain array what those of a list have: a key and a signal.

import { DuplicateKeyError } from '../../signals/common/errors.js'
import type { Signal } from '../../signals/common/types.js'
import { publish } from '../../signals/graph/graph.js'
import { SensorNode } from '../../signals/primitives/sensor.js'

/** What `repeat` needs to know of an item. */
export interface KeyedItem {
  _key: string
  /** A row that is only shown, and not bound, has none. */
  _value: Signal<unknown> | undefined
  _isLeaving?: boolean
}

interface ArrayItem extends KeyedItem {
  _value: SensorNode<unknown>
  /** The last update that had the item. */
  _seenIn: number
  /** Its place in that update, or -1. Only a hint. */
  _index: number
}

/** The items of the arrays that one source gives, one after the other. */
export class ArrayItems {
  _byKey = new Map<string, ArrayItem>()
  _order: ArrayItem[] = []
  _updates = 0

  /** Matches `values` with the known items. If a key is missing or taken, it throws before any signal changes. */
  _update(values: readonly unknown[], keyFor: (value: unknown) => unknown = (value) => value): KeyedItem[] {
    const update = ++this._updates
    const previous = this._order
    const changed: number[] = []
    /** Where the next item probably stood: right behind the last one. */
    let expected = 0
    const order = values.map((value, index) => {
      let item = previous[expected]
      if (item === undefined || item._value._value !== value) {
        item = this._find(keyFor(value), value)
        if (item._value._value !== value) changed.push(index)
      }
      if (item._seenIn === update) throw new DuplicateKeyError(`repeat found the key "${item._key}" twice`)
      if (item._index >= 0) expected = item._index + 1
      item._seenIn = update
      item._index = index
      return item
    })
    for (const index of changed) publish((order[index] as ArrayItem)._value, values[index])
    if (!order.length) this._byKey.clear()
    else if (this._byKey.size > order.length)
      for (const item of this._byKey.values()) if (item._seenIn !== update) this._byKey.delete(item._key)
    return (this._order = order)
  }

  _find(name: unknown, value: unknown): ArrayItem {
    if (name == null || typeof name === 'object')
      throw new TypeError('repeat needs a "key" function that gives each item a string or a number')
    const key = `${name}`
    let item = this._byKey.get(key)
    if (item === undefined)
      this._byKey.set(key, (item = { _key: key, _value: new SensorNode(value), _seenIn: 0, _index: -1 }))
    return item
  }
}
