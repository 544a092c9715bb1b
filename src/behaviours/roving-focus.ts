import { contains } from '../dom/nodes.js'
import { startEffect } from '../element/host/core.js'
import type { AnyHostBinding } from '../element/host/types.js'
import { on } from '../element/selection/on.js'
import { LiveSelection } from '../element/selection.js'
import type { Cleanup } from '../signals/common/types.js'

/**
 * Options of `rovingFocus`.
 * @example
 * const options: RovingOptions = { orientation: 'vertical', typeAhead: true }
 */
export interface RovingOptions {
  /** Which arrows move the focus. Default: what the target's `aria-orientation` or role says, or else both pairs. */
  orientation?: 'horizontal' | 'vertical' | 'both'
  /** Lets typed letters move the focus to the next item whose text starts with them. */
  typeAhead?: boolean
}

const CHOSEN = '[aria-selected=true], [aria-checked=true], [aria-current]:not([aria-current=false])'
const WATCHED = ['disabled', 'aria-disabled', 'hidden', 'inert', 'aria-selected', 'aria-checked', 'aria-current']
/** These have their own use for arrows and letters. */
const EDITABLE =
  'textarea, select, [contenteditable], input:not([type=button], [type=checkbox], [type=radio], [type=submit], [type=reset])'
/** Letters that come within this many milliseconds are one word. */
const TYPING_PAUSE = 500

function orientationOf(target: Element): string {
  const role = target.getAttribute('role') ?? ''
  const byRole = /^(toolbar|tablist|menubar)$/.test(role)
    ? 'horizontal'
    : /^(menu|listbox|tree)$/.test(role)
      ? 'vertical'
      : 'both'
  return target.getAttribute('aria-orientation') ?? byRole
}

/** How far an arrow moves, or 0 for another key. */
function stepFor(key: string, target: Element, orientation: string): number {
  const sideways = orientation === 'vertical' ? 0 : getComputedStyle(target).direction === 'rtl' ? -1 : 1
  const down = orientation === 'horizontal' ? 0 : 1
  return { ArrowRight: sideways, ArrowLeft: -sideways, ArrowDown: down, ArrowUp: -down }[key] ?? 0
}

/** Makes the function that finds the item for a typed letter. The same letter again goes on to the next such item. */
function createTypeAhead(): (event: KeyboardEvent, items: HTMLElement[], index: number) => HTMLElement | undefined {
  let [word, typedAt] = ['', 0]
  const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  return ({ key, timeStamp }, items, index) => {
    if (timeStamp - typedAt > TYPING_PAUSE) word = ''
    if ([...key].length > 1 || (key === ' ' && !word)) return
    word += fold(key)
    typedAt = timeStamp
    const isRepeated = [...word].every((letter) => letter === word[0])
    const from = index + Number(isRepeated)
    const starts = (item: Element) =>
      fold((item.ariaLabel ?? item.textContent ?? '').trim()).startsWith(isRepeated ? fold(key) : word)
    return [...items.slice(from), ...items.slice(0, from)].find(starts)
  }
}

/**
 * Gives the matches of `selector` in the target one tab stop. Arrows move the focus among them: they wrap around, skip
 * what is disabled or hidden, and turn round for right-to-left text. Home and End go to the ends.
 * @throws Reports an error for an unknown orientation.
 * @example
 * this.first('[role=toolbar]').sync(rovingFocus('button'))
 */
export const rovingFocus =
  (selector: string, { orientation, typeAhead }: RovingOptions = {}): AnyHostBinding =>
  (host, target) => {
    if (orientation && !/^(horizontal|vertical|both)$/.test(orientation))
      throw new TypeError(`rovingFocus does not know the orientation "${orientation}"`)
    const selection = new LiveSelection<HTMLElement, unknown>(host, target, `${selector}`, true)
    const findTyped = createTypeAhead()
    // The whole target may be hidden, as a closed menu is.
    const isUsable = (item: Element) => {
      const hider = item.closest('[hidden], [inert]')
      return !item.matches(':disabled, [aria-disabled=true]') && (!hider || contains(hider, target))
    }
    let stop: HTMLElement | undefined
    let chosen: HTMLElement | undefined
    let place = 0

    function placeStop(): void {
      const items = selection.targets
      const usable = items.filter(isUsable)
      const [lastChosen, focused] = [chosen, usable.find((item) => item.matches(':focus'))]
      chosen = usable.find((item) => item.matches(CHOSEN))
      stop =
        focused ??
        (chosen === lastChosen ? undefined : chosen) ??
        usable.find((item) => (stop ? item === stop : item.getAttribute('tabindex') === '0')) ??
        items.slice(place).find(isUsable) ??
        usable.at(-1)
      place = Math.max(0, items.indexOf(stop as HTMLElement))
      for (const item of items)
        if (item.getAttribute('tabindex') !== (item === stop ? '0' : '-1')) item.tabIndex = item === stop ? 0 : -1
    }

    function move(event: KeyboardEvent): void {
      const path = event.composedPath() as Element[]
      const items = selection.targets.filter(
        (item) => path.includes(item) || (isUsable(item) && item.checkVisibility?.() !== false),
      )
      const index = items.indexOf(path.find((node) => items.includes(node as HTMLElement)) as HTMLElement)
      const isTaken = event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.isComposing
      if (isTaken || index < 0 || path[0]?.matches(EDITABLE)) return
      const step = event.shiftKey ? 0 : stepFor(event.key, target, orientation ?? orientationOf(target))
      const end = event.shiftKey ? undefined : { Home: 0, End: -1 }[event.key]
      const next = step
        ? items.at((index + step) % items.length)
        : end === undefined
          ? typeAhead && findTyped(event, items, index)
          : items.filter(isUsable).at(end)
      if (!next) return
      event.preventDefault()
      next.focus()
    }

    const effect = startEffect(host, placeStop, target)
    if (!effect) return
    effect._resync = placeStop
    // The tab stop must not stay on an item that is disabled, by whatever script.
    const observer = new MutationObserver(placeStop)
    observer.observe(target, { subtree: true, attributeFilter: WATCHED })
    const stops = [on('focusin', placeStop), on('keydown', move)].map((bind) => bind(host, target, 0))
    return () => {
      observer.disconnect()
      effect._dispose()
      for (const end of stops) (end as Cleanup | undefined)?.()
    }
  }
