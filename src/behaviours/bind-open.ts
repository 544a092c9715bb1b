import { type Aspect, ValueBinding } from '../bindings/value-binding.js'
import { ownerFor } from '../element/host/core.js'
import type { AnyHostBinding, AnyName, Key, SourceKey } from '../element/host/types.js'
import { on } from '../element/selection/on.js'
import { Author } from '../element/state/authorship.js'
import { assignValue, keyOf } from '../element/state/keys.js'
import { invalidate } from '../signals/graph/graph.js'
import { isSignal } from '../signals/graph/nodes.js'
import type { State } from '../signals/graph/types.js'
import { isFunction } from '../signals/graph/validate.js'

type Openable = HTMLDialogElement

const isPopover = (target: Element) => target.hasAttribute('popover')
const isOpen = (target: Element) =>
  (isPopover(target) && target.matches(':popover-open')) || target.hasAttribute('open')

function writeOpen(target: Openable, shouldOpen: boolean, modal: boolean): void {
  if (isPopover(target) && !target.open) target.togglePopover(shouldOpen)
  else if (target.localName === 'details') target.open = shouldOpen
  else if (!shouldOpen) target.close()
  else if (modal) target.showModal()
  else target.show()
}

/**
 * Binds a `<dialog>`, a `[popover]` or a `<details>` to a key or a state, both ways. The key starts from the
 * server's state, and hears of Escape, light dismiss and `<form method="dialog">`.
 * @param options With `modal: false`, a dialog opens without blocking the page.
 * @throws Reports an error if the target is none of the three, or the source is a function.
 * @example
 * this.first('dialog').sync(bindOpen('open'))
 */
export const bindOpen =
  <Names = AnyName>(
    key: SourceKey<Names> | State<boolean>,
    { modal = true }: { modal?: boolean } = {},
  ): AnyHostBinding<Element, Names> =>
  (host, target) => {
    if (!target.matches('dialog, details, [popover]'))
      throw new TypeError(`bindOpen needs a dialog, details or popover, and got <${target.localName}>`)
    if (isFunction(key)) throw new TypeError('bindOpen needs a key or a state')
    const owner = ownerFor(host)
    if (!owner) return
    const aspect: Aspect<boolean, undefined, Openable> = {
      _kind: 'open',
      _read: isOpen,
      _write: (element, _, shouldOpen) => writeOpen(element, shouldOpen, modal),
      _convert: Boolean,
      _isOperable: true,
    }
    const node = isSignal(key) ? undefined : keyOf(host, key as Key)
    const binding = new ValueBinding(owner, host, target, 0, key, aspect as Aspect, '')
    binding._look()
    const hear = (event: Event) => {
      // These events come late, so only a state that the binding has not seen is news.
      if (event.target !== target || binding._shown === binding._look()) return
      if (node) assignValue(node, binding._shown, Author.Set)
      else (key as State<boolean>).set(binding._shown as boolean)
      invalidate(binding)
    }
    // A dialog has no `toggle` event in older browsers.
    binding._run(() => {
      for (const type of ['toggle', 'close']) on(type, hear, { capture: true })(host as HTMLElement, target, 0)
    })
    return () => binding._dispose()
  }
