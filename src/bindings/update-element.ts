import type { AnyHostBinding, AnyName, ValueSource } from '../element/host/types.js'
import { isFunction, requireFunction } from '../signals/common/validate.js'
import { type Aspect, bindAspect } from './value-binding.js'

/**
 * How to read and write one aspect of an element.
 * @example
 * const title: ElementUpdater<HTMLElement, string> = {
 *   read: (target) => target.title,
 *   update: (target, text) => (target.title = text),
 * }
 */
export interface ElementUpdater<Target extends Element, T> {
  /** The live value, or `null` if there is none. */
  read(target: Target): T | null | undefined
  /** Writes a value that differs from the live one. */
  update(target: Target, value: T): void
  /** Removes the value: for `UNSET`, and to go back to a server that rendered none. */
  delete?(target: Target): void
  /** Tells this aspect from the target's others, so that its server value is found again after a reconnect. */
  name?: string
}

/**
 * Makes a value binding of your own, with the frame queue, the start from the server's content and the `RESET` of the built-in ones.
 * It applies no guards: `update` writes what it is given.
 * @example
 * const setScroll = (source: ValueSource<number>) =>
 *   updateElement(source, { read: (target) => target.scrollTop, update: (target, top) => target.scrollTo({ top }) })
 */
export const updateElement =
  <T, Target extends Element = Element, Names = AnyName>(
    source: ValueSource<NoInfer<T>, Target, Names>,
    updater: ElementUpdater<Target, T>,
  ): AnyHostBinding<Target, Names> =>
  (host, target, index) => {
    const read = requireFunction(updater.read, 'read')
    requireFunction(updater.update, 'update')
    const key = isFunction(source) || typeof source === 'object' ? '' : String(source)
    const aspect: Aspect<T, undefined, Target> = {
      _kind: 'custom',
      _read: (element) => updater.read(element),
      _write: (element, _, value) => updater.update(element, value),
      _remove: updater.delete && ((element) => updater.delete?.(element)),
    }
    bindAspect(source, aspect, updater.name ?? `${key} ${read}`)(host, target, index)
  }
