import { connectionOf } from '../element/host/core.js'
import { entryOf } from '../element/host/plan.js'
import type { AnyHostBinding } from '../element/host/types.js'
import type { DirectOptions, EventAt, ListenerOptions } from '../element/selection/event-types.js'
import { on } from '../element/selection/on.js'
import { jobs, requestFlush } from '../scheduler/frame.js'
import { batch } from '../signals/graph/batch.js'
import type { Cleanup } from '../signals/graph/types.js'
import { requireFunction } from '../signals/graph/validate.js'

const MODIFIERS = ['Alt', 'Control', 'Meta', 'Shift'] as const
const ALIASES: Record<string, string> = { ctrl: 'control', cmd: 'meta', command: 'meta', option: 'alt' }

/** Makes the test for one shortcut. */
function matcherFor(shortcut: string): (event: KeyboardEvent) => boolean {
  // The last `+` may be the key itself.
  const [, prefix = '', name = ''] = /^((?:[^+]+\+)*)(\+|[^+]+)$/.exec(shortcut) ?? []
  if (!name) throw new TypeError(`onKey cannot read the key "${shortcut}"`)
  const key = /^space$/i.test(name) ? ' ' : name.toLowerCase()
  const held = prefix
    .split('+')
    .slice(0, -1)
    .map((written) => {
      const lower = written.trim().toLowerCase()
      const meant =
        lower === 'mod' ? (/Mac|iP/.test(navigator.platform) ? 'meta' : 'control') : (entryOf(ALIASES, lower) ?? lower)
      const modifier = MODIFIERS.find((known) => known.toLowerCase() === meant)
      if (!modifier) throw new TypeError(`onKey does not know the modifier "${written}" in "${shortcut}"`)
      return modifier
    })
  // Whether a sign or a digit needs Shift or AltGr depends on the keyboard.
  const isSign = /^[^\p{L} ]$/u.test(key)
  return (event) => {
    const pressed = { Alt: event.altKey, Control: event.ctrlKey, Meta: event.metaKey, Shift: event.shiftKey }
    const isNeeded = (modifier: string) =>
      isSign && (modifier === 'Shift' || (modifier !== 'Meta' && event.getModifierState('AltGraph')))
    // Autofill sends a `keydown` without a key.
    return (
      event.key?.toLowerCase() === key &&
      MODIFIERS.every((modifier) =>
        held.includes(modifier) ? pressed[modifier] : !pressed[modifier] || isNeeded(modifier),
      )
    )
  }
}

/**
 * Listens for `keydown` with one of `keys`, such as `'Escape'`, `'Shift+Tab'`, `'Space'` or `'Mod+k'`. `Mod` is
 * Meta on Apple systems and Control elsewhere. Modifiers match exactly. It is silent during composition.
 * @throws Reports an error for an unknown modifier.
 * @example
 * this.self.sync(onKey('Escape', () => this.set('open', false)))
 */
export function onKey<Target extends Element = Element>(
  keys: string | readonly string[],
  listener: (event: NoInfer<EventAt<'keydown', Target>>) => unknown,
  options?: DirectOptions,
): AnyHostBinding<Target>
export function onKey(
  keys: string | readonly string[],
  listener: (event: KeyboardEvent) => unknown,
  options?: ListenerOptions,
): AnyHostBinding
export function onKey(
  keys: string | readonly string[],
  listener: (event: never) => unknown,
  { once, perFrame, ...options }: ListenerOptions = {},
): AnyHostBinding {
  return (host, target) => {
    requireFunction(listener, 'listener')
    const matchers = [keys].flat().map(matcherFor)
    // `once` and `perFrame` count the keys that match, not every key.
    const hear = (event: KeyboardEvent) => {
      // Safari ends a composition before the `keydown` that confirms it.
      if (event.isComposing || event.keyCode === 229 || !matchers.some((matches) => matches(event))) return
      const call = () => listener.call(options.target ?? target, event as never)
      if (once) stopListening()
      if (!perFrame) return call()
      jobs.set(hear, () => connectionOf(host)?._run(batch, undefined, call))
      requestFlush()
    }
    const stopListening = on('keydown', hear, options as DirectOptions)(host, target, 0) as Cleanup
    return () => {
      stopListening?.()
      jobs.delete(hear)
    }
  }
}
