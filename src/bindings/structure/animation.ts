// Gives an element a class for as long as the animations run that this starts. Asking for animations makes the
// browser compute styles, so all that begin in one frame are looked at together.

import { parentOf } from '../../dom/nodes.js'
import { afterRounds } from '../../scheduler/frame.js'

interface Play {
  _className: string
  _isEntering: boolean
  _end(): void
}

const playing = /* @__PURE__ */ new Map<Element, Play>()
const beginning = /* @__PURE__ */ new Set<Element>()

/** The animations in each of `targets` that will end, but for the `known` ones. A spinner is not waited for. */
function animationsIn(targets: Element[], known?: Set<Animation>): Map<Node, Animation[]> {
  const found = new Map<Node, Animation[]>(targets.map((target) => [target, []]))
  for (const root of new Set(targets.map((target) => target.getRootNode() as Document)))
    for (const animation of root.getAnimations?.() ?? []) {
      const effect = animation.effect as KeyframeEffect | null
      if (known?.has(animation) || effect?.getComputedTiming().endTime === Infinity) continue
      for (let node: Node | null | undefined = effect?.target; node; node = parentOf(node))
        found.get(node)?.push(animation)
    }
  return found
}

function begin(): boolean {
  const targets = [...beginning].filter((target) => playing.has(target))
  const playOf = (target: Element) => playing.get(target) as Play
  beginning.clear()
  if (!targets.length) return false
  // Being revealed starts animations too. They are told apart by taking the class away once, which a CSS transition
  // from `@starting-style` would not survive.
  const revealed = animationsIn(targets.filter((target) => playOf(target)._isEntering))
  const probed = targets.filter(
    (target) => !revealed.get(target)?.some((animation) => 'transitionProperty' in animation),
  )
  for (const target of probed) if (playOf(target)._isEntering) target.classList.remove(playOf(target)._className)
  const others = new Set([...animationsIn(probed).values()].flat())
  for (const target of probed) target.classList.add(playOf(target)._className)
  for (const [target, started] of new Map([...revealed, ...animationsIn(probed, others)])) {
    const play = playOf(target as Element)
    const finish = () => playing.get(target as Element) === play && finishTransition(target as Element)
    if (started.length) Promise.allSettled(started.map((animation) => animation.finished)).then(finish)
    else finish()
  }
  return true
}

/** Plays the class `name-enter` or `name-leave` on `target`, from a binding. `end` runs unless it is stopped. */
export function playTransition(target: Element, name: string, isEntering: boolean, end: () => void = () => {}): void {
  const className = `${name}-${isEntering ? 'enter' : 'leave'}`
  stopTransition(target)
  playing.set(target, { _className: className, _isEntering: isEntering, _end: end })
  if (isEntering) target.classList.add(className)
  beginning.add(target)
  afterRounds.add(begin)
}

/** Whether the transition of `target` is one of entering, or `undefined` if it has none. */
export const isEntering = (target: Element): boolean | undefined => playing.get(target)?._isEntering

/** Takes the class away, and leaves the rest as it is. */
export function stopTransition(target: Element): void {
  const play = playing.get(target)
  if (play) target.classList.remove(play._className)
  playing.delete(target)
}

/** Goes to the end at once. */
export function finishTransition(target: Element): void {
  const play = playing.get(target)
  stopTransition(target)
  play?._end()
}

/** Ends all transitions, for a snapshot of the page. */
export function finishTransitions(): void {
  for (const target of [...playing.keys()]) finishTransition(target)
}

/** Throws unless `name` can be part of a class name. */
export function requireTransitionName(name: string): void {
  if (!/^\S+$/.test(name)) throw new TypeError(`transition needs one class name, and got "${name}"`)
}
