import { resyncValue } from '../bindings/resync-value.js'
import {
  finishTransition,
  isEntering,
  playTransition,
  requireTransitionName,
  stopTransition,
} from '../bindings/structure/animation.js'
import { ToggleBinding } from '../bindings/toggle-binding.js'
import type { Aspect } from '../bindings/value-binding.js'
import { type Hiding, visibilityAspect } from '../bindings/visibility.js'
import { ownerFor } from '../element/host/core.js'
import { Touched } from '../element/host/host-effect.js'
import type { AnyHostBinding, AnyName, NameAsKey, ValueSource } from '../element/host/types.js'

class TransitionBinding extends ToggleBinding {
  /** Whether a write is a change that the user is to see: not the first one, and not one that repairs a morph. */
  _isAnimated = false

  override _execute(): void {
    super._execute()
    this._isAnimated = true
  }

  override _resync(touch: Touched): void {
    const { _target: target, _shown: shown } = this
    // Without its class, the transition is over.
    if (touch >= Touched.Resync) finishTransition(target)
    resyncValue(this)
    // If the key has followed the server, nothing is left to write. If not, the write is a repair.
    if (shown !== this._shown) this._isAnimated = false
  }
}

/**
 * Like `show`, with the class `name-enter` or `name-leave` for as long as the animations that it starts run.
 * The target is hidden after leaving. Nothing is animated at start-up. Without a source, the name is the key.
 * @example
 * this.first('.panel').sync(transition('fade', 'open'))
 */
export function transition<Target extends Element = Element, Names = AnyName>(
  name: NameAsKey<Names>,
): AnyHostBinding<Target, Names>
export function transition<Target extends Element = Element, Names = AnyName>(
  name: string,
  source: ValueSource<unknown, Target, Names> | undefined,
): AnyHostBinding<Target, Names>
export function transition(name: string, source: unknown = name): AnyHostBinding {
  return (host, target, index) => {
    requireTransitionName(name)
    const owner = ownerFor(host)
    if (!owner) return
    // A copy of the page may have been taken halfway.
    for (const stale of [`${name}-enter`, `${name}-leave`])
      if (target.classList.contains(stale)) target.classList.remove(stale)
    const isShown = () => isEntering(target) ?? visibilityAspect._read(target)
    const change = (shows: boolean, write: () => void) => {
      const plays = binding._isAnimated && shows !== isShown()
      if (!binding._isAnimated) stopTransition(target)
      if (plays && !shows) playTransition(target, name, false, write)
      else if (!shows && isEntering(target) === false) return
      else write()
      if (plays && shows) playTransition(target, name, true)
    }
    const aspect: Aspect<boolean, Hiding> = {
      ...visibilityAspect,
      _read: isShown,
      _write: (_target, _name, shows, saved) => change(shows, () => visibilityAspect._write(target, '', shows, saved)),
      _restore: (_target, _name, saved) =>
        change(saved[0] === null && saved[1] !== 'none', () => visibilityAspect._restore(target, '', saved)),
    }
    const binding: TransitionBinding = new TransitionBinding(
      owner,
      host,
      target,
      index ?? 0,
      source,
      aspect as Aspect,
      '',
    )
    return () => finishTransition(target)
  }
}
