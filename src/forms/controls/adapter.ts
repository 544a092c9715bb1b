// What `bindValue` needs to know of each kind of control. A control has a state, such as whether it is
// checked. Alone or with its group, it makes an entry: a text, a list of texts, or a finished value.

/** An element that `bindValue` can bind. Each adapter uses only the members that its kind has. */
export type Control = HTMLInputElement

/** A value that controls are to show. */
export interface Wanted {
  _value: unknown
  /** The value as a text that reads back the same. */
  _text(): string
  /** The same for a number field, which takes no language's spelling. */
  _numberText(): string
  /** Whether `text` stands for the value, or for one of its items. */
  _matches(text: string): boolean
  /** The text among `texts` that stands for the value best. */
  _pick(texts: string[]): string | null
  /** The same, among the values of the key's radio buttons. */
  _pickRadio(): string | null
  /** Whether one of the key's radio buttons has this value and is enabled. */
  _hasEnabledRadio(text: string): boolean
}

/** The controls of one kind that share a key. */
export interface Group {
  _controls: Control[]
  _stateOf(control: Control): unknown
  /** Whether the key is known to hold an array, or a boolean. */
  _holds: 'array' | 'boolean' | undefined
}

/** Reads and writes one kind of control. */
export interface Adapter<State = unknown, Target extends Element = Control> {
  _read(control: Target): State
  /** The state that a form's reset gives. A kind without this has no default, so its first state is remembered. */
  _readDefault?(control: Target): State
  _write(control: Target, state: State): void
  _stateFor(control: Target, wanted: Wanted): State
  /** Called as the control is bound. */
  _prepare?(control: Target): void
  /** Set if the entry comes from a group. Otherwise it is the state. */
  _collect?(control: Target, group: Group): unknown
  /** Set for a kind with options. Whether it could show `state`. */
  _offers?(control: Target, state: State): boolean
  /** Makes a test of whether the options that are chosen now are still there. With none chosen it cannot tell. */
  _rememberOptions?(control: Target): () => boolean | undefined
  /** The changes to the element after which it may show something else. */
  _watch?: MutationObserverInit
  /** Set for a box: the value that it stands for while it is checked. */
  _choiceOf?(control: Target): string
  /** Set if the text is always a plain number, whatever the language. */
  _isNumeric?: boolean
  /** Set if the user types into it. */
  _isTyped?: boolean
  _isCustom?: boolean
  /** Set if its state is an attribute, so that a morph always leaves the server's there. */
  _isAttribute?: boolean
  /** Set if checking one unchecks the others of its name. */
  _isExclusive?: boolean
  /** Set if several of them make an array, where one alone makes a boolean. */
  _mayBeList?: boolean
  /** Set if it shows one option, and the browser chooses another when that leaves. */
  _choosesOne?: boolean
  /** Set if it may submit nothing, so that servers render a hidden input of its name as a fallback. */
  _mayHaveFallback?: boolean
  /** Set if it may turn out to be such a fallback: the adapter that it then gets. */
  _asFallback?: Adapter<boolean>
  _isFallback?: boolean
}

/** A copy of `control` as a form's reset leaves it. Only the browser knows how each type cleans up its default. */
export function resetCopyOf<Target extends Element>(control: Target): Target {
  const form = control.ownerDocument.createElement('form')
  const copy = form.appendChild(control.cloneNode(true) as Target)
  copy.removeAttribute('form')
  // The control may be named `reset`.
  HTMLFormElement.prototype.reset.call(form)
  return copy
}

/** An adapter that differs from another in a few points. A call, since bundlers would keep an unused spread. */
export const variantOf = <State>(base: Adapter<State>, changes: Partial<Adapter<State>>): Adapter<State> => ({
  ...base,
  ...changes,
})
