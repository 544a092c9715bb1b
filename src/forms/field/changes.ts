// Tells from the facts about a control what has happened to it. Nothing here reads or writes anything else.

import type { Adapter } from '../controls/adapter.js'

/** Why a control is checked. A later one outranks an earlier one. */
export const enum Cause {
  None,
  /** Its options or its limits have changed. */
  Structure,
  /** An event has passed, during which a mask or a later listener may have written. */
  PastEvent,
  /** An event says that its value may have changed. */
  Event,
  /** The user has typed. A number field has the same value for no text and for unreadable text. */
  Typing,
  /** Another library or the browser may have put the server's content back. */
  Swap,
  /** As `Touched` has these two. */
  Resync,
  Morph,
}

/** What has happened to a control. */
export const enum Change {
  /** Other options or limits have moved it. It keeps no such change, and is written again. */
  Displaced = -1,
  None,
  /** The browser has changed what was written to it. */
  Adjusted,
  /** A binding, such as `repeat`, has made it. */
  Made,
  /** It came with the page. */
  Served,
  /** A swap or a morph has brought it, or its content. */
  Fresh,
  Reset,
  /** The user or another script has changed it. */
  Entered,
}

/** Whether an event accounts for what the control shows. That is settled before its default is read, which costs more. */
export function isEntered(cause: Cause, hasMoved: boolean, hasOptions: boolean): boolean {
  if (cause === Cause.Typing) return true
  // Since a past event, new options may have moved a select.
  if (cause === Cause.PastEvent) return hasMoved && !hasOptions
  return cause === Cause.Event && hasMoved
}

/** What is known of a control for which no event accounts. */
export interface ControlFacts {
  _cause: Cause
  /** Its kind. One with options also watches for changes of structure. */
  _adapter: Pick<Adapter, '_isTyped' | '_offers' | '_watch' | '_readDefault'>
  /** It shows something else than when it last agreed with its key. */
  _hasMoved: boolean
  /** It shows what the server sent. */
  _showsDefault: boolean
  /** The server has sent something else than at the last check. */
  _hasNewDefault: boolean
  /** It is a box that now stands for another value. */
  _isOtherBox: boolean
  _isUncheckedRadio: boolean
  /** The types of the value and the state that it last agreed on. */
  _agreedOnBoolean: boolean
  _agreedOnText: boolean
  /** Whether the options that were chosen then are still there. With none chosen, nobody can tell. */
  _hasSameOptions: boolean | undefined
  /** The client has not set its key. */
  _followsServer: boolean
  /** The client has set its key, and a morph has come that may write over that. */
  _isAnswered: boolean
  /** Its key can be written, and no click, morph or write is under way of which a move could be a part. */
  _takesSilentMove: boolean
}

function changeBySwap(facts: ControlFacts): Change {
  // What a lone checkbox said of its old value does not hold for the new one.
  if (facts._isOtherBox && facts._agreedOnBoolean) return Change.Reset
  if (facts._isAnswered || facts._hasNewDefault) return Change.Fresh
  // A morph leaves the text of a field or puts the server's back. It can make anything of other controls.
  const swapCannotMoveIt = facts._adapter._isTyped || facts._cause === Cause.Swap
  if (facts._hasMoved && !facts._showsDefault && swapCannotMoveIt) return Change.Entered
  return facts._hasMoved || facts._isOtherBox ? Change.Fresh : Change.None
}

/** New options may hold the one that a select waits for, or more for a multiple one. */
function changeWithoutMove(facts: ControlFacts): Change {
  const hasNewOptions = facts._cause === Cause.Structure && facts._adapter._offers
  return hasNewOptions && !facts._agreedOnText ? Change.Displaced : Change.None
}

function changeOfSelect(facts: ControlFacts): Change {
  const hasSameOptions = facts._hasSameOptions ?? !facts._showsDefault
  if (!hasSameOptions) return Change.Displaced
  return facts._takesSilentMove && facts._cause !== Cause.None ? Change.Entered : Change.None
}

function changeBySilentMove(facts: ControlFacts): Change {
  const { _adapter: adapter } = facts
  if (facts._showsDefault && facts._followsServer) return Change.Fresh
  if (adapter._offers) return changeOfSelect(facts)
  const hasNewLimits = facts._cause !== Cause.None && adapter._watch
  if (hasNewLimits) return Change.Displaced
  // A move back to the server's state may be a morph that is yet to be announced, so it is nobody's choice.
  // Without a default, nothing tells the two apart.
  const mayBeMorph = facts._showsDefault || !adapter._readDefault
  return facts._takesSilentMove && !mayBeMorph && !facts._isUncheckedRadio ? Change.Entered : Change.None
}

/** What has happened to a control for which no event accounts. */
export function changeOf(facts: ControlFacts): Change {
  if (facts._cause >= Cause.Swap) return changeBySwap(facts)
  if (facts._isOtherBox) return Change.Made
  return facts._hasMoved ? changeBySilentMove(facts) : changeWithoutMove(facts)
}
