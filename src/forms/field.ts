// A key or state, with all the controls that are bound to it. It alone reads the source, so a group costs linear time.

import { SourceBinding } from '../bindings/source-binding.js'
import { cached } from '../element/host/cached.js'
import { initOf, parserOf } from '../element/host/plan.js'
import { RESET, UNSET } from '../element/host/types.js'
import { Author, Display, mayWrite, Reach } from '../element/state/authorship.js'
import {
  type ContentHolder,
  homeOf,
  isWritable,
  KeyNode,
  peekKey,
  readSignal,
  storeValue,
} from '../element/state/key-node.js'
import { assignValue } from '../element/state/keys.js'
import { swappedKeys } from '../element/state/server-content.js'
import { tryParser } from '../parsers/reading.js'
import { sameData } from '../signals/composites/data.js'
import { Flag } from '../signals/graph/flags.js'
import { invalidate } from '../signals/graph/graph.js'
import type { State } from '../signals/graph/types.js'
import { callUntracked } from '../signals/graph/values.js'
import { admitControls } from './admission.js'
import { Arrival, type ControlBinding } from './control.js'
import type { Wanted } from './controls/adapter.js'
import { areRivals } from './controls/radio.js'
import { Conversion, WantedValue } from './conversion.js'
import { asOneChange, scheduleUrgently } from './queues.js'

const fields = /* @__PURE__ */ new WeakMap<object, Field>()

const isScalar = (value: unknown) => typeof value === 'string' || typeof value === 'number'

/** The field that `binding` belongs to. */
export const fieldOf = (binding: ControlBinding, source: unknown): Field =>
  cached(fields, binding._source, () => new Field(binding, source))

/** Keeps a source and its controls in agreement. */
export class Field extends SourceBinding implements ContentHolder {
  declare _source: KeyNode | State<unknown>
  _isControl = true
  _members = new Set<ControlBinding>()
  _arrivals: ControlBinding[] = []
  /** The control that speaks for the server. */
  _lead: ControlBinding
  /** What the controls are to show. There is none while the source is pending. */
  _wanted: Wanted | undefined
  /** What is known of the key's type beyond its present value. */
  _item: unknown
  _isBoolean = false
  /** The value that the controls last gave. */
  _given: unknown
  /** The key that held the value when the field last settled. */
  _home: KeyNode | undefined

  constructor(lead: ControlBinding, source: unknown) {
    super(undefined, lead._host, lead._target, 0, source)
    this._lead = lead
    this._home = this._key()
    this._flags |= Flag.Frame | Flag.Stale | Flag.Dirty
  }

  override _schedule(): void {
    scheduleUrgently(this)
  }

  _arrive(member: ControlBinding): void {
    this._members.add(member)
    this._arrivals.push(member)
    this._schedule()
  }

  _leave(member: ControlBinding): void {
    if (!this._members.delete(member)) return
    if (!this._members.size) {
      fields.delete(this._source)
      this._dispose()
    } else if (member === this._lead) {
      const [lead] = this._members as unknown as [ControlBinding]
      this._lead = lead
      this._host = lead._host
      this._target = lead._target
    }
    // The server has taken a box out of the group.
    if (swappedKeys && member._adapter._collect && this._members.size && this._weakKey()?._holder === this) {
      this._lead._arrival = Arrival.Fresh
      this._arrive(this._lead)
    }
  }

  override _settle(isRepeat: boolean): void {
    const home = this._key()
    // A parent may pass its key after the controls were bound. What they hold has a say in that key too.
    if (home !== this._home && this._weakKey())
      for (const member of this._members) {
        member._arrival = sameData(member._state(), member._serverState()) ? Arrival.Server : Arrival.Entered
        this._arrivals.push(member)
      }
    this._home = home
    const arrivals = this._arrivals.splice(0).filter((member) => this._members.has(member))
    if (arrivals.length) this._run(() => admitControls(this, arrivals))
    if (arrivals[0]?._target.type === 'checkbox' && this._members.size > 1 && isScalar(this._wanted?._value))
      invalidate(this)
    if (this._flags & Flag.Stale) super._settle(isRepeat)
    this._run(this._show, this, arrivals)
  }

  _apply(value: unknown): void {
    const isReset = value == null || value === UNSET || this._key()?._display === Display.Reset
    const conversion = this._conversion()
    // For a group of checkboxes, a lone text or number chooses one.
    const isChoice =
      isScalar(value) && this._lead._target.type === 'checkbox' && Array.isArray(this._entryOf(this._lead, conversion))
    this._wanted = new WantedValue(isReset ? RESET : isChoice ? [value] : value, conversion)
    this._show(this._members)
  }

  _show(members: Iterable<ControlBinding>): void {
    const key = this._key()
    const isExplicit =
      key && key._author > Author.Content && key._display === Display.Value && !(key._flags & Flag.Adopted)
    if (this._wanted)
      for (const member of members) if (this._members.has(member)) member._show(this._wanted, isExplicit)
  }

  /** The key that holds the value, unless the source is a state. */
  _key(): KeyNode | undefined {
    return this._source instanceof KeyNode ? homeOf(this._source) : undefined
  }

  /** The key, if it still follows the server. */
  _weakKey(): KeyNode | undefined {
    const key = this._key()
    return key && mayWrite(key, Reach.FreshContent) && !(key._flags & Flag.Adopted) ? key : undefined
  }

  _current(): unknown {
    return this._source instanceof KeyNode ? peekKey(this._source) : callUntracked(readSignal, this._source)
  }

