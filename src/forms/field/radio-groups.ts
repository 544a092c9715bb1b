// Radio buttons of one name uncheck each other with no event, also across keys and elements.

import { matches } from '../../dom/nodes.js'
import { structureListeners } from '../../element/selection/observer.js'
import { mayWrite, Writer } from '../../element/state/authorship.js'
import { cached } from '../../signals/common/cached.js'
import type { Control } from '../controls/adapter.js'
import { areInOneRadioGroup } from '../controls/radio.js'
import { Cause, Change } from './changes.js'
import type { ControlBinding } from './control.js'

/** For each form, or root of buttons without one, the bound button of each name that was checked last. */
const checked = /* @__PURE__ */ new WeakMap<Node, Map<string, ControlBinding>>()

const checkedBeside = (radio: Control) => cached(checked, radio.form ?? radio.getRootNode(), () => new Map())

/** Notifies the button that was unchecked by `radio`. What the client chose yields only to another choice of the client. */
export function noticeLoser(radio: Control, isChosen: boolean): void {
  const loser = checkedBeside(radio).get(radio.name)
  if (!loser?._agreedState || loser._state() || !areInOneRadioGroup(radio, loser._target)) return
  if (!isChosen)
    if (mayWrite(loser._field._source, Writer.LateContent)) loser._change ||= Change.Adjusted
    else loser._needsWrite = true
  loser._requestReconcile(isChosen ? Cause.Event : Cause.None)
}

function handleArrivals(records: MutationRecord[]): void {
  const CHECKED = 'input[type=radio]:checked'
  for (const { addedNodes } of records)
    for (const node of addedNodes as NodeListOf<Element>)
      if (node.nodeType === 1 && node.isConnected)
        for (const radio of matches(node, CHECKED) ? [node] : node.querySelectorAll(CHECKED))
          noticeLoser(radio as Control, false)
}

/** Notes that a bound button is the checked one. */
export function noteChecked(member: ControlBinding): void {
  const { _target: radio, _field: field } = member
  const known = checkedBeside(radio)
  if (known.get(radio.name)?._field !== field)
    noticeLoser(radio, member._change === Change.Entered || !mayWrite(field._source, Writer.LateContent))
  known.set(radio.name, member)
  member._checkedIn = known
  structureListeners.add(handleArrivals)
}

/** Lets go of a button whose binding has ended. */
export function forgetChecked(member: ControlBinding): void {
  if (member._checkedIn?.get(member._target.name) === member) member._checkedIn.delete(member._target.name)
}
