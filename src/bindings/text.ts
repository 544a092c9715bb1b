import { toKebabCase } from '../element/host/names.js'
import type { AnyHostBinding, AnyName, HasState, HostBinding, ValueSource } from '../element/host/types.js'
import { refuseWrite } from '../element/sharing/guard.js'
import { KeyNode } from '../element/state/key-node.js'
import { type Aspect, bindAspect, type ValueBinding } from './value-binding.js'

function writeText(target: Element, _: string, text: string): void {
  const first = target.firstChild
  if (!first) target.append(text)
  else if (first.nodeType === 3 && !first.nextSibling) (first as Text).data = text
  else replaceContent(target, text)
}

function replaceContent(target: Element, text: string): void {
  // Comments stay, since other libraries mark their places with them.
  const [kept, ...others] = [...target.childNodes].filter((node) => node.nodeType !== 8)
  for (const node of others) target.removeChild(node)
  if (kept?.nodeType === 3) kept.nodeValue = text
  else if (kept) kept.replaceWith(text)
  else target.append(text)
}

/** The children of `parent`. Text is copied, since writing reuses it. Elements are kept, with their listeners. */
export const saveChildren = (parent: ParentNode): Node[] =>
  [...parent.childNodes].map((node) => (node.nodeType === 3 ? node.cloneNode() : node))

/** Development only: whether the binding's key would start from its text. */
const isOnlySource = ({ _source: key, _host: host, _target: target }: ValueBinding) =>
  key instanceof KeyNode && key._contentSource?._target === target && !host.hasAttribute(toKebabCase(String(key._name)))

const textAspect: Aspect<string, Node[] | undefined> = {
  _kind: 'text',
  _isPlain: true,
  _read: (target) => target.textContent,
  _write: writeText,
  _convert: (value, _, binding) => binding._spell(value, DEVELOPMENT && isOnlySource(binding), true),
  // Templates indent their text.
  _toContent: (text) => text?.trim(),
  _save(target) {
    if (target.localName === 'script') refuseWrite(target, 'text')
    return target.firstElementChild ? saveChildren(target) : undefined
  },
  _restore: (target, _, nodes) => target.replaceChildren(...nodes),
}

/**
 * Options of `setText`.
 * @example
 * const options: TextOptions<number> = { format: (cups) => `${cups} cups` }
 */
export interface TextOptions<T> {
  /** Writes the value for this text alone. A key still starts from the text, which stays until the key is set. */
  format?(value: T): string | number
}

/**
 * Shows a value as the target's text. A key's parser may say how that is written. Comment nodes are kept.
 * @throws Reports an error, and writes nothing, if the target is a script.
 * @example
 * this.first('.count').sync(setText('count'))
 */
export function setText<State, Name extends keyof State>(
  key: Name,
  options: NoInfer<TextOptions<NonNullable<State[Name]>>>,
): HostBinding<Element, HTMLElement & HasState<State>>
export function setText<Target extends Element = Element, Names = AnyName, T = unknown>(
  source: ValueSource<T, Target, Names>,
  options: TextOptions<NoInfer<T>>,
): AnyHostBinding<Target, Names>
export function setText<Target extends Element = Element, Names = AnyName>(
  source: ValueSource<unknown, Target, Names>,
): AnyHostBinding<Target, Names>
export function setText(source: unknown, options?: TextOptions<unknown>): AnyHostBinding {
  const format = options?.format
  const aspect = format
    ? { ...textAspect, _isPlain: false, _convert: (value: unknown) => `${format(value)}` }
    : textAspect
  return bindAspect(source, aspect, '')
}
