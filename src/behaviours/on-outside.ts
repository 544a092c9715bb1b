import { outerNode } from '../dom/nodes.js'
import type { AnyHostBinding } from '../element/host/types.js'
import { on } from '../element/selection/on.js'
import type { Cleanup } from '../signals/graph/types.js'
import { requireFunction } from '../signals/graph/validate.js'

/**
 * Calls `listener` for a click that starts and ends outside the target. The click that revealed the
 * target does not count, and neither does a drag that began inside.
 * @example
 * this.self.sync(onOutside(() => this.set('open', false)))
 */
export const onOutside =
  (listener: (event: MouseEvent) => unknown): AnyHostBinding =>
  (host, target) => {
    requireFunction(listener, 'listener')
    const root = target.getRootNode()
    const page = target.ownerDocument.defaultView ?? root
    /** Whether the press under way has been outside so far. There is none for a click by key or by script. */
    let isPressOutside: boolean | undefined
    /** A press may have begun before this binding did, and may be what revealed the target. */
    let hasSeenPress = false
    const isOutside = (event: Event) => {
      // A closed shadow root hides its inside from the window, so its host stands in.
      let visible: Node = target
      for (let node: Node | null | undefined = target; node; node = outerNode(node))
        if ((node as ShadowRoot).mode === 'closed') visible = (node as ShadowRoot).host
      // Nothing is outside of what is not shown. `display: contents` has no box, but its children have.
      const isShown = target.checkVisibility?.() !== false || getComputedStyle(target).display === 'contents'
      if (!isShown || !event.composedPath().includes(visible)) return isShown
      // A modal dialog also gets the clicks on its backdrop.
      const { left, right, top, bottom } = target.getBoundingClientRect()
      const { clientX: x, clientY: y, isTrusted, detail, type } = event as MouseEvent
      const isOnBackdrop =
        isTrusted && (detail > 0 || type !== 'click') && (x < left || x > right || y < top || y > bottom)
      return event.composedPath()[0] === target && target.matches(':modal') && isOnBackdrop
    }
    const hear = (event: MouseEvent) => {
      if (event.type === 'pointerdown') {
        hasSeenPress = true
        isPressOutside = isOutside(event)
      } else if (event.type === 'pointerup') isPressOutside &&= isOutside(event)
      else {
        const isClean = event.detail ? (isPressOutside ?? (hasSeenPress || !event.isTrusted)) : true
        isPressOutside = undefined
        // A label passes its click on to its control, which may lie inside.
        const label = event.composedPath().find((node) => node instanceof HTMLLabelElement)
        const isPassedOn = label?.control && !event.composedPath().includes(label.control)
        if (isClean && !isPassedOn && isOutside(event)) listener(event)
      }
    }
    // While capturing at the window: nobody has stopped the event or changed the page yet.
    const stops = ['pointerdown', 'pointerup', 'click'].map((type) =>
      on(type, hear as never, { target: page, capture: true })(host, target, 0),
    )
    return () => {
      for (const stop of stops) (stop as Cleanup | undefined)?.()
    }
  }
