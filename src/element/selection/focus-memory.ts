// Where the focus and the caret were before a morph. Most morphers give no notice, so that is noted as it changes.

import type { Focus } from '../../dom/focus.js'
import { focusWithin, refocus } from '../../dom/focus.js'
import { closest, nativeMember, outerNode } from '../../dom/nodes.js'
import { jobs, requestFlush } from '../../scheduler/frame.js'
import { structureListeners } from './observer.js'

/** The focus at one moment. */
export interface NotedFocus extends Focus {
  _text: unknown
  /** The row around the element. A morph may make it that of another key. */
  _row: { _container: Element | null; _key: string | null; _index: number } | undefined
  _path: Set<Node>
  /** Set once it has been taken out of the page, which is how a morph drops the focus. */
  _wasRemoved?: boolean
}

/** The last focus, until the frame after it was lost. Events note it, well before the morph that needs it. */
export let lastFocus: NotedFocus | undefined

const rowOf = (element: Element) => closest(element, '[data-key]')
const partsOf = (row: Element) => [row, ...row.querySelectorAll('*')]

function readFocus(): NotedFocus | undefined {
  const focus = focusWithin(document)
  if (!focus) return
  const element = focus._element
  const row = rowOf(element)
  const path = new Set<Node>()
  for (let node: Node | null | undefined = element; node; node = outerNode(node)) path.add(node)
  const place = row && {
    _container: row.parentElement,
    _key: row.getAttribute('data-key'),
    _index: partsOf(row).indexOf(element),
  }
  return { ...focus, _text: element.value, _row: place ?? undefined, _path: path }
}

/** Notes the focus, if anything has it. */
export function noteFocus(): void {
  lastFocus = readFocus() ?? lastFocus
}

function forgetLater(): void {
  jobs.set(forgetLater, () => {
    lastFocus = readFocus()
  })
  requestFlush()
}

function handleRemovals(records: MutationRecord[]): void {
  const focus = lastFocus
  if (!focus || !records.some(({ removedNodes }) => [...removedNodes].some((node) => focus._path.has(node)))) return
  focus._wasRemoved = true
  forgetLater()
}

const watchers = /* @__PURE__ */ new Set<unknown>()

function setListeners(method: 'addEventListener' | 'removeEventListener'): void {
  for (const type of ['focusin', 'input', 'selectionchange']) document[method](type, noteFocus, true)
  document[method]('focusout', forgetLater, true)
}

/** Keeps `lastFocus` up to date, until each `watcher` has called what this returns. Bindings count as one, and stay. */
export function watchFocus(watcher?: object): () => void {
  if (!watchers.size) {
    structureListeners.add(handleRemovals)
    setListeners('addEventListener')
    noteFocus()
  }
  watchers.add(watcher)
  return () => {
    if (!watchers.delete(watcher) || watchers.size) return
    structureListeners.delete(handleRemovals)
    setListeners('removeEventListener')
    lastFocus = undefined
  }
}

/** The element that stands where the focused one stood: itself, its like in the row of its key, or its namesake. */
function successorOf({ _element: element, _row: place, _path: path }: NotedFocus): Element | undefined {
  if (element.isConnected && (!place || rowOf(element)?.getAttribute('data-key') === place._key)) return element
  if (place) {
    const row = [...(place._container ? nativeMember(place._container, 'children') : [])].find(
      (other) => other.getAttribute('data-key') === place._key,
    )
    return row && partsOf(row)[place._index]
  }
  const around = [...path].find((node) => node.isConnected) as ParentNode | undefined
  const isLike = (other: Element) =>
    ['id', 'name', 'type'].every((name) => other.getAttribute(name) === element.getAttribute(name))
  const likes = [...(around?.querySelectorAll(element.localName) ?? [])].filter(isLike)
  return likes.length === 1 ? likes[0] : undefined
}

/** Puts the focus back where a morph has taken it from. */
export function restoreFocus(focus: NotedFocus): void {
  const now = focusWithin(document)?._element
  if (now ? now !== focus._element : !focus._wasRemoved) return
  const successor = successorOf(focus)
  if (successor !== now && successor?.localName === focus._element.localName)
    refocus(focus, successor as HTMLInputElement)
}
