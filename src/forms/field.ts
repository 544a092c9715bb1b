// One key and all its controls. Whatever happens to either only asks for `_reconcile`.

import { SourceBinding } from '../bindings/source-binding.js'
import { RESET, UNSET } from '../element/host/types.js'
import { Author, authorOf, mayWrite, Writer } from '../element/state/authorship.js'
import type { ContentHolder } from '../element/state/key-node.js'
import { Display, isWritable, type KeyNode, peekKey, storeValue } from '../element/state/key-node.js'
import { assignValue } from '../element/state/keys.js'
import { CameFrom, originOf } from '../element/state/origin.js'
import { isGone } from '../element/state/server-content.js'
import { sameData } from '../signals/composites/data.js'
import { asOneChange } from '../signals/graph/change.js'
import { Flag } from '../signals/graph/flags.js'
import { isIdentical } from '../signals/graph/values.js'
import { admit, withoutTwins } from './admission.js'
import type { ControlBinding } from './control.js'
import { areRivals } from './controls/radio.js'
import { FieldValues } from './field-values.js'
import type { Standing } from './first-value.js'
import { chooseSpeaker, Holder, News } from './first-value.js'
import { reportRefusal, warnOfUnreadable } from './mistakes.js'
import { Cause, lookLater, scheduleUrgently } from './queues.js'

/** Keeps a key and its controls in agreement. */
export class Field extends SourceBinding implements ContentHolder {
  declare _source: KeyNode
  _isControl = true
  _controls = new Set<ControlBinding>()
  /** The control that spoke last, for the user or for the server. */
  _lead: ControlBinding
  _values: FieldValues
  /** What the controls are to show: the key's value, or `RESET`. There is none while the key is pending. */
  _wanted: unknown = undefined
  /** Counts the writes to the key that came from elsewhere. */
  _writes = 0
  _knownWrites = 0
  /** The count of writes when the lead gave the value. */
  _givenAt = -1
  /** Set if the frame's other bindings are written, so that nothing more is to be waited for. */
  _isLate = false
  /** The last click on a box. While it is under way, the box shows a state that may be taken back. */
  _click: Event | undefined = undefined

  constructor(key: KeyNode, lead: ControlBinding) {
    super(undefined, lead._host, lead._target, 0, key)
    this._lead = lead
    this._values = new FieldValues(key, this._controls)
    this._flags |= Flag.Frame | Flag.Insistent
    this._readKey()
  }

  override _schedule(): void {
    scheduleUrgently(this)
  }

  override _settle(isRepeat: boolean): void {
    if (this._flags & Flag.Stale) super._settle(isRepeat)
    if (!(this._flags & Flag.Disposed)) this._run(this._reconcile, this)
  }

  override _execute(): void {
    this._writes++
    this._readKey()
  }

  _readKey(): void {
    this._flags &= ~(Flag.Stale | Flag.Dirty)
    this._wanted = undefined
    super._execute()
  }

  _apply(value: unknown): void {
    this._wanted = value == null || value === UNSET || this._source._display === Display.Reset ? RESET : value
  }

  /** If a control has moved, the key takes it. If the key has moved, the controls are written. It may run any time. */
  _reconcile(): void {
    const { _source: key, _isLate: isLate, _click: click } = this
    const wasSet = this._writes !== this._knownWrites
    this._knownWrites = this._writes
    this._isLate = false
    if (!this._controls.size) {
      this._dispose()
      return
    }
    // The controls are about to move to a parent's key.
    if (authorOf(key) === Author.Passed) return
    const controls = withoutTwins(this._controls, peekKey(key))
    // Until the frame, a change with no event may be half of something: a click, a morph, or a move of the host.
    for (const control of controls) control._look(key, isLate && !wasSet && !click?.eventPhase)
    if (wasSet && click?.eventPhase) for (const control of controls) lookLater(control, Cause.None)
    // The browser has taken a cancelled click back, over what the key wrote during it.
    if (isLate && click?.defaultPrevented) for (const control of controls) control._isDue ||= control._hasMoved()
    if (isLate) this._click = undefined

    this._hear(controls)
    const refusing = this._show(controls, wasSet)
    if (!isLate) for (const control of refusing) lookLater(control, Cause.None)
    else if (refusing.some((control) => this._follow(control))) this._show(controls, false)
  }

  /** Lets the controls that have news speak, and settles which of them keep what they show. */
  _hear(controls: ControlBinding[]): void {
    const { _source: key, _values: values } = this
    const holder = key._holder
    if (!this._controls.has(this._lead)) this._lead = controls[0] as ControlBinding
    // A group from which the server has taken a box is read again.
    const rest = values._dropLostBoxes() && holder === this && controls.find((control) => control._isGrouped())
    if (rest && !controls.some((control) => control._news)) rest._news = News.Made
    const standing: Standing = {
      _admits: (writer) => mayWrite(key, writer),
      _holder: holder === this ? Holder.TheseControls : holder?._isControl ? Holder.FormerControls : Holder.Other,
      _isEmpty: key._display === Display.Fallback,
    }
    const told = controls.filter((control) => control._news)
    const speaker = chooseSpeaker(standing, told) ?? values._grownGroup(told)
    const news = speaker?._news
    if (news === News.Adjusted) this._take(speaker as ControlBinding, authorOf(key))
    else if (news === News.Entered) this._take(speaker as ControlBinding, Author.Set)
    else if (speaker) this._adopt(speaker, news === News.Served && key._display === Display.Reset)
    if (isGone(key._holder)) key._holder = this
    // Controls that came with the same page have as much right to their content as the one that spoke.
    for (const control of news === News.Served ? controls : told) {
      if (control !== speaker && control._news !== News.Entered) admit(control)
      control._news = News.None
    }
  }

