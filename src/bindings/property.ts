import type { AnyHostBinding, ValueSource } from '../element/host/types.js'
import { writeProperty } from '../element/sharing/guard.js'
import { bindAspect } from './update-element.js'

/**
 * Assigns a value to a property of the target.
 * @example
 * this.first('button').sync(setProperty('disabled', () => this.get('count') === 0))
 */
export const setProperty = <Target extends Element, Name extends keyof Target & string>(
  name: Name,
  source: ValueSource<Target[Name], Target> = name,
): AnyHostBinding<Target> =>
  bindAspect<Target, unknown>(source, {
    name: `property ${name}`,
    read: (target) => target[name],
    update: (target, value) => writeProperty(target, name, value),
    _takesNull: true,
  })
