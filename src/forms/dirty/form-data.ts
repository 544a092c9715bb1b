// What each control of a form would submit. `FormData` cannot say which control an entry is from, nor what that came with.

import { controlsOf, isFile } from '../../dom/nodes.js'
import { cached } from '../../signals/common/cached.js'
import { sameItems } from '../../signals/graph/values.js'
import type { Adapter, Control } from '../controls/adapter.js'
import { customAdapterFor } from '../controls/custom.js'
import { adapterFor } from '../controls/kinds.js'
import { bindingsOf } from '../field/queues.js'
import { isSent } from '../submissions/sent.js'

/** The name of a control, and the values that it submits under that. */
export interface Entry {
  _name: string
  _values: string[]
}

/** The values for each name, sorted. */
export type Data = Map<string, string[]>

/** Whether an element is of a kind that a form submits. A button counts only as the submitter. */
export function mayHoldData(element: Element): boolean {
  const tag = element.localName
  if (tag === 'input') return !/^(submit|image|button|reset)$/.test((element as Control).type)
  return tag === 'select' || tag === 'textarea' || (tag.includes('-') && element.hasAttribute('name'))
}

/** The controls of a form, with the custom ones that add their value in a `formdata` listener, as Shoelace's do. */
export const dataControlsOf = (form: HTMLFormElement): Control[] =>
  [...new Set([...controlsOf(form), ...Element.prototype.querySelectorAll.call(form, '[name]:not([form])')])].filter(
    mayHoldData,
  ) as Control[]

/** A custom element has none until it is defined. */
export const adapterIfAny = (control: Control): Adapter | undefined =>
  control.localName.includes('-') ? customAdapterFor(control) : adapterFor(control)

function textOf(value: unknown): string {
  if (isFile(value)) return `${value.name} ${value.size} ${value.lastModified}`
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}

function entryFor(control: Control, adapter: Adapter, state: unknown): Entry {
  const name = control.getAttribute('name') ?? ''
  if (state === null || !isSent(control)) return { _name: name, _values: [] }
  const values = adapter._choiceOf ? (state ? [adapter._choiceOf(control)] : []) : [state].flat()
  return { _name: name, _values: values.map(textOf) }
}

/** What a control submits now. */
export const currentEntry = (control: Control, adapter: Adapter): Entry =>
  entryFor(control, adapter, adapter._read(control))

/** Tom Select moves the chosen option to the end, so the first one is no longer the default. */
const hasLostDefault = (control: Element) => 'tomselect' in control && !control.querySelector('option[selected]')

/** Of several radio buttons that the server has checked, the browser takes one. */
function isOutvoted(control: Control, adapter: Adapter): boolean {
  if (!adapter._isExclusive || !control.defaultChecked || control.checked || !control.form) return false
  const isTaken = (other: Control) => other.name === control.name && other.checked && other.defaultChecked
  return (controlsOf(control.form) as Control[]).some(isTaken)
}

/** What a control submits as the server sent it. After a morph, the markup tells that even for a hidden input. */
export function servedEntry(control: Control, adapter: Adapter, isMorphed?: boolean): Entry {
  if (hasLostDefault(control) || isOutvoted(control, adapter)) return currentEntry(control, adapter)
  if (adapter._readDefault) return entryFor(control, adapter, adapter._readDefault(control))
  // A binding may have written over the server's value by now, and has kept that.
  const binding = isMorphed ? undefined : bindingsOf(control).find((other) => other._adapter === adapter)
  return binding ? entryFor(control, adapter, binding._default) : currentEntry(control, adapter)
}

/** The part of a control's markup that holds the server's value. */
export function servedMarkup(control: Control): string {
  const chosen = [...control.querySelectorAll<HTMLOptionElement>('option[selected]')].map((option) => option.value)
  return JSON.stringify([
    control.getAttribute('value') ?? control.defaultValue,
    control.hasAttribute('checked'),
    chosen,
  ])
}

/** Gathers entries by name. */
export function dataOf(entries: Iterable<Entry>): Data {
  const data: Data = new Map()
  for (const { _name: name, _values: values } of entries) cached(data, name, () => []).push(...values)
  for (const values of data.values()) values.sort()
  return data
}

/** Whether two sets of data have other values under `name`. */
export const differsIn = (name: string, first: Data, second: Data): boolean =>
  !sameItems(first.get(name) ?? [], second.get(name) ?? [])

/** The names under which two sets of data have other values. */
export const differingNames = (first: Data, second: Data): string[] =>
  [...new Set([...first.keys(), ...second.keys()])].filter((name) => differsIn(name, first, second))
