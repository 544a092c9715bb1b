import { guardWrite } from '../element/guard.js'
import type { AnyHostBinding, ValueSource } from '../element/types.js'
import { bindAspect, type Updater } from './update-element.js'

function writeText(target: Element, text: string): void {
  if (target.localName === 'script') guardWrite(target, 'text', text)
  const first = target.firstChild
  if (first instanceof Text && !first.nextSibling) {
    first.data = text
    return
  }
  // Comments stay, since other libraries mark their places with them.
  const [kept, ...others] = [...target.childNodes].filter((node) => node.nodeType !== 8)
  for (const node of others) node.remove()
  if (!kept) target.append(text)
  else if (kept.nodeType === 3) kept.nodeValue = text
  else kept.replaceWith(text)
}

const textUpdater: Updater<Element, string> = {
  name: 'text',
  read: (target) => target.textContent,
  update: writeText,
  _convert: String,
  _container: (target) => target,
}

/**
 * Shows a value as the target's text. Comment nodes are kept.
 * @example
 * this.first('.count').sync(setText('count'))
 */
export const setText = <Target extends Element = Element>(
  source: ValueSource<unknown, Target>,
): AnyHostBinding<Target> => bindAspect<Element, string>(source, textUpdater)
