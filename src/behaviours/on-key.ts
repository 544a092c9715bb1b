import { warn } from '../diagnostics/warnings.js'
import { connectionOf } from '../element/host/core.js'
import { entryOf } from '../element/host/plan.js'
import type { AnyHostBinding } from '../element/host/types.js'
import { Attachment } from '../element/selection/attachment.js'
import type { DirectOptions, EventAt, ListenerOptions } from '../element/selection/event-types.js'
import { callWhenDue, cancelCall, checkDebounce } from '../element/selection/later.js'
import { on } from '../element/selection/on.js'
import { cached } from '../signals/common/cached.js'
import type { Cleanup } from '../signals/common/types.js'
import { requireFunction } from '../signals/common/validate.js'
import { batch } from '../signals/graph/batch.js'
import { activeOwner } from '../signals/graph/graph.js'

const MODIFIERS = ['Alt', 'Control', 'Meta', 'Shift'] as const
const ALIASES: Record<string, string> = { ctrl: 'control', cmd: 'meta', command: 'meta', option: 'alt' }

/** Names that people write, and no browser sends. */
const KEY_ALIASES: Record<string, string> = {
  space: ' ',
  spacebar: ' ',
  esc: 'escape',
  return: 'enter',
  del: 'delete',
  ins: 'insert',
  up: 'arrowup',
  down: 'arrowdown',
  left: 'arrowleft',
  right: 'arrowright',
  plus: '+',
}

/** Development only: the names in the UI Events standard that keyboards have, or their families. */
const KEY_NAME =
  /^(.|f\d\d?|arrow(up|down|left|right)|page(up|down)|home|end|enter|tab|escape|backspace|delete|insert|clear|contextmenu|help|pause|printscreen|(caps|num|scroll)lock|shift|control|alt|altgraph|meta|dead|copy|cut|paste|undo|redo|find|select|(media|audio|browser|launch|zoom|color|tv|channel).*)$/u

/** The signs of a US keyboard, by the place of their key. */
const SIGNS: Record<string, string> = {
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Backquote: '`',
  Comma: ',',
  Period: '.',
  Slash: '/',
}

/** Whether an event goes by the place of its key: the character is no Latin one, or a held modifier has changed it. */
function goesByPlace({ key, ctrlKey }: KeyboardEvent, held: string[], isAltGraph: boolean): boolean {
  // On Windows, AltGr also reports Control and Alt.
  if (/^[a-z\d]$/i.test(key) || (isAltGraph && ctrlKey) || (key.length > 2 && key !== 'Dead')) return false
  const isLetter = /[\p{L}\p{M}]/u.test(key) && key !== 'Dead'
  return held.includes('Alt') || (isLetter ? !/\p{Script=Latin}/u.test(key) : held.includes('Shift'))
}

/** For each selection, the shortcuts under `once` that have fired. */
const spentKeys = /* @__PURE__ */ new WeakMap<Attachment, Set<string>>()

function modifierFor(written: string): string | undefined {
  const lower = written.trim().toLowerCase()
  const meant =
    lower === 'mod' ? (/Mac|iP/.test(navigator.platform) ? 'meta' : 'control') : (entryOf(ALIASES, lower) ?? lower)
  return MODIFIERS.find((known) => known.toLowerCase() === meant)
}

/** Makes the test for one shortcut. */
function matcherFor(host: HTMLElement, shortcut: string): (event: KeyboardEvent) => boolean {
  // The last `+` may be the key itself.
  const [, prefix = '', name = ''] = /^((?:[^+]+\+)*)(\+|[^+]+)$/.exec(shortcut) ?? []
  if (!name) throw new TypeError(`onKey cannot read the key "${shortcut}"`)
  const ownModifier = modifierFor(name)
  const key = (ownModifier ?? (entryOf(KEY_ALIASES, name.toLowerCase()) as string) ?? name).toLowerCase()
  if (DEVELOPMENT && !KEY_NAME.test(key))
    warn(host, 'unknown-key', `listens for the key "${name}", which no browser sends`)
  const held = prefix
    .split('+')
    .slice(0, -1)
    .map((written) => {
      const modifier = modifierFor(written)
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
    if (!event.key) return false
    // WebKitGTK has no name for Tab under Shift.
    const isCharacter = (event.key === 'Unidentified' ? event.code : event.key).toLowerCase() === key
    const place = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1]?.toLowerCase() ?? SIGNS[event.code]
    if (!isCharacter && !(place === key && goesByPlace(event, held, event.getModifierState('AltGraph')))) return false
    // A modifier is held during its own `keydown`.
    return MODIFIERS.filter((modifier) => modifier !== ownModifier).every((modifier) =>
      held.includes(modifier) ? pressed[modifier] : !pressed[modifier] || (isCharacter && isNeeded(modifier)),
    )
  }
}

/**
 * Listens for `keydown` with one of `keys`, such as `'Escape'`, `'Shift+Tab'`, `'Space'` or `'Mod+k'`. `Mod` is
 * Meta on Apple systems and Control elsewhere. Modifiers match exactly. It is silent during composition. A key goes by
 * its place where the keyboard gives no Latin letter, or where Shift or Option changes the character.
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
  { once, perFrame, debounce, ...options }: ListenerOptions = {},
): AnyHostBinding {
  return (host, target) => {
    requireFunction(listener, 'listener')
    checkDebounce({ debounce })
    const matchers = [keys].flat().map((shortcut) => matcherFor(host, shortcut))
    // The selection outlasts a swap of its target.
    const owner = activeOwner()
    const spent = once && owner instanceof Attachment ? cached(spentKeys, owner, () => new Set()) : undefined
    if (spent?.has(`${keys}`)) return
    // `once`, `perFrame` and `debounce` count the keys that match, not every key.
    const handle = (event: KeyboardEvent) => {
      // Safari ends a composition before the `keydown` that confirms it.
      if (event.isComposing || event.keyCode === 229 || !matchers.some((matches) => matches(event))) return
      const call = () => listener.call(options.target ?? target, event as never)
      spent?.add(`${keys}`)
      if (once) stopListening()
      if (!perFrame && debounce === undefined) return call()
      callWhenDue(handle, () => connectionOf(host)?._run(batch, undefined, call), { ...options, perFrame, debounce })
    }
    const stopListening = on('keydown', handle, options as DirectOptions)(host, target, 0) as Cleanup
    return () => {
      stopListening?.()
      cancelCall(handle)
    }
  }
}
