import type { AnyHostBinding, ValueSource } from '../element/host/types.js'
import { guardWrite } from '../element/sharing/guard.js'
import { bindAspect } from './update-element.js'

/** Sets an attribute, if that is safe. */
export function writeAttribute(target: Element, name: string, text: string): void {
  guardWrite(target, name.toLowerCase(), text)
  // A strict Content-Security-Policy blocks the attribute, but not the style object.
  if (name.toLowerCase() === 'style') (target as HTMLElement).style.cssText = text
  else target.setAttribute(name, text)
}

/**
 * Shows a value as an attribute. `false` is written as the word, as ARIA needs.
 * @example
 * this.first('button').sync(setAttribute('aria-expanded', 'open'))
 */
export const setAttribute = <Target extends Element = Element>(
  name: string,
  source: ValueSource<unknown, Target> = name,
): AnyHostBinding<Target> =>
  bindAspect<Target, string>(source, {
    name: `attribute ${name}`,
    read: (target) => target.getAttribute(name),
    update: (target, text) => writeAttribute(target, name, text),
    delete: (target) => target.removeAttribute(name),
    _convert: String,
  })

/** Adds an attribute while a value is truthy, and removes it otherwise. */
export const toggleAttribute = <Target extends Element = Element>(
  name: string,
  source: ValueSource<unknown, Target> = name,
): AnyHostBinding<Target> =>
  bindAspect<Target, boolean>(source, {
    name: `toggle ${name}`,
    read: (target) => target.hasAttribute(name),
    update: (target, isOn) => (isOn ? writeAttribute(target, name, '') : target.removeAttribute(name)),
    delete: (target) => target.removeAttribute(name),
    _convert: Boolean,
  })

/** Shows the target while a value is truthy, and gives it the `hidden` attribute otherwise. */
export const show = <Target extends Element = Element>(source: ValueSource<unknown, Target>): AnyHostBinding<Target> =>
  bindAspect<Target, boolean>(source, {
    name: 'visibility',
    read: (target) => !target.hasAttribute('hidden'),
    update: (target, isShown) => target.toggleAttribute('hidden', !isShown),
    _convert: Boolean,
  })
