import type { AnyHostBinding, ValueSource } from '../../element/host/types.js'
import { notifyStructure } from '../../element/selection/observer.js'
import { bindAspect } from '../update-element.js'

/** Options of `dangerouslySetInnerHTML`. */
export interface InnerHTMLOptions {
  /** Writes into the target's shadow root, which is attached in this mode if there is none. */
  shadowRootMode?: ShadowRootMode
  /** Runs the scripts in the markup. Without it they are inert, but event-handler attributes still run. */
  allowScripts?: boolean
}

/** A closed shadow root cannot be found again from its host. */
const attached = /* @__PURE__ */ new WeakMap<Element, ShadowRoot>()

/**
 * Writes a value as markup, unsanitized. A `TrustedHTML` is passed through as it is.
 * @example
 * this.first('.body').sync(dangerouslySetInnerHTML('sanitizedHtml'))
 */
export const dangerouslySetInnerHTML =
  <Target extends Element = Element>(
    source: ValueSource<string | object, Target>,
    { shadowRootMode, allowScripts }: InnerHTMLOptions = {},
  ): AnyHostBinding<Target> =>
  (host, target, index = 0) => {
    if (target.localName === 'script') throw new Error('refused to write the text of <script>: it could run code')
    const existingRoot = () => (shadowRootMode ? (target.shadowRoot ?? attached.get(target)) : target)
    const container = () => {
      if (!existingRoot()) {
        attached.set(target, target.attachShadow({ mode: shadowRootMode as ShadowRootMode }))
        notifyStructure(target)
      }
      return existingRoot() as Element | ShadowRoot
    }
    return bindAspect<Target, unknown>(source, {
      name: `markup ${shadowRootMode ?? ''}`,
      read: () => existingRoot()?.innerHTML ?? '',
      update(_, markup) {
        if (allowScripts) {
          const range = target.ownerDocument.createRange()
          range.selectNodeContents(target)
          container().replaceChildren(range.createContextualFragment(markup as string))
        } else container().innerHTML = markup as string
      },
      // Markup that is there already is compared as a string, and so is not written again.
      _convert: (markup) => (String(markup) === existingRoot()?.innerHTML ? String(markup) : markup),
      _container: container,
      _keepsNodes: true,
    })(host, target, index)
  }
