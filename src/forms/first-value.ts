// Which of a key's controls gives the key its value.

import { Writer } from '../element/state/authorship.js'

/** What a control has to tell its key. */
export const enum News {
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

/** Where a key has the server's content from. */
export const enum Holder {
  /** A binding that is no control, if any. */
  Other,
  /** Controls that have all left. */
  FormerControls,
  TheseControls,
}

/** What counts of a key. */
export interface Standing {
  /** Whether that kind of writer may write it. */
  _admits(writer: Writer): boolean
  _holder: Holder
  /** Set if its value only stands in for an empty control. */
  _isEmpty: boolean
}

/** What counts of a control. */
export interface Candidate {
  _news: News
  /** Whether the server has filled it in. */
  _isFilled(): boolean
  /** Whether a form would submit it. */
  _isNamed(): boolean
  /** Whether its value is that of a whole group. */
  _isGrouped(): boolean
  /** The kind of writer that fresh content in it is. */
  _freshWriter(): Writer
}

function maySpeak(key: Standing, control: Candidate): boolean {
  if (control._news === News.Reset) return true
  if (control._news < News.Made) return false
  if (key._admits(Writer.Content)) return true
  // What a form submits outranks what a text shows.
  const outranksHolder = control._isNamed() || key._holder !== Holder.Other
  if (control._news === News.Fresh)
    return key._admits(control._freshWriter()) && (outranksHolder || control._isFilled())
  if (!key._admits(Writer.LateContent)) return false
  if (key._holder === Holder.TheseControls) return control._isGrouped() || (key._isEmpty && control._isFilled())
  return control._news === News.Served && outranksHolder
}

/** The control that speaks: one that somebody has changed, or else the server's best, or else one that was adjusted. */
export function chooseSpeaker<Control extends Candidate>(key: Standing, controls: Control[]): Control | undefined {
  const entered = controls.find((control) => control._news === News.Entered)
  const served = entered ? [] : controls.filter((control) => maySpeak(key, control))
  return (
    entered ??
    served.find((control) => control._isFilled()) ??
    served.find((control) => control._isNamed()) ??
    served[0] ??
    controls.find((control) => control._news === News.Adjusted)
  )
}
