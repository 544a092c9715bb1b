// Which of a key's controls gives the key its value.

import { Writer } from '../../element/state/authorship.js'
import { Change } from './changes.js'

/** Where a key has the server's content from. */
export const enum ContentFrom {
  /** A binding that is no control, if any. */
  Other,
  /** Controls that have all left. */
  FormerControls,
  TheseControls,
}

/** What counts of a key. */
export interface KeyFacts {
  /** Whether that kind of writer may write it. */
  _admits(writer: Writer): boolean
  _contentFrom: ContentFrom
  /** Set if its value only stands in for an empty control. */
  _isEmpty: boolean
}

/** What counts of a control. */
export interface Candidate {
  _change: Change
  /** Whether the server has filled it in. */
  _isFilled(): boolean
  /** Whether a form would submit it. */
  _isNamed(): boolean
  /** Whether its value is that of a whole group. */
  _isGrouped(): boolean
  /** The kind of writer that fresh content in it is. */
  _freshWriter(): Writer
}

function mayWin(key: KeyFacts, control: Candidate): boolean {
  if (control._change === Change.Reset) return true
  if (control._change < Change.Made) return false
  if (key._admits(Writer.Content)) return true
  // What a form submits outranks what a text shows.
  const outranksText = control._isNamed() || key._contentFrom !== ContentFrom.Other
  if (control._change === Change.Fresh)
    return key._admits(control._freshWriter()) && (outranksText || control._isFilled())
  if (!key._admits(Writer.LateContent)) return false
  if (key._contentFrom === ContentFrom.TheseControls)
    return control._isGrouped() || (key._isEmpty && control._isFilled())
  return control._change === Change.Served && outranksText
}

/** The control that gives the key its value: one that somebody has changed, or else the server's best, or else one that was adjusted. */
export function chooseWinner<Control extends Candidate>(key: KeyFacts, controls: Control[]): Control | undefined {
  const entered = controls.find((control) => control._change === Change.Entered)
  const served = entered ? [] : controls.filter((control) => mayWin(key, control))
  return (
    entered ??
    served.find((control) => control._isFilled()) ??
    served.find((control) => control._isNamed()) ??
    served[0] ??
    controls.find((control) => control._change === Change.Adjusted)
  )
}
