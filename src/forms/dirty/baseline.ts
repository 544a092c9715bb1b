// The data that a form is compared with: what its controls came with, corrected by the ends of its submissions.

import { mayWrite, Writer } from '../../element/state/authorship.js'
import { CameFrom, originOf } from '../../element/state/origin.js'
import type { Control } from '../controls/adapter.js'
import { bindingsOf } from '../field/queues.js'
import type { Data, Entry } from './form-data.js'
import {
  adapterIfAny,
  currentEntry,
  dataControlsOf,
  dataOf,
  differingNames,
  differsIn,
  servedEntry,
  servedMarkup,
} from './form-data.js'
import { placeOf } from './removals.js'

/** What a control came with. One that a binding has made came with no values. */
interface Served extends Entry {
  _markup: string
  /** The count of `Baseline._arrivals` when it came. */
  _arrival: number
}

/** A form as it was sent, and what it was compared with then. */
export interface Reading {
  _sent: Data
  _compared: Data
  _arrivals: number
}

const idOf = ({ _name: name, _values: values }: Entry) => JSON.stringify([name, values])

const followsServer = (control: Control) =>
  bindingsOf(control).every((binding) => mayWrite(binding._field._source, Writer.LateContent))

/** It outlasts the form, which an answer may replace. */
export class Baseline {
  /** Also for controls that a binding has taken out of the form, until the server agrees. */
  _served = new Map<Control, Served>()
  /** For the names whose markup is out of date: what an accepted submission sent. */
  _accepted: Data = new Map()
  /** For the names whose markup only repeats what was refused: what the server had before. */
  _beforeRefusal: Data = new Map()
  /** Set while the server's content is the answer that refuses a submission. */
  _isBeingRefused = false
  /** Counts the times that a control has come from the server. */
  _arrivals = 0
  /** Called for each control that is seen for the first time. */
  _onNewControl: (control: Control) => void

  constructor(onNewControl: (control: Control) => void) {
    this._onNewControl = onNewControl
  }

  /** The server's markup is right about `name` again. */
  _trustMarkup(name: string): void {
    this._accepted.delete(name)
    if (!this._isBeingRefused) this._beforeRefusal.delete(name)
  }

  /** Notes a control, unless it is known. */
  _add(control: Control, form: HTMLFormElement, place?: Node): Served | undefined {
    if (this._served.has(control)) return
    this._onNewControl(control)
    const adapter = adapterIfAny(control)
    if (!adapter) return
    const entry = servedEntry(control, adapter)
    const origin = originOf(control, form) || (place && originOf(place, form))
    if (origin === CameFrom.Library) entry._values = []
    const served = { ...entry, _markup: servedMarkup(control), _arrival: ++this._arrivals }
    this._served.set(control, served)
    return served
  }

  /** Reads a control again that a morph has reached, or, if that is not certain, whose markup has changed. */
  _refresh(control: Control, isMorphed: boolean): void {
    const known = this._served.get(control)
    const adapter = known && adapterIfAny(control)
    if (!adapter) return
    const markup = servedMarkup(control)
    // The markup of a hidden input is also what its binding writes. A morph leaves a custom control's property alone.
    const isOwnWrite = adapter._isAttribute && bindingsOf(control).some((binding) => !binding._hasMoved())
    const isNew = (isMorphed && !adapter._isCustom) || (markup !== known._markup && !isOwnWrite)
    if (!isNew) return
    this._served.set(control, { ...servedEntry(control, adapter, true), _markup: markup, _arrival: ++this._arrivals })
    this._trustMarkup(known._name)
  }

  /** Forgets the controls that a binding has removed from a place for which the server `hasSent` all that belongs there. */
  _forgetRemoved(hasSent: (place: Node) => boolean): void {
    for (const [control, served] of this._served) {
      const place = !control.isConnected && placeOf(control)
      if (place && hasSent(place) && this._served.delete(control)) this._trustMarkup(served._name)
    }
  }

  /** Takes in the controls that have come and gone. */
  _update(form: HTMLFormElement, controls: Control[]): void {
    const present = new Set(controls)
    const removed = new Map<string, Control>()
    for (const [control, served] of this._served)
      if (present.has(control)) continue
      else if (!control.isConnected && placeOf(control)) removed.set(idOf(served), control)
      else if (this._served.delete(control)) this._trustMarkup(served._name)
    for (const control of controls) {
      const served = this._add(control, form)
      if (!served?._values.length) continue
      // The server has sent a removed row again, or else one more under its name.
      if (this._served.delete(removed.get(idOf(served)) as Control)) continue
      const accepted = this._accepted.get(served._name)
      if (accepted) this._accepted.set(served._name, [...accepted, ...served._values].sort())
    }
  }

  /** Reads the form, in one pass over its controls. */
  _read(form: HTMLFormElement): Reading {
    const controls = dataControlsOf(form)
    this._update(form, controls)
    const sent = dataOf(
      controls.flatMap((control) => {
        const adapter = adapterIfAny(control)
        return adapter ? currentEntry(control, adapter) : []
      }),
    )
    const served = dataOf(this._served.values())
    if (this._accepted.size) this._noteReturns(controls, sent, served)
    const compared = new Map([...served, ...this._accepted, ...this._beforeRefusal])
    return { _sent: sent, _compared: compared, _arrivals: this._arrivals }
  }

  /** A key that has gone back to the server's content, as by `RESET`, holds nothing of the user's. */
  _noteReturns(controls: Control[], current: Data, served: Data): void {
    const bound = controls.filter((control) => this._accepted.has(control.name) && bindingsOf(control).length)
    const kept = new Set(bound.filter((control) => !followsServer(control)).map((control) => control.name))
    for (const { name } of bound) if (!kept.has(name) && !differsIn(name, current, served)) this._accepted.delete(name)
  }

  /** Makes what was sent the data to compare with. */
  _accept({ _sent: sent, _arrivals: arrivals }: Reading, now: Reading | undefined): void {
    const all = [...this._served.values()]
    const served = dataOf(all)
    const newer = new Set(all.filter((entry) => entry._arrival > arrivals).map((entry) => entry._name))
    // The answer may have been quicker than the news of it.
    const isAnswered = (name: string) => newer.has(name) && !!now && !differsIn(name, now._sent, served)
    const names = differingNames(sent, served).filter((name) => !isAnswered(name))
    this._accepted = new Map(names.map((name) => [name, sent.get(name) ?? []]))
    this._beforeRefusal.clear()
  }

  /** Keeps the data to compare with for all that the user had changed, whatever the answer says. */
  _refuse({ _sent: sent, _compared: compared }: Reading): void {
    for (const name of differingNames(sent, compared)) this._beforeRefusal.set(name, compared.get(name) ?? [])
  }
}
