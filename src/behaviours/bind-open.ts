import { resyncValue } from '../bindings/resync-value.js'
import { type Aspect, ValueBinding } from '../bindings/value-binding.js'
import { closest, freePage, matches } from '../dom/nodes.js'
import { coreOf, ownerFor } from '../element/host/core.js'
import type { AnyHostBinding, AnyName, SourceKey } from '../element/host/types.js'
import { on } from '../element/selection/on.js'
import { Author, mayWrite, Writer } from '../element/state/authorship.js'
import { KeyNode, owningKeyOf } from '../element/state/key-node.js'
import { assignValue } from '../element/state/keys.js'
import { originOf } from '../element/state/origin.js'
import { isWriting } from '../scheduler/frame.js'
import type { State } from '../signals/common/types.js'
import { isFunction } from '../signals/common/validate.js'
import { invalidate } from '../signals/graph/graph.js'

type Openable = HTMLDialogElement

const isPopover = (target: Element) => target.hasAttribute('popover')
const isOpen = (target: Element) =>
  (isPopover(target) && matches(target, ':popover-open')) || target.hasAttribute('open')

function writeOpen(target: Openable, shouldOpen: boolean, modal: boolean): void {
  if (isPopover(target) && !target.open) target.togglePopover(shouldOpen)
  // A modal dialog whose attribute a morph took needs just that, and keeps its focus.
  else if (target.localName === 'details' || (shouldOpen && target.matches(':modal'))) target.open = shouldOpen
  else if (!shouldOpen) target.close()
  else if (modal) target.showModal()
  else target.show()
}

/** Whether a click is on the summary of `details`, and on no link or control in that. */
function togglesDetails(click: Event, details: Element): boolean {
  const clicked = closest(click.target as Element, 'summary, a[href], button, input, select, textarea, label')
  return details.localName === 'details' && clicked === details.querySelector(':scope > summary')
}

/** For each open dialog, whether it was opened as a modal one. That outlasts a move, as its being modal does not. */
const modalities = /* @__PURE__ */ new WeakMap<Element, boolean>()

class OpenBinding extends ValueBinding {
  declare _target: Openable
  _wantsModal = false
  /** Set if a swap has brought or touched the dialog. One that the page came with is left as it is. */
  _isSwapped = false

  /** What the user has just done, which `toggle` tells only in a later task. A morph sends no such event. */
  _announced: { _event: Event; _isOpen: boolean } | undefined = undefined

  _handleAnnouncement(event: Event): void {
    const target = this._target
    const willOpen = event.type === 'click' ? !target.open : (event as ToggleEvent).newState === 'open'
    if (event.type === 'click' ? togglesDetails(event, target) : event.target === target && !isWriting)
      this._announced = { _event: event, _isOpen: willOpen }
  }

  override _resync(): void {
    const announced = this._announced
    if (announced && !announced._event.defaultPrevented && announced._isOpen !== this._shown)
      this._follow(announced._isOpen)
    this._announced = undefined
    resyncValue(this)
    this._isSwapped = true
  }

  override _apply(value: unknown): void {
    super._apply(value)
    if (this._target.localName === 'dialog' && !isPopover(this._target)) this._keepModal()
    // A listener has cancelled the opening.
    if (value === true && !this._readLive()) this._setSource()
  }

  _keepModal(): void {
    const { _target: dialog, _source: key } = this
    const isAsked = this._isSwapped || !(key instanceof KeyNode) || !mayWrite(owningKeyOf(key), Writer.LateContent)
    freePage(dialog)
    if (dialog.open && this._wantsModal && !dialog.matches(':modal') && (modalities.get(dialog) ?? isAsked)) {
      dialog.open = false
      dialog.showModal()
    }
    if (dialog.matches(':modal')) modalities.set(dialog, true)
    else if (!dialog.open) modalities.delete(dialog)
  }

  /** These events come late, so only a state that the binding has not seen is a change. */
  _handleToggle(event: Event): void {
    if (event.target !== this._target) return
    this._announced = undefined
    if (this._shown !== isOpen(this._target)) this._follow(isOpen(this._target))
  }

  /** Gives the source what the user has done. */
  _follow(isNowOpen: boolean): void {
    // Nothing has been written, and `RESET` must still know what the server sent.
    const original = this._original() ?? this._record(this._shown)
    original._shown = this._shown = isNowOpen
    if (isNowOpen) modalities.set(this._target, matches(this._target, ':modal'))
    this._setSource()
    invalidate(this)
  }

  _setSource(): void {
    const source = this._source
    if (source instanceof KeyNode) assignValue(source, this._shown, Author.Set)
    else (source as State<boolean>).set(this._shown as boolean)
  }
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
    if (!matches(target, 'dialog, details, [popover]'))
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
    const binding = new OpenBinding(owner, host, target, 0, key, aspect as Aspect, '')
    const listen = (type: string, listener: (event: Event) => void) =>
      on(type, listener, { capture: true })(host as HTMLElement, target, 0)
    binding._wantsModal = modal
    binding._isSwapped = originOf(target, host) > coreOf(host)._connectedAt
    binding._readLive()
    // A dialog has no `toggle` event in older browsers.
    binding._run(() => {
      for (const type of ['toggle', 'close']) listen(type, (event) => binding._handleToggle(event))
      for (const type of ['beforetoggle', 'click']) listen(type, (event) => binding._handleAnnouncement(event))
    })
    return () => binding._dispose()
  }
