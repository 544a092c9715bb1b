// The Map-like state of an element.

import { nameOf, report } from '../../diagnostics/report.js'
import { parse } from '../../parsers/reading.js'
import { track } from '../../signals/graph/graph.js'
import { isSignal } from '../../signals/graph/nodes.js'
import type { Abort } from '../../signals/graph/types.js'
import { isAsync, isFunction } from '../../signals/graph/validate.js'
import { callUntracked } from '../../signals/graph/values.js'
import { derive } from '../../signals/primitives/task.js'
import { type Core, coreOf } from '../host/core.js'
import { type Declaring, entryOf, isParser, parserOf } from '../host/plan.js'
import { type Key, type Producer, RESET, UNSET } from '../host/types.js'
import { peek, readSignal } from '../read.js'
import { resetKey } from './content.js'
import { isWritable, Origin, replaceSignal, Slot, storeValue } from './key-node.js'

/** Up to this many keys, a search is faster than a map, which would also be an element's largest part. */
const SEARCH_LIMIT = 8

/** The slot of `key`, started from `init`. A caller that brings a value can skip the parser's default. */
export function slotOf(host: Declaring, key: Key, skipDefault?: boolean): Slot {
  const core = coreOf(host)
  let slot = core._slots === undefined ? core._lastSlot : core._slots.get(key)
  let count = 0
  for (; slot !== undefined; slot = slot._previousSlot, count++) if (slot._key === key) return slot
  if (count === SEARCH_LIMIT) core._slots = new Map(slotsOf(core).map((known) => [known._key, known]))
  slot = core._lastSlot = new Slot(host, key, core._lastSlot)
  core._slots?.set(key, slot)
  startKey(slot, skipDefault)
  return slot
}

/** An element's keys, oldest first. */
export function slotsOf(core: Core): Slot[] {
  const slots: Slot[] = []
  for (let slot = core._lastSlot; slot; slot = slot._previousSlot) slots.push(slot)
  return slots.reverse()
}

/** Applies a key's `init` entry or its parser's default, unless the key has something better. */
export function startKey(slot: Slot, skipDefault?: boolean): void {
  const host: Declaring = slot._host
  const entry = entryOf(host.init, slot._key)
  if (slot._origin >= Origin.Init) return
  if (entry !== undefined && !isParser(entry)) {
    if ((entry as Producer<unknown>)?.isProducer === true)
      replaceSignal(slot, callUntracked(entry as Producer<unknown>, host, slot._key), Origin.Derived)
    else assign(slot, entry, Origin.Init)
  } else if (!skipDefault && !slot._origin) {
    const parser = parserOf(host, slot._key)
    const value = parser && parse(slot, parser, null)
    if (value != null) storeValue(slot, value, Origin.Default)
  }
}

/** Gives a key a value or a signal. A function is a value like any other. */
export function assignValue(slot: Slot, value: unknown, origin: Origin): void {
  if (value == null) report(slot._host, `cannot set ${nameOf(slot._key)} to ${value}`)
  else if (value === UNSET) replaceSignal(slot, null, origin)
  else if (typeof value === 'object' && isSignal(value)) replaceSignal(slot, value, origin)
  else if (!isWritable(slot)) report(slot._host, `cannot set ${nameOf(slot._key)}: it is derived`)
  else if (value === RESET) resetKey(slot)
  else storeValue(slot, value, origin)
}

/** Gives a key anything that `set` takes. */
export function assign(slot: Slot, value: unknown, origin: Origin): void {
  if (!isFunction(value)) assignValue(slot, value, origin)
  else if (value.length && !isAsync(value))
    assignValue(slot, callUntracked(value as (previous: unknown) => unknown, peek(slot)), origin)
  else replaceSignal(slot, derive((value as (abort: Abort) => unknown).bind(slot._host)), Origin.Derived)
}

/** The value of `key`, tracked. */
export const readKey = (host: HTMLElement, key: Key): unknown => readSignal(track(slotOf(host, key)))
