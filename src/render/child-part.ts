// A place among child nodes that takes any kind of value. uhtml makes each template's nodes and writes its
// attributes. For a hole among child nodes it gets one fragment, once, and the nodes from it are ours.

import { signal } from 'uhtml'
import { isNode, removeNode } from '../dom/nodes.js'
import { placeRows } from '../rows/repeat/placement.js'
import { stayingOf } from '../rows/repeat/plan.js'
import { cached } from '../signals/common/cached.js'
import { sameItems } from '../signals/graph/values.js'
import { type Description, descriptions, HoleKind, toLibraryHole } from './html.js'
import { libraryKindOf, libraryPiece } from './library-piece.js'
import { endsOf, nodesOf, type Piece, textPiece } from './pieces.js'
import { SlotMark, withSlotMarks } from './slots.js'

/** The part that last showed a given node, which another may take from it. */
const owners = /* @__PURE__ */ new WeakMap<Node, ChildPart>()

/** A fragment is empty once it is shown. */
const contents = /* @__PURE__ */ new WeakMap<Node, Node[]>()

let librarySignal: Function | undefined

function flatten(value: unknown, values: unknown[]): unknown[] {
  librarySignal ??= signal(0).constructor
  if (Array.isArray(value)) for (const item of value) flatten(item, values)
  else if (isNode(value) && value.nodeType === 11) {
    if (value.childNodes.length) contents.set(value, [...value.childNodes])
    flatten(contents.get(value), values)
  } else if (value instanceof (librarySignal as Function)) flatten((value as { value: unknown }).value, values)
  else if (value != null) values.push(value)
  return values
}

function templatePiece(first: Description, host: HTMLElement): Piece {
  const { _strings: strings, _kinds: kinds } = first._shape
  const parts = kinds.map((kind) =>
    kind === HoleKind.Child || kind === HoleKind.Component ? new ChildPart(host) : undefined,
  )
  const toHole = (values: unknown[]) =>
    toLibraryHole(
      strings,
      ...values.map((value, index) => {
        const part = parts[index]
        // uhtml's table of keys is shared by all elements, so it never sees one change.
        if (!part) return kinds[index] === HoleKind.Key ? 0 : value
        if (kinds[index] === HoleKind.Child) return part._show(value)
        return (...inputs: unknown[]) =>
          toLibraryHole`${part._show((value as (...inputs: unknown[]) => unknown)(...inputs))}`
      }),
    )
  const hole = toHole(first._values)
  return {
    _kind: first._shape,
    ...endsOf(hole.valueOf(false)),
    _update: (next) => hole.update(toHole((next as Description)._values)),
  }
}

/** Keeps the nodes for one value: in a hole, or as all the children of `container`. */
export class ChildPart {
  _host: HTMLElement
  _pieces: Piece[] = []
  /** Holds a hole's nodes until uhtml puts them in place. */
  _home: ParentNode
  /** Stays behind a hole's nodes, wherever they go. */
  _end: Text | null = null

  constructor(host: HTMLElement, container?: Element) {
    this._host = host
    this._home = container ?? new DocumentFragment()
    if (!container) this._end = this._home.appendChild(new Text())
  }

  /** The nodes that the part has put in place and still has. */
  _nodes(): Node[] {
    const parent = this._end?.parentNode ?? this._home
    const own = this._pieces.filter((piece) => (owners.get(piece._kind as Node) ?? this) === this)
    return own.flatMap(nodesOf).filter((node) => node.parentNode === parent)
  }

  _match(values: unknown[]): Piece[] {
    /** The old pieces by kind and key, last first. */
    const spare = new Map<unknown, Map<unknown, Piece[]>>()
    for (const piece of [...this._pieces].reverse())
      cached(
        cached(spare, piece._kind, () => new Map()),
        piece._key,
        () => [],
      ).push(piece)
    return values.map((value) => {
      if (isNode(value)) return spare.get(value)?.get(undefined)?.pop() ?? { _kind: value, ...endsOf(value) }
      const description = descriptions.get(value as object)
      const libraryKind = typeof value === 'object' && !description && libraryKindOf(value)
      const kind = description?._shape ?? (libraryKind || (value instanceof SlotMark ? Comment : Text))
      const key = description?._values[description._shape._kinds.indexOf(HoleKind.Key)]
      const input = description ?? (libraryKind ? value : String(value))
      const old = spare.get(kind)?.get(key)?.pop()
      old?._update?.(input)
      if (old) return old
      if (description) return { ...templatePiece(description, this._host), _key: key }
      return libraryKind ? libraryPiece(value) : textPiece(new (kind as typeof Text)(input as string))
    })
  }

  /** Shows a value, and returns the part's first home. */
  _show(value: unknown): ParentNode {
    const values = withSlotMarks(this._host, flatten(value, []))
    // With two nodes or more, a template that is all hole gets fixed ends from uhtml.
    const pieces = this._match(values.length || !this._end ? values : [''])
    const given = values.filter(isNode)
    if (sameItems(pieces, this._pieces) && given.every((node) => owners.get(node) === this)) return this._home
    const positions = new Map(this._nodes().map((node, index) => [node, index]))
    const order = pieces.flatMap(nodesOf).map((node) => ({ _target: node }))
    const from = order.map(({ _target: node }) => positions.get(node) ?? -1)
    for (const { _target: node } of order) positions.delete(node)
    for (const node of positions.keys()) removeNode(node)
    for (const node of given) owners.set(node, this)
    this._pieces = pieces
    placeRows(this._end?.parentNode ?? this._home, order, { _from: from, _stays: stayingOf(from) }, this._end)
    return this._home
  }
}
