import type { AnyHostBinding, AnyName, NameAsKey, ValueSource } from '../element/host/types.js'
import { writeProperty } from '../element/sharing/guard.js'
import { type Aspect, bindAspect } from './value-binding.js'

const readProperty = (target: Element, name: string): unknown => target[name as never]

const propertyAspect: Aspect<unknown, [unknown]> = {
  _kind: 'property',
  _read: readProperty,
  _write: (target, name, value) => writeProperty(target, name, value),
  // A property that held `null` or `undefined` gets that back.
  _save: (target, name) => [readProperty(target, name)],
  _restore: (target, name, [value]) => writeProperty(target, name, value),
  _isInexact: true,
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
