// What the controls of a field say, in the type of its key.

import { initOf } from '../../element/host/plan.js'
import { Author, authorOf } from '../../element/state/authorship.js'
import { type KeyNode, peekKey } from '../../element/state/key-node.js'
import { setAside } from '../../element/state/origin.js'
import type { Parser } from '../../parsers/reading.js'
import { tryParser } from '../../parsers/reading.js'
import { cached } from '../../signals/common/cached.js'
import { sameData } from '../../signals/composites/data.js'
import type { Control, Wanted } from '../controls/adapter.js'
import { Conversion, WantedValue } from '../controls/conversion.js'
import { Change } from './changes.js'
import { type ControlBinding, hasBadInput } from './control.js'
import { warnOfUnreadable } from './mistakes.js'

/** What is known of a key's type beyond its present value. It outlasts the controls. */
const hints = /* @__PURE__ */ new WeakMap<KeyNode, { _item?: unknown; _isBoolean?: boolean }>()

/** Reads the controls of one key, alone and in groups, and prepares values for them. */
export class FieldValues {
  _key: KeyNode
  _controls: Set<ControlBinding>
  /** The value that the controls last gave. */
  _given: unknown = undefined
  /** The boxes that have left since the field last reconciled, and the values of those that the server removed. */
  _leftBoxes: Control[] = []
  _lostValues: string[] = []

  constructor(key: KeyNode, controls: Set<ControlBinding>) {
    this._key = key
    this._controls = controls
  }

  _conversion(parser: Parser<unknown> | undefined, host: HTMLElement): Conversion {
    const key = this._key
    const current = peekKey(key)
    const hint = cached(hints, key, () => ({}))
    // A boolean that a class or a lone checkbox gave declares nothing.
    const isGuess = typeof current === 'boolean' && (current === this._given || authorOf(key) === Author.Content)
    const initial = initOf(key._host, key._name)
    const declared = isGuess ? (parser ? tryParser(host, parser, null)._value : initial) : current
    hint._isBoolean ||= typeof declared === 'boolean'
    hint._item = (Array.isArray(current) ? current[0] : isGuess ? undefined : current) ?? hint._item
    if (Array.isArray(initial)) hint._item ??= initial[0]
    return new Conversion(host, parser, isGuess && !hint._isBoolean ? undefined : current, hint._item)
  }

  /** What `member` says, alone or with its group. */
  _entryOf(member: ControlBinding, conversion: Conversion): unknown {
    const { _adapter: adapter, _target: control } = member
    if (!adapter._collect) return member._state()
    const group = [...new Set([...this._controls, member])].filter((other) => other._adapter === adapter)
    return adapter._collect(control, {
      _controls: group.map((other) => other._target),
      _stateOf: adapter._read,
      _holds: Array.isArray(conversion._sample) ? 'array' : hints.get(this._key)?._isBoolean ? 'boolean' : undefined,
    })
  }

  /** The value of a control, which is `undefined` if it is unreadable. It may keep the items that have no box here. */
  _read(member: ControlBinding, keepsOtherItems: boolean, isServed?: boolean): { _value: unknown; _isBlank: boolean } {
    const conversion = this._conversion(member._parser, member._host)
    const entry = this._entryOf(member, conversion)
    const current = peekKey(this._key)
    let value = hasBadInput(member) ? undefined : conversion._toValue(entry, member._adapter._isNumeric)
    // They may be on another page of a table, or in a row that is filtered out.
    if (keepsOtherItems && member._isGrouped() && Array.isArray(value) && Array.isArray(current)) {
      const texts = [...this._controls].flatMap((other) => (other._choice === false ? [] : other._target.value))
      const offered = new Set([...texts, ...(isServed ? this._lostValues : [])].map(conversion._toItem, conversion))
      value = [...current.filter((item) => !offered.has(item) && !offered.has(String(item))), ...value]
    }
    return { _value: value, _isBlank: conversion._isBlank(entry) }
  }

  /** The value for the server's content in `member`. An empty or unreadable control gives the key's blank value. */
  _readServed(member: ControlBinding, isContentSource: boolean): { _value: unknown; _isEmpty: boolean } {
    const read = this._read(member, isContentSource && member._change !== Change.Reset, true)
    const isEmpty = read._isBlank || read._value === undefined
    if (DEVELOPMENT && isEmpty && !read._isBlank) warnOfUnreadable(member)
    const found = isEmpty
      ? this._conversion(member._parser, member._host)._blank(member._adapter._isNumeric)
      : read._value
    const current = peekKey(this._key)
    // Equal data keeps its identity, so that it wakes nobody.
    return { _value: sameData(found, current) ? current : found, _isEmpty: isEmpty }
  }

  /** Notes the values of the boxes that the server has removed, and returns whether there are any. */
  _dropLostBoxes(): boolean {
    const isLost = (box: Control) => !box.isConnected && !setAside.has(box.getRootNode())
    this._lostValues = this._leftBoxes.splice(0).flatMap((box) => (isLost(box) ? box.value : []))
    for (const member of this._controls)
      if (member._formerChoice !== undefined) {
        this._lostValues.push(member._formerChoice)
        member._formerChoice = undefined
      }
    return this._lostValues.length > 0
  }

  /** A newcomer that makes a group of a lone checkbox which the user has ticked. The key is to take the group. */
  _grownGroup(newcomers: ControlBinding[]): ControlBinding | undefined {
    const box = newcomers.find((member) => member._adapter._mayBeList)
    if (!box || typeof this._given !== 'boolean' || this._given !== peekKey(this._key)) return
    if (!Array.isArray(this._read(box, false)._value)) return
    box._change = Change.Entered
    return box
  }

  /** Prepares `value` for the controls: once for each parser, so that a group stays linear. */
  _wanted(value: unknown): (member: ControlBinding) => Wanted {
    const prepared = new Map<unknown, Wanted>()
    return (member) => {
      // For a group of checkboxes, a lone text or number chooses one.
      const mayChoose = member._adapter._mayBeList && (typeof value === 'string' || typeof value === 'number')
      return cached(prepared, mayChoose || member._parser, () => {
        const conversion = this._conversion(member._parser, member._host)
        const isChoice = mayChoose && Array.isArray(this._entryOf(member, conversion))
        const radios = () => [...this._controls].filter((other) => other._adapter._isExclusive)
        return new WantedValue(isChoice ? [value] : value, conversion, () => radios().map((one) => one._target))
      })
    }
  }
}
