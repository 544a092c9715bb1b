import type { AnyHostBinding, AnyName, ValueSource } from '../element/host/types.js'
import { ToggleBinding } from './toggle-binding.js'
import { type Aspect, bindAspect } from './value-binding.js'

/** The namespace of SVG elements. */
export const SVG = 'http://www.w3.org/2000/svg'

/** The server's `hidden` and `display` attributes. */
export type Hiding = [hidden: string | null, display: string | null]

/** Sets an attribute, or removes it for `null`. */
export const assignAttribute = (target: Element, name: string, text: string | null): void =>
  text === null ? target.removeAttribute(name) : target.setAttribute(name, text)

function writeHiding(target: Element, _: string, [hidden, display]: Hiding): void {
  assignAttribute(target, 'hidden', hidden)
  // SVG ignores `hidden`.
  if (target.namespaceURI === SVG) assignAttribute(target, 'display', display)
}

/** Whether an element is shown. */
export const visibilityAspect = {
  _kind: 'visibility',
  _read(target) {
    const isShown = !target.hasAttribute('hidden')
    // With `hidden` alone, an SVG element is meant to be hidden and is not.
    return target.namespaceURI === SVG ? target.getAttribute('display') !== 'none' && (isShown || null) : isShown
  },
  _write: (target, name, isShown, [hidden, display]) =>
    writeHiding(target, name, isShown ? [null, display === 'none' ? null : display] : [hidden ?? '', 'none']),
  _convert: Boolean,
  _binding: ToggleBinding,
  _toContent: Boolean,
  _save: (target) => [target.getAttribute('hidden'), target.getAttribute('display')],
  _restore: writeHiding,
} satisfies Aspect<boolean, Hiding>

/**
 * Shows the target while a value is truthy, and gives it the `hidden` attribute otherwise. It works in SVG too.
 * @example
 * this.first('.details').sync(show('open'))
 */
export const show = <Target extends Element = Element, Names = AnyName>(
  source: ValueSource<unknown, Target, Names>,
): AnyHostBinding<Target, Names> => bindAspect<boolean, Hiding, Element>(source, visibilityAspect, '')
