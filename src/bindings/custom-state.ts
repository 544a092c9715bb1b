import type { AnyHostBinding, ValueSource } from '../element/host/types.js'
import { bindAspect } from './update-element.js'

const attached = /* @__PURE__ */ new WeakMap<HTMLElement, ElementInternals>()

/** An element has one `ElementInternals`. A class that attaches its own keeps it in `internals`. */
function statesOf(host: HTMLElement & { internals?: ElementInternals }): CustomStateSet {
  if (!host.internals && !attached.has(host)) attached.set(host, host.attachInternals())
  return (host.internals ?? (attached.get(host) as ElementInternals)).states
}

/**
 * Makes the host match `:state(name)` while a value is truthy.
 * @example
 * this.self.sync(toggleState('loading'))
 */
export const toggleState =
  <Target extends Element = Element>(
    name: string,
    source: ValueSource<unknown, Target> = name,
  ): AnyHostBinding<Target> =>
  (host, target, index = 0) => {
    const states = statesOf(host)
    return bindAspect<Target, boolean>(source, {
      name: `state ${name}`,
      // No server can render a custom state, so an absent one is no content to start from.
      read: () => states.has(name) || null,
      update: (_, isOn) => (isOn ? states.add(name) : states.delete(name)),
      delete: () => states.delete(name),
      _convert: Boolean,
    })(host, target, index)
  }
