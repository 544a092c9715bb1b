import { warn } from '../../diagnostics/warnings.js'
import type { AnyHostBinding, AnyName, ValueSource } from '../../element/host/types.js'
import { ChangedBy, flushStructure, notifyStructure } from '../../element/selection/observer.js'
import { refuseWrite } from '../../element/sharing/guard.js'
import { saveChildren } from '../text.js'
import { type Aspect, bindAspect } from '../value-binding.js'

/**
 * Options of `dangerouslySetInnerHTML`.
 * @example
 * const options: InnerHTMLOptions = { shadowRootMode: 'open' }
 */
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
  <Target extends Element = Element, Names = AnyName>(
    source: ValueSource<string | object, Target, Names>,
    options: InnerHTMLOptions = {},
  ): AnyHostBinding<Target, Names> =>
  (host, target, index) => {
    const { shadowRootMode, allowScripts } = options
    if (DEVELOPMENT && typeof options === 'string')
      warn(host, 'old-spelling', `gives dangerouslySetInnerHTML "${options}", and not { shadowRootMode: '${options}' }`)
    if (target.localName === 'script') refuseWrite(target, 'text')
    const existingRoot = () => (shadowRootMode ? (target.shadowRoot ?? attached.get(target)) : target)
    const container = () => {
      if (!existingRoot()) {
        attached.set(target, target.attachShadow({ mode: shadowRootMode as ShadowRootMode }))
        notifyStructure(target)
      }
      return existingRoot() as Element | ShadowRoot
    }
    const aspect: Aspect<unknown, Node[]> = {
      _kind: 'markup',
      _read: () => existingRoot()?.innerHTML ?? '',
      _write(_target, _name, markup) {
        flushStructure(ChangedBy.Binding, true)
        if (allowScripts) {
          const range = target.ownerDocument.createRange()
          range.selectNodeContents(target)
          container().replaceChildren(range.createContextualFragment(markup as string))
        } else container().innerHTML = markup as string
        // Markup comes from a server, so it is fresh content, as that of a swap is.
        flushStructure(ChangedBy.Markup, true)
      },
      // Markup that is there already is compared as a string, and so is not written again.
      _convert: (markup) => (String(markup) === existingRoot()?.innerHTML ? String(markup) : markup),
      _toContent: (markup) => (markup as string).trim(),
      // As nodes even without elements, since writing markup may need a `TrustedHTML`.
      _save: () => saveChildren(container()),
      _restore: (_target, _name, nodes) => container().replaceChildren(...nodes),
      _isInexact: true,
    }
    bindAspect(source, aspect, shadowRootMode ?? '')(host, target, index)
  }
