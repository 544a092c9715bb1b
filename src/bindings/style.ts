import { toKebabCase } from '../element/attributes.js'
import type { AnyHostBinding, ValueSource } from '../element/host/types.js'
import { bindAspect } from './update-element.js'

/** Shows a value as an inline style property. The name may be camelCase, kebab-case or a custom property. */
export function setStyle<Target extends Element & ElementCSSInlineStyle = HTMLElement>(
  name: string,
  source: ValueSource<string | number, Target> = name,
): AnyHostBinding<Target> {
  const property = name.startsWith('--') ? name : toKebabCase(name)
  return bindAspect<Target, string>(source, {
    name: `style ${property}`,
    read: (target) => target.style.getPropertyValue(property) || null,
    update: (target, text) => target.style.setProperty(property, text),
    delete: (target) => target.style.removeProperty(property),
    _convert: String,
  })
}

/** Adds a class while a value is truthy, and removes it otherwise. */
export const toggleClass = <Target extends Element = Element>(
  name: string,
  source: ValueSource<unknown, Target> = name,
): AnyHostBinding<Target> =>
  bindAspect<Target, boolean>(source, {
    name: `class ${name}`,
    read: (target) => target.classList.contains(name),
    update: (target, isOn) => target.classList.toggle(name, isOn),
    _convert: Boolean,
  })
