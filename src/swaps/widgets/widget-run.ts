// One widget on one target: when it starts and ends.

import { warn } from '../../diagnostics/warnings.js'
import { type Focus, focusWithin } from '../../dom/focus.js'
import { HostEffect } from '../../element/host/host-effect.js'
import { asOwnWrite } from '../../element/selection/observer.js'
import { jobs, requestFlush } from '../../scheduler/frame.js'
import { cached } from '../../signals/common/cached.js'
import { Flag } from '../../signals/graph/flags.js'
import type { Reader } from '../../signals/graph/nodes.js'
import { isSettling } from '../libraries/index.js'
import { type OptionPlaces, optionPlacesOf, rememberControl } from './control-state.js'
import { returnFocus } from './widget-focus.js'

/** All widgets that are bound, whether or not they run. */
export const boundWidgets = /* @__PURE__ */ new Set<Widget>()

/** Those that start once htmx has settled. */
export const waitingWidgets = /* @__PURE__ */ new Set<Widget>()

/** The widgets that each element is the target or a part of. */
export const widgetsByElement = /* @__PURE__ */ new WeakMap<Node, Set<Widget>>()

/** The elements between two siblings, either of which may be missing. */
function elementsBetween(parent: ParentNode | null, before: Element | null, after: Element | null): Element[] {
  const found: Element[] = []
  let element = before ? before.nextElementSibling : parent?.firstElementChild
  for (; element && element !== after; element = element.nextElementSibling) found.push(element)
  return found
}

/** Runs a widget's setup for its target, whenever nothing holds it back. */
export class Widget extends HostEffect {
  declare _target: Element
  _setup: (target: Element) => unknown
  /** Owns what the setup has made, while the widget runs. */
  _running: HostEffect | undefined
  /** How many morphs and snapshots it waits for. */
  _holds = 0
  /** The target, and the elements that the setup has put beside or around it. */
  _parts: Element[] = []
  _optionPlaces: OptionPlaces = new Map()
  /** The focus that it had when it ended. */
  _focus: Focus | undefined

  constructor(owner: Reader, host: HTMLElement, target: Element, setup: (target: Element) => unknown) {
    super(owner, host, target)
    this._setup = setup
    this._cleanup = this._release
    this._setParts([target])
    boundWidgets.add(this)
    this._requestStart()
  }

  _setParts(parts: Element[]): void {
    for (const part of this._parts) widgetsByElement.get(part)?.delete(this)
    for (const part of parts) cached(widgetsByElement, part, () => new Set()).add(this)
    this._parts = parts
  }

  _requestStart(): void {
    waitingWidgets.delete(this)
    if (this._flags & Flag.Disposed) return
    jobs.set(this, () => this._startIfFree())
    requestFlush()
  }

  _startIfFree(): void {
    if (this._running || this._holds || !this._target.isConnected) return
    if (isSettling(this._target)) waitingWidgets.add(this)
    else asOwnWrite(() => this._startNow())
  }

  _startNow(): void {
    // The observer's report may have just ended the binding.
    if (this._flags & Flag.Disposed) return
    const { _host: host, _target: target, _focus: focus } = this
    const { parentNode: parent, previousElementSibling: before, nextElementSibling: after } = target
    // With an owner, it would end before `_end` has seen the control.
    const running = (this._running = new HostEffect(undefined, host, target))
    this._optionPlaces = optionPlacesOf(target)
    this._focus = undefined
    const cleanup = running._run(this._setup, undefined, target)
    running._keepCleanup(cleanup)
    // The setup itself has ended the binding.
    if (this._running !== running) {
      running._dispose()
      return
    }
    // Options that the setup itself has added are no reason to start again.
    for (const [node, place] of optionPlacesOf(target)) cached(this._optionPlaces, node, () => place)
    const parts = [...new Set([target, ...elementsBetween(parent, before, after)])]
    this._setParts(parts)
    if (DEVELOPMENT && !running._cleanup && (parts.length > 1 || cleanup))
      warn(host, 'endless-widget', `has a widget on <${target.localName}> whose setup returns no cleanup`)
    if (focus) running._run(() => returnFocus(focus, parts))
  }

  _end(): void {
    const running = this._running
    if (!running) return
    const focus = focusWithin(document)
    const text = focus?._element.value
    const restoreControl = rememberControl(this._target, this._optionPlaces)
    this._running = undefined
    running._dispose()
    restoreControl?.()
    this._setParts([this._target])
    if (!focus || focusWithin(document)?._element === focus._element) return
    // A widget may empty its search field as it loses the focus.
    if (focus._selection && !focus._element.isConnected) focus._element.value = text as string
    this._focus = focus
  }

  /** Ends the widget, and has it start in the next frame. */
  _restart(): void {
    if (this._running) asOwnWrite(() => this._end())
    this._requestStart()
  }

  /** Ends the widget, until the returned function is called. */
  _hold(): () => void {
    this._holds++
    this._restart()
    return () => {
      this._holds--
      this._requestStart()
    }
  }

  _release(): void {
    this._end()
    this._setParts([])
    boundWidgets.delete(this)
    waitingWidgets.delete(this)
    jobs.delete(this)
  }
}
