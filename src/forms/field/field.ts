// One key and all its controls. Whatever happens to either only asks for `_reconcile`.

import { SourceBinding } from '../../bindings/source-binding.js'
import { RESET, UNSET } from '../../element/host/types.js'
import { Author, authorOf, mayWrite, Writer } from '../../element/state/authorship.js'
import type { ContentSource } from '../../element/state/key-node.js'
import { Display, isGone, isWritable, type KeyNode, peekKey, storeValue } from '../../element/state/key-node.js'
import { assignValue } from '../../element/state/keys.js'
import { CameFrom, originOf } from '../../element/state/origin.js'
import { asOneChange } from '../../signals/graph/change.js'
import { Flag } from '../../signals/graph/flags.js'
import { isIdentical } from '../../signals/graph/values.js'
import { areInOneRadioGroup } from '../controls/radio.js'
import { Cause, Change } from './changes.js'
import type { ControlBinding } from './control.js'
import { FieldValues } from './field-values.js'
import { reportRefusal } from './mistakes.js'
import { keepOrOverwrite, withoutHiddenFallbacks } from './newcomers.js'
import { reconcileLater, scheduleUrgently } from './queues.js'
import type { KeyFacts } from './winner.js'
import { ContentFrom, chooseWinner } from './winner.js'

/** Keeps a key and its controls in agreement. */
export class Field extends SourceBinding implements ContentSource {
  declare _source: KeyNode
  _isControl = true
  _controls = new Set<ControlBinding>()
  /** The control that last gave the key its value, for the user or for the server. */
  _lastWinner: ControlBinding
  _values: FieldValues
  /** What the controls are to show: the key's value, or `RESET`. There is none while the key is pending. */
  _wanted: unknown = undefined
  /** Counts the writes to the key that came from elsewhere. */
  _writes = 0
  _knownWrites = 0
  /** The count of writes when the last winner gave the value. */
  _givenAt = -1
  /** Set if the frame's other bindings are written, so that nothing more is to be waited for. */
  _isLate = false
  /** The last click on a box. While it is under way, the box shows a state that may be taken back. */
  _click: Event | undefined = undefined
  /** For a large group, how many events the running script has caused. */
  _eventsInScript = 0

  constructor(key: KeyNode, winner: ControlBinding) {
    super(undefined, winner._host, winner._target, 0, key)
    this._lastWinner = winner
    this._values = new FieldValues(key, this._controls)
    this._flags |= Flag.Frame | Flag.RunsOnEqual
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
    for (const control of this._controls) if (control._needsOtherAdapter()) control._rebind(control)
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
    const controls = withoutHiddenFallbacks(this._controls, peekKey(key))
    // Until the frame, a change with no event may be half of something: a click, a morph, or a move of the host.
    for (const control of controls) control._detectChange(key, isLate && !wasSet && !click?.eventPhase)
    if (wasSet && click?.eventPhase) for (const control of controls) reconcileLater(control, Cause.None)
    // The browser has taken a cancelled click back, over what the key wrote during it.
    if (isLate && click?.defaultPrevented) for (const control of controls) control._needsWrite ||= control._hasMoved()
    if (isLate) this._click = undefined

    const isNewValue = wasSet || controls.some((control) => control._change === Change.Entered)
    this._takeChanges(controls)
    const refusing = this._show(controls, wasSet, isNewValue)
    if (!isLate) for (const control of refusing) reconcileLater(control, Cause.None)
    else if (refusing.some((control) => this._follow(control))) this._show(controls, false, false)
  }

  /** Gives the key the value of the changed control that wins, and settles which of the others keep what they show. */
  _takeChanges(controls: ControlBinding[]): void {
    const key = this._source
    if (!this._controls.has(this._lastWinner)) this._lastWinner = controls[0] as ControlBinding
    this._noteLostBoxes(controls)
    const changed = controls.filter((control) => control._change)
    const winner = chooseWinner(this._keyFacts(), changed) ?? this._values._grownGroup(changed)
    const isFirstContent = winner?._change === Change.Served
    if (winner) this._takeFrom(winner)
    if (isGone(key._contentSource)) key._contentSource = this
    // Controls that came with the same page have as much right to their content as the winner.
    for (const control of isFirstContent ? controls : changed) {
      if (control._change === Change.Fresh) control._offerAgainIfAnswer()
      if (control !== winner && control._change !== Change.Entered) keepOrOverwrite(control)
      control._change = Change.None
    }
  }

  /** A group from which the server has taken a box is read again, unless it is about to be anyway. */
  _noteLostBoxes(controls: ControlBinding[]): void {
    if (!this._values._dropLostBoxes() || this._source._contentSource !== this) return
    const box = controls.find((control) => control._isGrouped())
    if (box && !controls.some((control) => control._change)) box._change = Change.Made
  }

  _keyFacts(): KeyFacts {
    const key = this._source
    const elsewhere = key._contentSource?._isControl ? ContentFrom.FormerControls : ContentFrom.Other
    return {
      _admits: (writer) => mayWrite(key, writer),
      _contentFrom: key._contentSource === this ? ContentFrom.TheseControls : elsewhere,
      _isEmpty: key._display === Display.Fallback,
    }
  }

