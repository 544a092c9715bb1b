// Gives the items of a plain array what those of a list have: a key and a signal.

import { DuplicateKeyError } from '../../signals/graph/errors.js'
import { publish } from '../../signals/graph/graph.js'
import type { Signal } from '../../signals/graph/types.js'
import { SensorNode } from '../../signals/primitives/sensor.js'

/** What `repeat` needs to know of an item. */
export interface KeyedItem {
  _key: string
  _value: Signal<unknown> | undefined
}

interface ArrayItem extends KeyedItem {
  _value: SensorNode<unknown>
  /** The last update that had the item. */
  _seenIn: number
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
    const order = values.map((value, index) => {
      const neighbour = previous[index]
      const item =
        neighbour !== undefined && neighbour._value._value === value ? neighbour : this._find(keyFor(value), value)
      if (item._seenIn === update) throw new DuplicateKeyError(`repeat found the key "${item._key}" twice`)
      item._seenIn = update
      return item
    })
    for (let index = 0; index < order.length; index++) {
      const signal = (order[index] as ArrayItem)._value
      if (signal._value !== values[index]) publish(signal, values[index])
    }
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
    if (item === undefined) this._byKey.set(key, (item = { _key: key, _value: new SensorNode(value), _seenIn: 0 }))
    return item
  }
}
