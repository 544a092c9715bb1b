import { nativeMember } from '../dom/nodes.js'
import { toKebabCase } from '../element/host/names.js'
import type { AnyHostBinding, AnyName, NameAsKey, ValueSource } from '../element/host/types.js'
import { ToggleBinding } from './toggle-binding.js'
import { type Aspect, bindAspect } from './value-binding.js'

const IMPORTANT = /\s*!\s*important\s*$/i

const styleOf = (target: Element) => nativeMember(target, 'style')

const readStyle = (style: CSSStyleDeclaration, name: string) =>
  style.getPropertyValue(name) + (style.getPropertyPriority(name) && ' !important')

const writeStyle = (style: CSSStyleDeclaration, name: string, text: string) =>
  style.setProperty(name, text.replace(IMPORTANT, ''), IMPORTANT.test(text) ? 'important' : '')

function parseStyle(text: string): CSSStyleDeclaration {
  const { style } = document.createElement('p')
  style.cssText = text
  return style
}

const styleAspect: Aspect<string, string> = {
  _kind: 'style',
  _read: (target, name) => readStyle(styleOf(target), name) || null,
  _write: (target, name, text) => writeStyle(styleOf(target), name, text),
  _remove: (target, name) => styleOf(target).removeProperty(name),
  _convert: String,
  _toContent: (text) => text?.replace(IMPORTANT, ''),
  _save: (target) => styleOf(target).cssText,
  _restore(target, name, text) {
    const server = parseStyle(text)
    // The server may have declared only some parts of a shorthand.
    const parts = readStyle(server, name) ? [name] : parseStyle(`${name}: initial`)
    for (const part of parts) writeStyle(styleOf(target), part, readStyle(server, part))
  },
  _isInexact: true,
}

const classAspect: Aspect<boolean> = {
  _kind: 'class',
  _isPlain: true,
  _read: (target, name) => target.classList.contains(name),
  _write: (target, name, isOn) => target.classList.toggle(name, isOn),
  _convert: Boolean,
  _binding: ToggleBinding,
}

const classesIn = (names: string) => names.trim().split(/\s+/)
const presentClasses = (target: Element, names: string) =>
  classesIn(names).filter((name) => target.classList.contains(name))

function keepClasses(target: Element, names: string, kept: string[]): void {
  for (const name of classesIn(names)) target.classList.toggle(name, kept.includes(name))
}

const classesAspect: Aspect<boolean, string[]> = {
  _kind: 'class',
  _read(target, names) {
    const count = presentClasses(target, names).length
    // Some without the others are neither on nor off.
    return count > 0 && (count === classesIn(names).length || null)
  },
  _write: (target, names, isOn) => keepClasses(target, names, isOn ? classesIn(names) : []),
  _convert: Boolean,
  _binding: ToggleBinding,
  _save: presentClasses,
  _restore: keepClasses,
}

/**
 * Shows a value as an inline style property. The name may be camelCase, kebab-case or a custom
 * property, and the value may end in `!important`.
 * @example
 * this.first('.bar').sync(setStyle('width', () => `${this.get('percent')}%`))
 */
export function setStyle<Target extends Element & ElementCSSInlineStyle = HTMLElement, Names = AnyName>(
  name: NameAsKey<Names>,
): AnyHostBinding<Target, Names>
export function setStyle<Target extends Element & ElementCSSInlineStyle = HTMLElement, Names = AnyName>(
  name: string,
  source: ValueSource<string | number, Target, Names> | undefined,
): AnyHostBinding<Target, Names>
export function setStyle(name: string, source: unknown = name): AnyHostBinding {
  const property = name.startsWith('--')
    ? name
    : toKebabCase(name)
        .replace(/^(webkit|moz|ms)-/, '-$&')
        .replace(/^css-/, '')
  return bindAspect(source, styleAspect, property)
}

/**
 * Adds a class, or several with spaces between, while a value is truthy, and removes it otherwise.
 * @example
 * this.self.sync(toggleClass('ring ring-blue', 'selected'))
 */
export function toggleClass<Target extends Element = Element, Names = AnyName>(
  name: NameAsKey<Names>,
): AnyHostBinding<Target, Names>
export function toggleClass<Target extends Element = Element, Names = AnyName>(
  name: string,
  source: ValueSource<unknown, Target, Names> | undefined,
): AnyHostBinding<Target, Names>
export function toggleClass(name: string, source: unknown = name): AnyHostBinding {
  return bindAspect(source, (/\s/.test(name) ? classesAspect : classAspect) as Aspect, name)
}
