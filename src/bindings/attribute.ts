import { toKebabCase } from '../element/host/names.js'
import type { AnyHostBinding, AnyName, NameAsKey, ValueSource } from '../element/host/types.js'
import { guardWrite, isScriptUrl, refuseWrite } from '../element/sharing/guard.js'
import { KeyNode, parserFor } from '../element/state/key-node.js'
import type { Formatting } from '../parsers/reading.js'
import { ToggleBinding } from './toggle-binding.js'
import { type Aspect, bindAspect, type ValueBinding } from './value-binding.js'

const BOOLEAN_ATTRIBUTE =
  /^(allowfullscreen|async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected)$/i

/** SVG animations write these into an attribute of their choice, such as `href`. */
const ANIMATED = /^(set|animate) (to|from|by|values)$/
/** Handlers that some engines take as attributes without having a property for them. */
const UNLISTED_HANDLER = /^on((focusin|focusout|begin|end|repeat)$|touch|webkit|gesture)/

/** Throws if that attribute could run code. */
export function guardAttribute(target: Element, name: string, text: string): void {
  guardWrite(target, name, text)
  if (
    UNLISTED_HANDLER.test(name) ||
    (ANIMATED.test(`${target.localName} ${name}`) && text.split(';').some(isScriptUrl))
  )
    refuseWrite(target, name)
}

/** Sets an attribute, if that is safe. */
export function writeAttribute(target: Element, name: string, text: string): void {
  guardAttribute(target, name.toLowerCase(), text)
  // A strict Content-Security-Policy blocks the attribute, but not the style object.
  if (name.toLowerCase() === 'style') (target as HTMLElement).style.cssText = text
  else if (name.startsWith('xlink:')) target.setAttributeNS('http://www.w3.org/1999/xlink', name, text)
  else target.setAttribute(name, text)
}

const readAttribute = (target: Element, name: string) => target.getAttribute(name)
const removeAttribute = (target: Element, name: string) => target.removeAttribute(name)

/** An attribute that the key is read from gets its parser's format. The browser's own need plain numbers. */
function spell(value: unknown, name: string, binding: ValueBinding): string {
  const key = binding._source
  if (!(key instanceof KeyNode)) return String(value)
  const isReflected = binding._target === binding._host && name === toKebabCase(String(key._name))
  const isContentSource =
    key._contentSource === binding && (name.startsWith('data-') || !(parserFor(key) as Formatting)?._isLocale)
  return isReflected || isContentSource ? binding._spell(value, isReflected) : String(value)
}

const attributeAspect: Aspect<string> = {
  _kind: 'attribute',
  _isPlain: true,
  _read: readAttribute,
  _write: writeAttribute,
  _remove: removeAttribute,
  _convert: (value, name, binding) =>
    value === false && BOOLEAN_ATTRIBUTE.test(name) ? null : spell(value, name, binding),
  _toContent: (text, name) => (text === '' && BOOLEAN_ATTRIBUTE.test(name)) || text,
}

const presenceAspect: Aspect<boolean, string | undefined> = {
  _kind: 'toggle',
  _isPlain: true,
  _read: (target, name) => target.hasAttribute(name),
  _write: (target, name, isOn, text = '') =>
    isOn ? writeAttribute(target, name, text) : removeAttribute(target, name),
  _remove: removeAttribute,
  _convert: Boolean,
  _binding: ToggleBinding,
  _save: (target, name) => readAttribute(target, name) ?? undefined,
  _restore: writeAttribute,
}

/**
 * Shows a value as an attribute. `false` removes one of HTML's boolean attributes, and is otherwise
 * written as the word, as ARIA needs. Without a source, the name is the key.
 * @throws Reports an error, and writes nothing, if the attribute could run code.
 * @example
 * this.first('button').sync(setAttribute('aria-expanded', 'open'))
 */
export function setAttribute<Target extends Element = Element, Names = AnyName>(
  name: NameAsKey<Names>,
): AnyHostBinding<Target, Names>
export function setAttribute<Target extends Element = Element, Names = AnyName>(
  name: string,
  source: ValueSource<unknown, Target, Names> | undefined,
): AnyHostBinding<Target, Names>
export function setAttribute(name: string, source: unknown = name): AnyHostBinding {
  // The browser rewrites the text of a style.
  return bindAspect(source, name === 'style' ? { ...attributeAspect, _isInexact: true } : attributeAspect, name)
}

/**
 * Adds an attribute, with the value that the server gave it, while a value is truthy, and removes it otherwise.
 * @example
 * this.first('button').sync(toggleAttribute('disabled', 'busy'))
 */
export function toggleAttribute<Target extends Element = Element, Names = AnyName>(
  name: NameAsKey<Names>,
): AnyHostBinding<Target, Names>
export function toggleAttribute<Target extends Element = Element, Names = AnyName>(
  name: string,
  source: ValueSource<unknown, Target, Names> | undefined,
): AnyHostBinding<Target, Names>
export function toggleAttribute(name: string, source: unknown = name): AnyHostBinding {
  return bindAspect(source, presenceAspect, name)
}
