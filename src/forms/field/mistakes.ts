// What goes wrong between a key and its controls, and would be silent.

import { nameOf, report } from '../../diagnostics/report.js'
import { warn } from '../../diagnostics/warnings.js'
import { Author, authorOf, isBlank } from '../../element/state/authorship.js'
import { KeyNode, type Yielding } from '../../element/state/key-node.js'
import { sameData } from '../../signals/composites/data.js'
import { Change } from './changes.js'
import type { ControlBinding } from './control.js'

const nameFor = ({ _source: source }: ControlBinding) => (source instanceof KeyNode ? nameOf(source._name) : 'a state')

/** Reports a control that the browser has emptied, since it cannot hold the value. Returns whether that is so. */
export function reportRefusal(member: ControlBinding, value: unknown): boolean {
  const control = member._target
  const isRefused = !member._adapter._offers && member._state() === '' && !isBlank(value)
  if (isRefused) report(member._host, `cannot show ${nameFor(member)} in an input of type ${control.type}`, control)
  return isRefused
}

/** Development only. */
export function warnOfUnreadable(member: ControlBinding): void {
  warn(member._host, 'unreadable-control', `cannot read ${nameFor(member)} from "${member._state()}" in a control`)
}

/** Development only. */
export function warnOfDiffering(member: ControlBinding): void {
  warn(member._host, 'differing-controls', `binds ${nameFor(member)} to controls that the server filled in differently`)
}

/** Development only. */
export function warnOfOverwriting(member: ControlBinding): void {
  const { _adapter: adapter, _target: control, _field: field } = member
  const isChosen = adapter._offers
    ? control.querySelector('[selected]')
    : control.type !== 'range' || control.hasAttribute('value')
  if (authorOf(field._source) !== Author.Init || member._change === Change.Made || adapter._isCustom) return
  // A stored draft, or the address, is meant to cover what the server filled in.
  if ((field._source._value as Yielding)._yieldTo) return
  const state = () => adapter._stateFor(control, field._values._wanted(field._wanted)(member))
  if (member._isFilled() && isChosen && !sameData(state(), member._state()))
    warn(member._host, 'overwritten-control', `overwrites a filled control with the init value of ${nameFor(member)}`)
}
