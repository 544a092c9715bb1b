// Development only: what silently undoes a binding.

import { nameOf } from '../diagnostics/report.js'
import { warn } from '../diagnostics/warnings.js'
import { closest } from '../dom/nodes.js'
import { mayWrite, Writer } from '../element/state/authorship.js'
import { KeyNode, owningKeyOf } from '../element/state/key-node.js'
import { isFunction } from '../signals/common/validate.js'
import { Flag } from '../signals/graph/flags.js'
import { sourcesOf } from '../signals/graph/links.js'
import type { Source } from '../signals/graph/nodes.js'
import type { ValueBinding } from './value-binding.js'

const watched = /* @__PURE__ */ new WeakSet<ValueBinding>()

/** Warns if the server's content comes back over what a set key wrote, and no `resync` follows. It changes nothing. */
export function watchForUndoing(binding: ValueBinding): void {
  const { _source: key, _target: target, _aspect: aspect } = binding
  if (watched.has(binding) || !(key instanceof KeyNode) || aspect._isOperable || aspect._kind === 'custom') return
  watched.add(binding)
  const isUndone = () => {
    const original = binding._original()
    const live = aspect._read(target, binding._name) ?? null
    const isSettled =
      !(binding._flags & (Flag.Disposed | Flag.Stale)) && !closest(target, '.htmx-settling, .htmx-added')
    return isSettled && original && live === original._value && live !== original._shown
  }
  const check = () => {
    if (isUndone() && !mayWrite(owningKeyOf(key), Writer.LateContent))
      warn(binding._host, 'unheard-write', `has lost what ${nameOf(key._name)} wrote to a <${target.localName}>`)
  }
  const observer = new MutationObserver(() => {
    if (binding._flags & Flag.Disposed) observer.disconnect()
    else if (isUndone()) requestAnimationFrame(check)
  })
  const isContent = /^(text|markup)$/.test(aspect._kind)
  observer.observe(target, isContent ? { subtree: true, childList: true, characterData: true } : { attributes: true })
}

/** Warns if a function is about to replace the server's number with one from keys that have nothing but their defaults. */
export function warnOfOverwrittenText(binding: ValueBinding, served: unknown, text: unknown): void {
  const digitsOf = (content: unknown) => `${content}`.replace(/\D/g, '')
  if (binding._aspect._kind !== 'text' || binding._original() || !isFunction(binding._source)) return
  const sources = sourcesOf(binding)
  const isEmpty = (key: Source) => key instanceof KeyNode && !key._contentSource && mayWrite(key, Writer.Blank)
  if (sources.length && sources.every(isEmpty) && digitsOf(served) && digitsOf(served) !== digitsOf(text))
    warn(
      binding._host,
      'overwritten-text',
      `overwrites the server's text, since ${nameOf((sources[0] as KeyNode)._name)} has no content`,
    )
}
