import type { AnyHostBinding, ValueSource } from '../element/host/types.js'
import { guardWrite } from '../element/sharing/guard.js'
import { bindAspect, type Updater } from './update-element.js'

let probe: Text | undefined

/** Taking a string out of the DOM costs several times as much as having the DOM confirm a guess. */
function readText(target: Element, likely?: string): string | null {
  if (likely !== undefined) {
    const first = target.firstChild
    if (!first) return ''
    probe ??= new Text()
    probe.data = likely
    if (probe.isEqualNode(first) && !first.nextSibling) return likely
  }
  return target.textContent
}

function writeText(target: Element, text: string): void {
  if (target.localName === 'script') guardWrite(target, 'text', text)
  const first = target.firstChild
  if (!first) target.textContent = text
  else if (first.nodeType === 3 && !first.nextSibling) first.nodeValue = text
  else replaceContent(target, text)
}

function replaceContent(target: Element, text: string): void {
  // Comments stay, since other libraries mark their places with them.
  const [kept, ...others] = [...target.childNodes].filter((node) => node.nodeType !== 8)
  for (const node of others) node.remove()
  if (!kept) target.append(text)
  else if (kept.nodeType === 3) kept.nodeValue = text
  else kept.replaceWith(text)
}

const textUpdater: Updater<Element, string> = {
  name: 'text',
  read: readText,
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
