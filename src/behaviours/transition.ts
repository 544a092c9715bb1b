import { ToggleBinding } from '../bindings/toggle-binding.js'
import { type Aspect, bindAspect } from '../bindings/value-binding.js'
import { type Hiding, visibilityAspect } from '../bindings/visibility.js'
import type { AnyHostBinding, AnyName, NameAsKey, ValueSource } from '../element/host/types.js'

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
    if (!/^\S+$/.test(name)) throw new TypeError(`transition needs one class name, and got "${name}"`)
    const classes = [`${name}-leave`, `${name}-enter`]
    /** The change under way. */
    let current: { _isShown: boolean; _finish(): void } | undefined
    let isStarted = false
    const animations = () => target.getAnimations({ subtree: true })

    function change(isShown: boolean, write: () => void): void {
      if (current) target.classList.remove(...classes)
      current = undefined
      // Asking applies the styles, so keyframes that both classes share start anew.
      const earlier = new Set(isStarted ? animations() : [])
      if (isShown || !isStarted) write()
      if (!isStarted) return
      target.classList.add(classes[+isShown] as string)
      const run = {
        _isShown: isShown,
        _finish() {
          if (current !== run) return
          current = undefined
          if (!isShown) write()
          target.classList.remove(...classes)
        },
      }
      current = run
      // An endless animation, such as a spinner's, is not waited for.
      const started = animations().filter(
        (animation) => !earlier.has(animation) && animation.effect?.getComputedTiming().endTime !== Infinity,
      )
      if (started.length) Promise.allSettled(started.map((animation) => animation.finished)).then(run._finish)
      else run._finish()
    }

    const aspect: Aspect<boolean, Hiding> = {
      ...visibilityAspect,
      _shared: undefined,
      _binding: class extends ToggleBinding {
        override _execute(): void {
          super._execute()
          isStarted = true
        }
      },
      _read: () => current?._isShown ?? visibilityAspect._read(target),
      _write: (_target, _name, isShown, saved) =>
        change(isShown, () => visibilityAspect._write(target, '', isShown, saved)),
      _restore: (_target, _name, saved) =>
        change(saved[0] === null && saved[1] !== 'none', () => visibilityAspect._restore(target, '', saved)),
    }
    bindAspect(source, aspect, '')(host, target, index)
    return () => current?._finish()
  }
}
