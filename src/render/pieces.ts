// What a hole shows is a row of pieces. Each keeps its first and last node for life.

/** A run of sibling nodes that stands for one value. */
export interface Piece {
  /** Pieces of one kind can take each other's values. */
  _kind: unknown
  _key?: unknown
  _first: Node
  _last: Node
  _update?(value: unknown): void
}

/** The nodes of a piece, as they stand. */
export function nodesOf({ _first: first, _last: last }: Piece): Node[] {
  const nodes = [first]
  for (let node: Node | null = first; node !== last && (node = node.nextSibling); ) nodes.push(node)
  return nodes
}

/** The ends of what uhtml made. It puts comments around anything but a single node. */
export function endsOf(made: Node): Pick<Piece, '_first' | '_last'> {
  if (made.nodeType !== 11) return { _first: made, _last: made }
  const first = made.firstChild ?? new Text()
  return { _first: first, _last: made.lastChild ?? first }
}

/** A piece for text, or for a comment. */
export function textPiece(node: CharacterData): Piece {
  return {
    _kind: node.constructor,
    ...endsOf(node),
    _update(text) {
      if (node.data !== text) node.data = text as string
    },
  }
}
