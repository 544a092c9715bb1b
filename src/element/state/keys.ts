// The Map-like state of an element.

import { nameOf, report } from '../../diagnostics/report.js'
import { runParser } from '../../parsers/reading.js'
import { isAsync } from '../../signals/common/validate.js'
import { isSignal } from '../../signals/graph/nodes.js'
import { callUntracked } from '../../signals/graph/values.js'
import { derive } from '../../signals/primitives/task.js'
import { coreOf, keysIn, type WithCore } from '../host/core.js'
import { type Declaring, initOf, isParser, parserOf, type Statics } from '../host/plan.js'
import { type Key, type Producer, RESET, UNSET } from '../host/types.js'
import { Author, isBlankValue, mayWrite, Writer } from './authorship.js'
import { noteRead, warnOfJoinedNumber } from './key-mistakes.js'
import type { Yielding } from './key-node.js'
import { isWritable, KeyNode, peekKey, replaceKey, storeValue } from './key-node.js'
import { resetKey } from './server-content.js'

/** Up to this many keys, a search is faster than a map, which would also be an element's largest part. */
const SEARCH_LIMIT = 8

/** Set while forms have put events off. Keys are used from user code, which cannot pass it on. */
let catchUp: (() => void) | undefined

/** Has `work`, which writes keys, run before the next use of any key. */
export function setCatchUp(work: (() => void) | undefined): void {
  catchUp = work
}

/** The key of that name, started from `init`. A caller that brings a value can skip the parser's default. */
export function keyOf(host: Declaring & WithCore, name: Key, skipDefault?: boolean): KeyNode {
  catchUp?.()
  const core = coreOf(host)
  let key = (core._keysByName ? core._keysByName.get(name) : core._lastKey) as KeyNode | undefined
  let count = 0
  for (; key; key = key._previousKey, count++) if (key._name === name) return key
  key = core._lastKey = new KeyNode(host, name, core._lastKey as KeyNode | undefined)
  if (core._keysByName) core._keysByName.set(name, key)
  else if (count === SEARCH_LIMIT)
    core._keysByName = new Map(keysIn<KeyNode>(core).map((known) => [known._name, known]))
  // A shortcut for each attribute of each element: with no `init` and no default, there is nothing to start from.
  if (!skipDefault || host.init || (host.constructor as Statics).init) startKey(key, skipDefault)
  return key
}

/** Applies a key's `init` entry or its parser's default, unless the key has something better. */
export function startKey(key: KeyNode, skipDefault?: boolean): void {
  const { _host: host, _name: name } = key
  const entry = initOf(host, name)
  if (entry == null || isParser(entry)) {
    const parser = !skipDefault && mayWrite(key, Writer.Default) && parserOf(host, name)
    const value = parser ? runParser(key, parser, null)._value : undefined
    if (value != null) storeValue(key, value, Author.Default)
  } else if (isBlankValue(entry)) {
    if (mayWrite(key, Writer.Blank)) storeValue(key, entry, Author.Blank)
  } else if (mayWrite(key, Writer.Init))
    if ((entry as Producer<unknown>).isProducer === true)
      replaceKey(key, callUntracked(entry as Producer<unknown>, host, name), Author.Derived, true)
    else {
      assignKey(key, entry, Author.Init)
      ;(entry as Yielding)._yieldTo?.(key)
    }
}

/** Gives a key a value or a signal. A function is a value like any other. */
export function assignValue(key: KeyNode, value: unknown, author: Author): void {
  if (DEVELOPMENT) warnOfJoinedNumber(key, value)
  if (value == null) report(key._host, `cannot set ${nameOf(key._name)} to ${value}: use delete() to clear it`)
  else if (value === UNSET) replaceKey(key, null, author)
  else if (isSignal(value)) replaceKey(key, value, author, true)
  else if (!isWritable(key)) report(key._host, `cannot set ${nameOf(key._name)}: it is derived`)
  else if (value === RESET) resetKey(key)
  else storeValue(key, value, author)
}

/** Gives a key anything that `set` takes. */
export function assignKey(key: KeyNode, value: unknown, author: Author): void {
  if (DEVELOPMENT && typeof value === 'function') noteRead(key)
  if (typeof value !== 'function') assignValue(key, value, author)
  else if (value.length && !isAsync(value as () => unknown))
    assignValue(key, callUntracked(value as (previous: unknown) => unknown, peekKey(key)), author)
  else replaceKey(key, derive(value.bind(key._host)), Author.Derived, true)
}
