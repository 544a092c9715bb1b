// What a form-associated element submits, and what the browser keeps for it in history.

import { isBlob, isFile, isFileList } from '../../dom/nodes.js'
import { isBlankValue } from '../../element/state/authorship.js'

/** The name under which files stand in a history state. */
const FILES = 'uielement-files'
const DATE = 'date:'

/** Whether a required element counts as not filled in. */
export const isEmptyValue = (value: unknown): boolean =>
  value == null || isBlankValue(isFileList(value) ? [...value] : value)

function toEntry(value: unknown): string | Blob {
  if (isBlob(value)) return value
  if (value instanceof Date) return value.toJSON() ?? ''
  return typeof value === 'object' && !(value instanceof URL) ? JSON.stringify(value) : String(value)
}

function toEntries(name: string | null, items: Iterable<unknown>): FormData {
  const entries = new FormData()
  if (name) for (const item of items) entries.append(name, toEntry(item))
  return entries
}

/** A value as the form gets it. */
export function toSubmitted(name: string | null, value: unknown): string | File | FormData | null {
  // As a checkbox does.
  if (typeof value === 'boolean') return value ? 'on' : null
  if (value instanceof FormData || isFile(value)) return value
  if (isBlob(value)) return toEntries(name, [value])
  if (Array.isArray(value) || isFileList(value)) return toEntries(name, value)
  return value == null ? '' : (toEntry(value) as string)
}

/** A value as history keeps it, with its type. */
export function toHistoryState(value: unknown): string | File | FormData {
  if (isFile(value) || value instanceof FormData) return value
  if (isFileList(value) || (Array.isArray(value) && isFile(value[0]))) return toEntries(FILES, value)
  return value instanceof Date
    ? DATE + value.getTime()
    : JSON.stringify(typeof value === 'bigint' ? `${value}` : (value ?? null))
}

/** The value that `toHistoryState` was given. */
export function fromHistoryState(state: string | File | FormData | null): unknown {
  if (typeof state === 'string') return state.startsWith(DATE) ? new Date(+state.slice(DATE.length)) : JSON.parse(state)
  return state instanceof FormData && state.has(FILES) ? state.getAll(FILES) : state
}
