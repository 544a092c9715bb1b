// Templates from uhtml's own tags, such as `svg`, and its `unsafe` markup. Only uhtml can look into these.

import { Hole, unsafe } from 'uhtml'
import { toLibraryHole } from './html.js'
import { endsOf, nodesOf, type Piece } from './pieces.js'

/** Thrown when uhtml could not update a template. Its values are spent, so the render has to be repeated. */
export class SpentTemplate extends Error {}

let observer: MutationObserver | undefined

/** The kind of piece for a value that uhtml made, or `undefined`. */
export const libraryKindOf = (value: unknown): unknown =>
  [Hole, unsafe('').constructor].find((kind) => value instanceof kind)

// In an array, uhtml itself tells whether two templates are the same. The comment gives every result two fixed ends.
const wrap = (value: unknown) => (value instanceof Hole ? toLibraryHole`${[value]}` : toLibraryHole`<!---->${value}`)

/** A piece that uhtml keeps up to date. */
export function libraryPiece(first: unknown): Piece {
  const hole = wrap(first)
  let shown = first
  const piece: Piece = {
    _kind: libraryKindOf(first),
    ...endsOf(hole.valueOf(false)),
    _update(value) {
      if (value === shown) return
      shown = value
      observer ??= new MutationObserver(() => {})
      if (value instanceof Hole)
        for (const node of nodesOf(piece)) observer.observe(node, { childList: true, subtree: true })
      let isSound = false
      try {
        hole.update(wrap(value))
        // uhtml loses track of a hole that changes between a template and text or nothing.
        isSound = observer
          .takeRecords()
          .every((record) => [...record.addedNodes, ...record.removedNodes].every((node) => node.nodeType === 1))
      } catch {
        // The same change may make it throw. A fault of the template's own comes back when it is made anew.
      }
      observer.disconnect()
      if (isSound) return
      piece._kind = undefined
      throw new SpentTemplate()
    },
  }
  return piece
}
