import { track } from '../signals/graph/graph.js'
import type { Source } from '../signals/graph/nodes.js'
import { SensorNode } from '../signals/primitives/sensor.js'

/** A signal whose value lives outside the graph. It is read there each time, so it is right even while nobody listens. */
export class LiveValue<T> extends SensorNode<T> {
  _changes: Source
  _readOutside: () => T

  constructor(changes: Source, read: () => T) {
    super()
    this._changes = changes
    this._readOutside = read
  }

  override get(): T {
    track(this._changes)
    return this._readOutside()
  }
}
