import { KeyNode } from '../element/state/key-node.js'
import { isFunction } from '../signals/common/validate.js'
import { sourcesOf } from '../signals/graph/links.js'
import type { Reader } from '../signals/graph/nodes.js'
import { ValueBinding } from './value-binding.js'

/** Whether the last run of `reader` came upon a missing key or a pending task. */
const hasReadNothing = (reader: Reader): boolean =>
  sourcesOf(reader).some(
    (source) => source._value === undefined || (source._value === null && source instanceof KeyNode),
  )

/** A binding of something that is on or off. For it, a function such as `() => user?.isAdmin` says no with `undefined`. */
export class ToggleBinding extends ValueBinding {
  override _apply(value: unknown): void {
    super._apply(value == null && isFunction(this._source) && !hasReadNothing(this) ? false : value)
  }
}
