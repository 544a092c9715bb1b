import { producer } from '../../element/host/producer.js'
import type { Producer } from '../../element/host/types.js'
import { write } from '../../signals/graph/values.js'
import { SensorNode } from '../../signals/primitives/sensor.js'
import { followForm } from '../submissions/follow-form.js'
import { type FormReader, formReaders, type Sent } from '../submissions/sent.js'
import type { SubmitStatus } from '../submissions/submission.js'
import { Baseline, type Reading } from './baseline.js'
import { type Comparison, compareLater, comparisonsAt, watchDataControl, watchForm } from './changes.js'
import { differingNames } from './form-data.js'

/** The refused submissions whose answer is being swapped in. That may replace the host too, as Turbo's pages do. */
const refusals = /* @__PURE__ */ new Set<SentData>()

/** Keeps the key of one host. */
class DirtyForm implements Comparison {
  _host: HTMLElement
  _isDirty = new SensorNode(false)
  _baseline = new Baseline(watchDataControl)
  _form: HTMLFormElement | undefined
  /** What tells the same form in a later page. */
  _identity = ''

  constructor(host: HTMLElement) {
    this._host = host
  }

  _follow(form: HTMLFormElement): () => void {
    const { _host: host } = this
    this._form = form
    this._identity = JSON.stringify([host.localName, host.id, form.getAttribute('id'), form.getAttribute('action')])
    for (const refusal of refusals)
      if (!refusal._dirtyForm._host.isConnected && refusal._dirtyForm._identity === this._identity)
        refusal._passTo(this)
    const stopWatching = watchForm(form, this)
    if (this._isDirty._value) {
      // The form replaces a changed one, and looks unchanged until the bindings have put the user's text back.
      this._baseline._read(form)
      compareLater(form)
    } else this._compare()
    return () => {
      stopWatching()
      this._form = undefined
      // A form that replaces this one has come by then.
      queueMicrotask(() => this._form || write(this._isDirty, false))
    }
  }

  _compare(): void {
    if (!this._form) return
    const { _sent: current, _compared: compared } = this._baseline._read(this._form)
    write(this._isDirty, differingNames(current, compared).length > 0)
  }
}

/** All that a form has sent. */
class SentData implements Sent {
  _dirtyForm: DirtyForm
  _reading: Reading
  _isRefused = false

  constructor(dirtyForm: DirtyForm, form: HTMLFormElement) {
    this._dirtyForm = dirtyForm
    this._reading = dirtyForm._baseline._read(form)
  }

  _end(status: SubmitStatus): void {
    const { _baseline: baseline, _form: form } = this._dirtyForm
    this._isRefused = status === 'refused'
    if (status === 'accepted') baseline._accept(this._reading, form && baseline._read(form))
    else if (this._isRefused) baseline._refuse(this._reading)
    // Now, since a guard is asked before the next frame if the answer is a redirect.
    this._dirtyForm._compare()
  }

  _handBack(): void {
    if (this._isRefused) this._setAnswering(true)
  }

  _takeBack(): void {
    if (this._isRefused) this._setAnswering(false)
  }

  _setAnswering(isAnswering: boolean): void {
    this._dirtyForm._baseline._isBeingRefused = isAnswering
    if (isAnswering) refusals.add(this)
    else refusals.delete(this)
  }

  _passTo(successor: DirtyForm): void {
    this._setAnswering(false)
    this._dirtyForm = successor
    successor._baseline._refuse(this._reading)
    this._setAnswering(true)
  }
}

const readSentData: FormReader = (form, isGuess) =>
  isGuess ? [] : comparisonsAt(form).map((comparison) => new SentData(comparison as DirtyForm, form))

/**
 * An `init` entry: whether the form that matches `selector`, or that the match is in, would submit other data than its
 * controls came with. Every control counts, bound or not, and their order does not. An accepted submission makes what it
 * sent the data to compare with, and a refused one does not.
 * @throws Reports an error if the match is in no form.
 * @example
 * init = { dirty: fromDirty('form') }
 */
export const fromDirty = (selector: string): Producer<boolean> =>
  producer((host) => {
    const dirtyForm = new DirtyForm(host)
    formReaders.add(readSentData)
    followForm(host, `${selector}`, (form) => dirtyForm._follow(form))
    return dirtyForm._isDirty
  })