  _conversion(): Conversion {
    const [own, home, current] = [this._source as KeyNode, this._key(), this._current()]
    const parser = home && (parserOf(own._host, own._name) ?? parserOf(home._host, home._name))
    // A boolean that a class or a lone checkbox gave declares nothing.
    const isGuess = typeof current === 'boolean' && (current === this._given || home?._author === Author.Content)
    const declared = isGuess
      ? home && (parser ? tryParser(this._host, parser, null)._value : initOf(home._host, home._name))
      : current
    this._isBoolean ||= typeof declared === 'boolean'
    this._item = (Array.isArray(current) ? current[0] : isGuess ? undefined : current) ?? this._item
    return new Conversion(this._host, parser, isGuess && !this._isBoolean ? undefined : current, this._item)
  }

  /** What `member` says, alone or with its group: as it stands, or as the server sent it. */
  _entryOf(member: ControlBinding, conversion: Conversion, isServer?: boolean): unknown {
    const { _adapter: adapter, _target: control } = member
    if (!adapter._collect) return isServer ? member._serverState() : member._state()
    const states = new Map([[control, member]])
    for (const other of this._members) if (other._adapter === adapter) states.set(other._target, other)
    const controls = [...this._members].filter((other) => other._adapter === adapter).map((other) => other._target)
    return adapter._collect(control, {
      _controls: controls.length ? controls : [control],
      _stateOf: (box) => (isServer ? states.get(box)?._serverState() : states.get(box)?._state()),
      _holds: Array.isArray(conversion._sample) ? 'array' : this._isBoolean ? 'boolean' : undefined,
    })
  }

  _store(value: unknown, author: Author, display?: Display, readFrom?: unknown): void {
    const source = this._source
    this._given = value
    if (!(source instanceof KeyNode)) source.set(value as {})
    else if (isWritable(source)) storeValue(source, value, author, display, readFrom)
    else assignValue(source, value, author)
  }

  /** Adds the key's items that have no checkbox here, such as those on another page of a table. */
  _withForeignItems(value: unknown, conversion: Conversion): unknown {
    const current = this._current()
    if (!Array.isArray(value) || !Array.isArray(current)) return value
    const offered = new Set([...this._members].map((other) => conversion._toItem(other._target.value)))
    return [...current.filter((item) => !offered.has(item) && !offered.has(String(item))), ...value]
  }

  /** Whether the key has its content from the controls of another element, to which it is passed too. */
  _isShared(): boolean {
    const holder = this._key()?._holder
    return !!holder?._isControl && holder !== this && !(holder._flags & Flag.Disposed)
  }

  /** Takes what a control shows into the key. */
  _take(member: ControlBinding, author = Author.Set): void {
    const { _adapter: adapter, _target: control } = member
    const conversion = this._conversion()
    const current = this._current()
    const entry = this._entryOf(member, conversion)
    let value =
      !adapter._isCustom && control.validity.badInput ? undefined : conversion._toValue(entry, adapter._isNumeric)
    const isLoose = value === undefined || conversion._isBlank(entry)
    if (adapter._collect) value = this._withForeignItems(value, conversion)
    const isUnreadable = value === undefined
    value ??= current
    member._agree(value ?? RESET, isLoose)
    if (control.type === 'radio')
      for (const other of this._members) if (areRivals(control, other._target)) other._agree(value)
    asOneChange(() => {
      // If the state refuses or corrects the value without changing, the control still has to follow.
      invalidate(this)
      // Marking where the value came from lets a later `set` of that same value reach the control.
      if (!isUnreadable || (value !== undefined && this._key() && isWritable(this._source as KeyNode)))
        this._store(value, author, isLoose ? Display.ReadFrom : Display.Value, isLoose ? control : undefined)
    })
  }

  /** Gives the key what the server rendered in `lead`. */
  _adopt(lead: ControlBinding, isReset?: boolean): void {
    const { _adapter: adapter, _target: control } = lead
    const conversion = this._conversion()
    const key = this._key()
    const entry = this._entryOf(lead, conversion, true)
    const read = conversion._isBlank(entry) ? undefined : conversion._toValue(entry, adapter._isNumeric)
    const isShared = this._isShared()
    // The checked radio button may be in that other element.
    if (isShared && read === undefined && control.type === 'radio' && key?._author === Author.Content) return
    const found =
      (isShared && adapter._collect ? this._withForeignItems(read, conversion) : read) ??
      conversion._blank(adapter._isNumeric)
    const value = sameData(found, this._current()) ? this._current() : found
    // An empty control that submits nothing leaves the word to other bindings.
    const author = read === undefined && !isSubmitted(control) && !isReset ? Author.Default : Author.Content
    this._lead = lead
    if (key && (author === Author.Content || !key._holder || key._holder._flags & Flag.Disposed)) key._holder = this
    if (key && author === Author.Content) swappedKeys?.add(key)
    asOneChange(() => {
      invalidate(this)
      this._store(
        value,
        author,
        isReset ? Display.Reset : read === undefined ? Display.Fallback : Display.ReadFrom,
        entry,
      )
      for (const member of adapter._collect ? this._members : [lead])
        if (member._adapter === adapter) member._put(member._serverState(), isReset ? RESET : value)
      // A radio button is unchecked by a later one, so its state is known only now.
      if (control.type === 'radio')
        for (const member of this._members)
          if (member._adapter === adapter) member._agree(member._agreedValue, read === undefined)
      lead._isLoose = read === undefined
    })
  }

  _offer(_: KeyNode, isReset?: boolean): boolean {
    this._adopt(this._lead, isReset)
    return true
  }
}

/** Whether a form would submit the control. */
export const isSubmitted = (control: Element): boolean => !!control.getAttribute('name')
