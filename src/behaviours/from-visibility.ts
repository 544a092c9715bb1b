import { onEachConnection, startEffect } from '../element/host/core.js'
import { producer } from '../element/host/producer.js'
import type { Producer } from '../element/host/types.js'
import { write } from '../signals/graph/values.js'
import { SensorNode } from '../signals/primitives/sensor.js'

/**
 * An `init` entry: a read-only key that tells whether the element is in the viewport. It is false until the
 * browser has looked, and while the element is not connected.
 * @param options Those of an `IntersectionObserver`.
 * @example
 * init = { visible: fromVisibility({ rootMargin: '200px' }) }
 */
export const fromVisibility = (options?: IntersectionObserverInit): Producer<boolean> =>
  producer((host) => {
    const sensor = new SensorNode(false)
    onEachConnection(host, () =>
      startEffect(host, () => {
        const observer = new IntersectionObserver((entries) => {
          const { isIntersecting, intersectionRatio } = entries.at(-1) as IntersectionObserverEntry
          // Engines disagree on whether a touch below the threshold intersects.
          write(sensor, isIntersecting && intersectionRatio >= (observer.thresholds[0] ?? 0))
        }, options)
        observer.observe(host)
        return () => {
          observer.disconnect()
          write(sensor, false)
        }
      }),
    )
    return sensor
  })
