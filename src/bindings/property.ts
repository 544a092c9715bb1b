import type { AnyHostBinding, AnyName, NameAsKey, ValueSource } from '../element/host/types.js'
import { writeProperty } from '../element/sharing/guard.js'
import { Flag } from '../signals/graph/flags.js'
import { resyncValue } from './resync-value.js'
import { type Aspect, bindAspect, ValueBinding } from './value-binding.js'

/** A progress bar with no value gives 0, as one at its start does. */
const isIndeterminate = (target: Element, name: string) =>
  name === 'value' && target.localName === 'progress' && !target.hasAttribute(name)

const readProperty = (target: Element, name: string): unknown =>
  isIndeterminate(target, name) ? null : target[name as never]

class PropertyBinding extends ValueBinding {
  /** Whether a run means that the source has changed, as the first and one after a swap do not. */
  _isWoken = false

  override _write(value: unknown): void {
    // The object may have changed in place.
    if (this._isWoken && typeof value === 'object' && value === this._readLive())
      writeProperty(this._target, this._name, value, true)
    else super._write(value)
  }

  override _execute(): void {
    super._execute()
    this._isWoken = true
  }

  override _resync(): void {
    resyncValue(this)
    if (!(this._flags & Flag.Stale)) this._isWoken = false
  }
}

const propertyAspect: Aspect<unknown, [unknown]> = {
  _kind: 'property',
  _read: readProperty,
  _write: (target, name, value) =>
    isIndeterminate(target, name) ? target.setAttribute(name, `${value}`) : writeProperty(target, name, value),
  // A property that held `null` or `undefined` gets that back.
  _save: (target, name) => [readProperty(target, name)],
  _restore: (target, name, [value]) =>
    value === null && name === 'value' && target.localName === 'progress'
      ? target.removeAttribute(name)
      : writeProperty(target, name, value),
  _isInexact: true,
  _binding: PropertyBinding,
}

/**
 * Assigns a value to a property of the target. Without a source, the name is the key.
 * @throws Reports an error, and writes nothing, if the property could run code.
 * @example
 * this.first('button').sync(setProperty('disabled', () => this.get('count') === 0))
 */
export function setProperty<Target extends Element, Name extends keyof Target & string, Names = AnyName>(
  name: Name & NameAsKey<Names>,
): AnyHostBinding<Target, Names>
export function setProperty<Target extends Element, Name extends keyof Target & string, Names = AnyName>(
  name: Name,
  source: ValueSource<Target[Name], Target, Names> | undefined,
): AnyHostBinding<Target, Names>
export function setProperty(name: string, source: unknown = name): AnyHostBinding {
  return bindAspect(source, propertyAspect, name)
}
