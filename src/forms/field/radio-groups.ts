// Radio buttons of one name uncheck each other with no event, also across keys and elements.

import { controlsOf, matches } from '../../dom/nodes.js'
import { structureListeners } from '../../element/selection/observer.js'
import { mayWrite, Writer } from '../../element/state/authorship.js'
import { afterRounds, isWriting } from '../../scheduler/frame.js'
import { cached } from '../../signals/common/cached.js'
import { asOneChange } from '../../signals/graph/change.js'
import type { Control } from '../controls/adapter.js'
import { areInOneRadioGroup } from '../controls/radio.js'
import { Cause, Change } from './changes.js'
import type { ControlBinding } from './control.js'
import { bindingsOf } from './queues.js'

/** For each form, or root of buttons without one, the bound button of each name that was checked last. */
const checked = /* @__PURE__ */ new WeakMap<Node, Map<string, ControlBinding>>()

const checkedBeside = (radio: Control) => cached(checked, radio.form ?? radio.getRootNode(), () => new Map())

/** Bound buttons that were unchecked while bindings wrote, each with the button that did it. */
const losers = /* @__PURE__ */ new Map<ControlBinding, [winner: Control, isChosen: boolean]>()
/** Shared by all roots, and made on first use, since Node has none. */
let renames: MutationObserver | undefined
const observedRoots = /* @__PURE__ */ new WeakSet<Node>()

function notifyLoser(loser: ControlBinding, isChosen: boolean): void {
  if (!isChosen)
    if (mayWrite(loser._field._source, Writer.LateContent)) loser._change ||= Change.Adjusted
    else loser._needsWrite = true
  loser._requestReconcile(isChosen ? Cause.Event : Cause.None)
}

/** Notifies the button that was unchecked by `radio`. What the client chose yields only to another choice of the client. */
export function noticeLoser(radio: Control, isChosen: boolean): void {
  const loser = checkedBeside(radio).get(radio.name)
  if (!loser?._agreedState || loser._state() || !areInOneRadioGroup(radio, loser._target)) return
  // Its key must not give way yet: the two may share their name only until other bindings have given them their own.
  if (isWriting && (isChosen || mayWrite(loser._field._source, Writer.LateContent)))
    losers.set(loser, [radio, isChosen])
  else notifyLoser(loser, isChosen)
}

/** Checks the buttons in a form or root again that have lost their choice to a name which they no longer share. */
function restoreChoices(scope: ParentNode): void {
  const radios = (
    scope instanceof HTMLFormElement ? controlsOf(scope) : [...scope.querySelectorAll('input')]
  ) as Control[]
  const inScope = radios.filter((radio) => radio.type === 'radio' && (radio.form ?? radio.getRootNode()) === scope)
  const takenNames = new Set(inScope.flatMap((radio) => (radio.checked ? radio.name : [])))
  for (const member of inScope.flatMap(bindingsOf)) {
    const radio = member._target
    const followsServer = mayWrite(member._field._source, Writer.LateContent)
    if (radio.checked && member._agreedState) noteChecked(member)
    else if (takenNames.has(radio.name)) continue
    else if (member._agreedState) member._needsWrite = true
    // It had lost the check from its template before it was bound.
    else if (radio.defaultChecked && followsServer && member._isPlaceholder) member._change = Change.Fresh
    if (member._needsWrite || member._change) member._requestReconcile(Cause.None)
  }
}

function handleRenames(records: MutationRecord[]): void {
  const radios = records.map(({ target }) => target as Control).filter((control) => control.type === 'radio')
  asOneChange(() =>
    new Set(radios.map((radio) => radio.form ?? (radio.getRootNode() as ParentNode))).forEach(restoreChoices),
  )
}

/** Runs when the frame's bindings have given all buttons their names. */
function settleGroups(): boolean {
  const [lost, renamed] = [[...losers], renames?.takeRecords() ?? []]
  losers.clear()
  asOneChange(() => {
    for (const [loser, [winner, isChosen]] of lost)
      if (!loser._state() && areInOneRadioGroup(winner, loser._target)) notifyLoser(loser, isChosen)
    handleRenames(renamed)
  })
  return lost.length + renamed.length > 0
}

/** Has a bound button keep its choice when it, or another, gets a new name. */
export function watchNames(radio: Control): void {
  const root = radio.getRootNode()
  if (observedRoots.has(root)) return
  observedRoots.add(root)
  renames ??= new MutationObserver(handleRenames)
  renames.observe(root, { subtree: true, attributeFilter: ['name'] })
  afterRounds.add(settleGroups)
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
  forgetChecked(member)
  known.set(radio.name, member)
  member._checkedAs = [known, radio.name]
  structureListeners.add(handleArrivals)
}

/** Lets go of a button whose binding has ended, or which may have another name. */
export function forgetChecked(member: ControlBinding): void {
  const [known, name = ''] = member._checkedAs ?? []
  if (known?.get(name) === member) known.delete(name)
}