  /** Writes the controls that disagree, and returns those that cannot show the value. */
  _show(controls: ControlBinding[], wasSet: boolean): ControlBinding[] {
    const value = this._wanted
    const isMeant = wasSet && !mayWrite(this._source, Writer.FreshContent) && this._source._display === Display.Value
    const wantedFor = this._values._wanted(value)
    const disagrees = (control: ControlBinding) =>
      control._isDue ||
      !isIdentical(value, control._agreedValue) ||
      (wasSet && (control._hasMoved() || Array.isArray(value))) ||
      (isMeant && control._isLoose && !control._target.matches(':focus'))
    return controls.filter((control) => {
      if (value === undefined || control._isComposing || !disagrees(control)) return false
      return (control._isDue = control._run(control._show, control, wantedFor(control)) === false)
    })
  }

  /** The browser insists on another value than the key's, so the key follows. Returns whether it has. */
  _follow(control: ControlBinding): boolean {
    const { _source: key, _lead: lead } = this
    const hasLostOption = !!control._adapter._offers
    // What the user typed or the server sent in another control is not corrected by this one.
    const isGiven = lead !== control && this._givenAt === this._writes
    control._isDue = false
    if ((isGiven && !hasLostOption) || !isWritable(key) || reportRefusal(control, this._wanted)) return false
    // Nobody chose what a single select falls back to, so the key follows the server again.
    this._take(control, control._target.type === 'select-one' ? Author.Content : authorOf(key))
    return true
  }

  /** Gives the key what a control shows. */
  _take(control: ControlBinding, author: Author): void {
    const { _value: read, _isBlank: isBlank } = this._values._read(control, true)
    const value = read ?? peekKey(this._source)
    this._agreeWithRivals(control, value ?? RESET, read === undefined || isBlank)
    if (isWritable(this._source)) this._store(control, value, author, Display.Value)
    else if (read !== undefined) assignValue(control._source as KeyNode, value, author)
  }

  /** Gives the key what the server sent in `lead`, and in its group. */
  _adopt(lead: ControlBinding, isRestored: boolean): void {
    const { _source: key, _values: values } = this
    const controls = new Set([...this._controls, lead])
    for (const control of controls) if (control._news >= News.Fresh) control._put(control._serverState())
    const read = values._read(lead, key._holder === this && lead._news !== News.Reset, true)
    const isEmpty = read._isBlank || read._value === undefined
    const found = isEmpty ? values._blank(lead) : read._value
    const value = sameData(found, peekKey(key)) ? peekKey(key) : found
    if (DEVELOPMENT && !read._isBlank && isEmpty) warnOfUnreadable(lead)
    this._agreeWithRivals(lead, isRestored ? RESET : value, isEmpty)
    // An empty control that submits nothing leaves the word to other bindings.
    const author = isEmpty && !lead._isNamed() && !isRestored ? Author.Default : Author.Content
    if (author === Author.Content) key._holder = this
    // Texts from before the control's content are out of date, unless that says what they did.
    const origin = lead._news === News.Served ? CameFrom.Page : originOf(lead._target, key._host)
    if (value !== peekKey(key) || key._display !== Display.Beside)
      key._controlOrigin = lead._news === News.Served || origin > key._writtenAt ? origin : Infinity
    const display = isRestored ? Display.Reset : isEmpty ? Display.Fallback : Display.Beside
    this._store(lead, value, author, display, lead._state())
  }

  _agreeWithRivals(lead: ControlBinding, value: unknown, isLoose: boolean): void {
    for (const other of this._controls) if (areRivals(lead._target, other._target)) other._agree(value, isLoose)
    lead._agree(value, isLoose)
  }

  _store(lead: ControlBinding, value: unknown, author: Author, display: Display, readFrom?: unknown): void {
    this._lead = lead
    this._host = lead._host
    this._target = lead._target
    this._givenAt = this._writes
    this._values._given = value
    // If a state refuses or corrects the value, the control is written with what the state has.
    if (value !== undefined) lead._run(() => storeValue(this._source, value, author, display, readFrom))
    this._readKey()
  }

  _offer(): boolean {
    const controls = new Set([...this._controls, this._lead])
    asOneChange(() => {
      for (const control of controls) control._news = News.Reset
      this._adopt(this._lead, true)
      for (const control of controls) control._news = News.None
      this._schedule()
    })
    return true
  }
}
