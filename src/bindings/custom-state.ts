import type { AnyHostBinding, AnyName, NameAsKey, ValueSource } from '../element/host/types.js'
import { cached } from '../signals/common/cached.js'
import { ToggleBinding } from './toggle-binding.js'
import { type Aspect, bindAspect } from './value-binding.js'

const attached = /* @__PURE__ */ new WeakMap<HTMLElement, ElementInternals>()

/** An element has one `ElementInternals`. A class that attaches its own keeps it in `internals`. */
const statesOf = (host: HTMLElement & { internals?: ElementInternals }): CustomStateSet =>
  (host.internals ?? cached(attached, host, () => host.attachInternals())).states

/**
 * Makes the host match `:state(name)` while a value is truthy.
 * @example
 * this.self.sync(toggleState('loading'))
 */
export function toggleState<Target extends Element = Element, Names = AnyName>(
  name: NameAsKey<Names>,
): AnyHostBinding<Target, Names>
export function toggleState<Target extends Element = Element, Names = AnyName>(
  name: string,
  source: ValueSource<unknown, Target, Names> | undefined,
): AnyHostBinding<Target, Names>
export function toggleState(name: string, source: unknown = name): AnyHostBinding {
  return (host, target, index) => {
    const states = statesOf(host)
    const aspect: Aspect<boolean> = {
      _kind: 'state',
      // No server can render a custom state, so an absent one is no content to start from.
      _read: () => states.has(name) || null,
      _write: (_target, _name, isOn) => (isOn ? states.add(name) : states.delete(name)),
      _remove: () => states.delete(name),
      _convert: (value) => !!value || null,
      _binding: ToggleBinding,
    }
    bindAspect(source, aspect, name)(host, target, index)
  }
}