  _takeFrom(winner: ControlBinding): void {
    const key = this._source
    if (winner._change === Change.Entered) this._takeShown(winner, Author.Set)
    // The browser's correction leaves the author as it is.
    else if (winner._change === Change.Adjusted) this._takeShown(winner, authorOf(key))
    else this._takeServerContent(winner, winner._change === Change.Served && key._display === Display.Reset)
  }

  /** Writes the controls that disagree, and returns those that cannot show the value. A new one was just set or entered. */
  _show(controls: ControlBinding[], wasSet: boolean, isNewValue: boolean): ControlBinding[] {
    const value = this._wanted
    const isMeant = wasSet && !mayWrite(this._source, Writer.FreshContent) && this._source._display === Display.Value
    const wantedFor = this._values._wanted(value)
    const disagrees = (control: ControlBinding) =>
      control._needsWrite ||
      !isIdentical(value, control._agreedValue) ||
      (wasSet && (control._hasMoved() || Array.isArray(value))) ||
      (isMeant && control._isPlaceholder && !control._target.matches(':focus'))
    return controls.filter((control) => {
      if (value === undefined || control._isComposing || !disagrees(control)) return false
      if (!wasSet && control._restoreText(value)) return false
      control._beforeWrite?.(control, isNewValue && control._agreedValue !== undefined)
      return (control._needsWrite = control._run(control._show, control, wantedFor(control)) === false)
    })
  }

  /** The browser insists on another value than the key's, so the key follows. Returns whether it has. */
  _follow(control: ControlBinding): boolean {
    const { _source: key, _lastWinner: winner } = this
    const hasLostOption = !!control._adapter._offers
    // What the user typed or the server sent in another control is not corrected by this one.
    const isGiven = winner !== control && this._givenAt === this._writes
    control._needsWrite = false
    if ((isGiven && !hasLostOption) || !isWritable(key) || reportRefusal(control, this._wanted)) return false
    // Nobody chose what a single select falls back to, so the key follows the server again.
    this._takeShown(control, control._adapter._choosesOne ? Author.Content : authorOf(key))
    return true
  }

  /** Gives the key what a control shows. */
  _takeShown(control: ControlBinding, author: Author): void {
    const { _value: read, _isBlank: isBlank } = this._values._read(control, true)
    const value = read ?? peekKey(this._source)
    this._agreeWithRadioGroup(control, value ?? RESET, read === undefined || isBlank)
    if (isWritable(this._source)) this._store(control, value, author, Display.Value)
    else if (read !== undefined) assignValue(control._source as KeyNode, value, author)
  }

  /** Gives the key what the server sent in `winner`, and in its group. `isReset` says that `RESET` has asked for that. */
  _takeServerContent(winner: ControlBinding, isReset: boolean): void {
    const key = this._source
    for (const control of new Set([...this._controls, winner]))
      if (control._change >= Change.Fresh) control._put(control._serverState())
    const { _value: value, _isEmpty: isEmpty } = this._values._readServed(winner, key._contentSource === this)
    this._agreeWithRadioGroup(winner, isReset ? RESET : value, isEmpty)
    this._noteOrigin(winner, value)
    // An empty control that submits nothing lets other bindings give the key its content.
    const yieldsToOthers = isEmpty && !winner._isNamed() && !isReset
    if (!yieldsToOthers) key._contentSource = this
    const display = isEmpty ? Display.Fallback : Display.Beside
    const author = yieldsToOthers ? Author.Default : Author.Content
    this._store(winner, value, author, isReset ? Display.Reset : display, winner._state())
  }

  /** Texts from before the control's content are out of date, unless that says what they did. */
  _noteOrigin(winner: ControlBinding, value: unknown): void {
    const key = this._source
    if (value === peekKey(key) && key._display === Display.Beside) return
    if (winner._change === Change.Served) key._controlOrigin = CameFrom.Page
    else {
      const origin = originOf(winner._target, key._host)
      // No text came with content that is older than the key's last write.
      key._controlOrigin = origin > key._writtenAt ? origin : Infinity
    }
  }

  _agreeWithRadioGroup(winner: ControlBinding, value: unknown, isPlaceholder: boolean): void {
    for (const other of winner._adapter._isExclusive ? this._controls : [])
      if (areInOneRadioGroup(winner._target, other._target)) other._agree(value, isPlaceholder)
    winner._agree(value, isPlaceholder)
  }

  _store(winner: ControlBinding, value: unknown, author: Author, display: Display, readFrom?: unknown): void {
    this._lastWinner = winner
    this._host = winner._host
    this._target = winner._target
    this._givenAt = this._writes
    this._values._given = value
    // A stale reader is not scheduled, so its own write does not make the field reconcile once more.
    this._flags |= Flag.Stale
    // If a state refuses or corrects the value, the control is written with what the state has.
    if (value !== undefined) winner._run(() => storeValue(this._source, value, author, display, readFrom))
    this._readKey()
  }

  _offer(): boolean {
    const controls = new Set([...this._controls, this._lastWinner])
    asOneChange(() => {
      for (const control of controls) control._change = Change.Reset
      this._takeServerContent(this._lastWinner, true)
      for (const control of controls) control._change = Change.None
      this._schedule()
    })
    return true
  }
}
