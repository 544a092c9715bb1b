// `init` entries that draw a key's value from the element's own DOM.

import { onEachConnection } from '../element/host/core.js'
import { producer } from '../element/host/producer.js'
import type { Producer } from '../element/host/types.js'
import type { EventName, EventOf } from '../element/selection/event-types.js'
import type { ElementOf } from '../element/selection/selector-types.js'
import { isUpgraded } from '../element/selection/upgrade.js'
import { LiveSelection } from '../element/selection.js'
import type { UIElement } from '../element/ui-element.js'
import { requireFunction, requireValue } from '../signals/common/validate.js'
import { write } from '../signals/graph/values.js'
import { MemoNode } from '../signals/primitives/memo.js'
import { SensorNode } from '../signals/primitives/sensor.js'

/**
 * A read-only key that reduces the matches of `selector`. It follows their number and the signals
 * that `reducer` reads. Custom elements are skipped until they are upgraded.
 * @example
 * init = { total: fromDescendants('cart-item', (sum, item) => sum + item.get('price'), 0) }
 */
export function fromDescendants<Selector extends string, T extends {}>(
  selector: Selector,
  reducer: (result: T, element: ElementOf<Selector>, index: number) => T,
  initial: T,
): Producer<T> {
  requireFunction(reducer, 'reducer')
  requireValue(initial, 'initial')
  return producer((host) => {
    const selection = new LiveSelection<ElementOf<Selector>, unknown>(host, host, `${selector}`, true)
    // Kept apart, so that a changed member does not cause a new search.
    const members = new MemoNode<ElementOf<Selector>[]>(() => selection.targets.filter(isUpgraded))
    return new MemoNode<T>(() =>
      members.get().reduce((result, element, index) => reducer(result, element, index), initial),
    )
  })
}

/** What the function of `fromEvent` is handed. */
export interface EventInput<Type extends string, Source, T> {
  event: EventOf<Type>
  /** The match of the selector that heard the event. */
  source: Source
  /** The key's value so far. */
  value: T
  host: UIElement
}

/**
 * A read-only key that changes with events on the matches of `selector`. It listens while the
 * element is connected, whether or not anybody reads it. A nullish result keeps the value.
 * @example
 * init = { length: fromEvent('input', 'input', ({ source }) => source.value.length, 0) }
 */
export function fromEvent<Selector extends string, Type extends EventName, T extends {}>(
  selector: Selector,
  type: Type,
  transform: (input: EventInput<Type, ElementOf<Selector>, T>) => T | null | undefined,
  initial: T,
): Producer<T> {
  requireFunction(transform, 'transform')
  requireValue(initial, 'initial')
  return producer((host) => {
    const sensor = new SensorNode(initial)
    const listener = (event: EventOf<Type>) => {
      const source = (event as Event).currentTarget as ElementOf<Selector>
      write(sensor, transform({ event, source, value: sensor._value, host: host as UIElement }) ?? sensor._value)
    }
    onEachConnection(host, () => new LiveSelection(host, host, `${selector}`, true).on(type, listener as never))
    return sensor
  })
}
