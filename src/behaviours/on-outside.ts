import { focusWithin } from '../dom/focus.js'
import { matches, outerNode } from '../dom/nodes.js'
import type { AnyHostBinding } from '../element/host/types.js'
import { on } from '../element/selection/on.js'
import type { Cleanup } from '../signals/common/types.js'
import { requireFunction } from '../signals/common/validate.js'

/**
 * Options of `onOutside`.
 * @example
 * const options: OutsideOptions = { ignore: '.menu-toggle' }
 */
export interface OutsideOptions {
  /** A selector. Clicks on its matches, anywhere in the page, are left out. */
  ignore?: string
}

/** For this many milliseconds after Tab, that is what has moved the focus. Its `keyup` goes to the iframe. */
const TAB_TIME = 200

const elementsOf = (event: Event) => event.composedPath().filter((node) => (node as Node).nodeType === 1) as Element[]
const labelledBy = (event: Event) =>
  (elementsOf(event).find((node) => node.localName === 'label') as HTMLLabelElement)?.control

/** Nothing is outside of what is not shown. `display: contents` has no box, but its children have. */
const isShown = (element: Element) =>
  element.checkVisibility?.() !== false || getComputedStyle(element).display === 'contents'

/** A modal dialog also gets the clicks on its backdrop. */
function isOnBackdrop(event: MouseEvent): boolean {
  const [first] = elementsOf(event)
  if (!first || !matches(first, ':modal') || !event.isTrusted || (event.type === 'click' && !event.detail)) return false
  const { left, right, top, bottom } = first.getBoundingClientRect()
  return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom
}

function isOutside(target: Element, event: MouseEvent, ignore: string | undefined): boolean {
  // A closed shadow root hides its inside from the window, so its host stands in.
  let visible: Node = target
  for (let node: Node | null | undefined = target; node; node = outerNode(node))
    if ((node as ShadowRoot).mode === 'closed') visible = (node as ShadowRoot).host
  if (!isShown(target) || (ignore && elementsOf(event).some((element) => matches(element, ignore)))) return false
  return !event.composedPath().includes(visible) || isOnBackdrop(event)
}

/** The browser sends no click for a disabled control, and not always for its label. */
const swallowsClick = (event: Event) =>
  [...elementsOf(event), labelledBy(event)].some((element) => element && matches(element, ':disabled:not(fieldset)'))

/** The page gets no event for a click in an iframe, which only takes the focus. So one is made, and never dispatched. */
function clickInOutsideFrame(target: Element, ignore: string | undefined): MouseEvent | undefined {
  const frame = focusWithin(target.ownerDocument.documentElement)?._element
  if (frame?.localName !== 'iframe') return
  const path: Node[] = []
  for (let node: Node | null | undefined = frame; node; node = outerNode(node)) path.push(node)
  const click = Object.defineProperties(new PointerEvent('click', { detail: 1 }), {
    target: { value: frame },
    composedPath: { value: () => path },
  })
  return isOutside(target, click, ignore) ? click : undefined
}

/**
 * Calls `listener` when the user clicks outside the target: also on a disabled control, a modal dialog's backdrop or
 * an iframe. The click or double click that revealed the target does not count, nor a drag that began inside, nor a
 * click that a label or a script passes on.
 * @throws Reports an error if the listener is no function, or `ignore` no selector.
 * @example
 * this.first('menu').sync(onOutside(() => this.set('open', false), { ignore: '.menu-toggle' }))
 */
export const onOutside =
  (listener: (event: MouseEvent) => unknown, { ignore }: OutsideOptions = {}): AnyHostBinding =>
  (host, target) => {
    requireFunction(listener, 'listener')
    // An invalid selector throws now, and not at each click.
    if (ignore) matches(target, ignore)
    const page = target.ownerDocument.defaultView ?? target.getRootNode()
    /** Whether the press under way has been outside so far. There is none for a click by key or by script. */
    let isPressOutside: boolean | undefined
    /** A press may have begun before this binding did, and may be what revealed the target. */
    let hasSeenPress = false
    /** The last thing that the user did, and the control to which a label is about to pass it on. */
    let cause: Event | undefined
    let labelled: Element | null | undefined
    /** If not, the first click of a double click may be what revealed the target, and the second lands beside it. */
    let wasShownAtFirstClick = false
    const isPassedOn = (event: MouseEvent) => {
      const [first] = elementsOf(event)
      if (first === labelled && !cause?.defaultPrevented) return true
      // Enter in a field clicks the form's button.
      if (event.isTrusted) return !event.detail && matches(target, ':focus-within')
      return !!cause?.eventPhase || !first || !isShown(first)
    }
    const handle = (event: MouseEvent) => {
      if (event.type === 'click') {
        const isOwn = !isPassedOn(event)
        const isClean = event.detail ? (isPressOutside ?? (hasSeenPress || !event.isTrusted)) : true
        labelled = undefined
        if (!isOwn) return
        cause = event
        isPressOutside = undefined
        if (!elementsOf(event).includes(labelledBy(event) as Element)) labelled = labelledBy(event)
        if (event.detail < 2) wasShownAtFirstClick = isShown(target)
        if (isClean && wasShownAtFirstClick && isOutside(target, event, ignore)) listener(event)
        return
      }
      cause = event
      labelled = undefined
      if (event.type === 'pointerdown') {
        hasSeenPress = true
        isPressOutside = isOutside(target, event, ignore)
      } else if (event.type === 'pointerup') {
        isPressOutside &&= isOutside(target, event, ignore)
        if (!isPressOutside || event.button || !swallowsClick(event)) return
        isPressOutside = false
        listener(event)
      }
    }
    const checkFrames = () => {
      const isTabbing =
        (cause as KeyboardEvent | undefined)?.key === 'Tab' && performance.now() - (cause as Event).timeStamp < TAB_TIME
      const click = clickInOutsideFrame(target, ignore)
      if (click && !isTabbing) listener(click)
    }
    // While capturing at the window: nobody has stopped the event or changed the page yet.
    const stops = ['pointerdown', 'pointerup', 'keydown', 'click'].map((type) =>
      on(type, handle as never, { target: page, capture: true })(host, target, 0),
    )
    // In the next frame, since Firefox tells only afterwards where the focus has gone.
    stops.push(on('blur', checkFrames, { target: page, perFrame: true })(host, target, 0))
    return () => {
      for (const stop of stops) (stop as Cleanup | undefined)?.()
    }
  }
