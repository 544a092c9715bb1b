// How the `value` key of a form element is assigned, reset and restored.

import { initOf, parserOf } from '../../element/host/plan.js'
import { RESET, UNSET } from '../../element/host/types.js'
import { assignProperty } from '../../element/properties.js'
import { Author, isBlankValue } from '../../element/state/authorship.js'
import { isWritable, type KeyNode, peekKey } from '../../element/state/key-node.js'
import { assignValue, startKey } from '../../element/state/keys.js'
import { resetKey } from '../../element/state/server-content.js'
import { runParser } from '../../parsers/reading.js'
import { isFunction } from '../../signals/common/validate.js'
import { isSignal } from '../../signals/graph/nodes.js'
import { fromHistoryState } from './form-value.js'

/** Assigns a value. `null` and `undefined` clear the key, to its parser's default if it has one. */
export function assignFormValue(key: KeyNode, value: unknown): void {
  if (value != null) assignProperty(key, value)
  else if (isWritable(key)) {
    const current = peekKey(key)
    const parser = parserOf(key._host, 'value')
    const blank = Array.isArray(current)
      ? []
      : typeof current === 'boolean'
        ? false
        : typeof current === 'number'
          ? UNSET
          : ''
    assignValue(key, (parser && runParser(key, parser, null)._value) ?? blank, Author.Set)
  }
}

/** Returns the key to its attribute, its `init` value or the server's content. */
export function resetFormValue(key: KeyNode): void {
  if (!isWritable(key)) return
  const text = key._host.getAttribute('value')
  const parser = parserOf(key._host, 'value')
  const entry = initOf(key._host, 'value')
  const initial = isFunction(entry) || isSignal(entry) ? undefined : entry
  const yields = initial === '' || (isBlankValue(initial) && key._contentSource?._isControl)
  if (text !== null) assignValue(key, (parser ? runParser(key, parser, text)._value : text) ?? RESET, Author.Attribute)
  else if (initial != null && !yields) assignValue(key, initial, Author.Init)
  else {
    resetKey(key)
    if (key._value == null) startKey(key)
  }
}

/** Gives the key a value from history or from autofill. */
export function restoreFormValue(key: KeyNode, state: string | File | FormData | null, mode: string): void {
  const value = mode === 'restore' ? fromHistoryState(state) : state
  if (value == null || !isWritable(key)) return
  if (mode === 'restore') assignValue(key, value, Author.Set)
  else assignProperty(key, value)
}
