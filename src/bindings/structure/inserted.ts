// What an insertion has made, so that it can be put back after a morph. A morph removes a node that the server does not
// have, or makes it into one that the server has. Only a change just before the `resync` tells the second from no morph.

import { contains } from '../../dom/nodes.js'
import { jobs, requestFlush } from '../../scheduler/frame.js'

/** The nodes of one insertion. */
export class Inserted {
  _parent: Node
  _nodes: (Node | undefined)[]
  /** Makes them anew. */
  _create: () => Node[]
  _insert: (nodes: Node[]) => void
  /** The nodes in which something has changed since the last frame. */
  _changed = new Set<Node>()
  _observer = new MutationObserver((records) => this._note(records))

  constructor(parent: Node, create: () => Node[], insert: (nodes: Node[]) => void) {
    const nodes = create()
    this._parent = parent
    this._nodes = nodes
    this._create = create
    this._insert = insert
    this._place(nodes)
  }

  _place(nodes: Node[]): void {
    this._insert(nodes)
    this._observer.disconnect()
    this._observer.observe(this._parent, { childList: true })
    for (const node of this._nodes)
      if (node) this._observer.observe(node, { subtree: true, childList: true, attributes: true, characterData: true })
  }

  _note(records: MutationRecord[]): void {
    for (const { target } of records) {
      const node = this._nodes.find((made) => made && contains(made, target))
      if (node) this._changed.add(node)
    }
    jobs.set(this, () => this._accept())
    requestFlush()
  }

  /** No morph was announced, so what has changed was meant to, and what is gone stays so. */
  _accept(): void {
    this._observer.takeRecords()
    this._changed.clear()
    this._nodes = this._nodes.map((node) => (node?.parentNode === this._parent ? node : undefined))
    if (this._isGone()) this._observer.disconnect()
  }

  _isGone(): boolean {
    return !this._nodes.some(Boolean)
  }

  _restore(): void {
    this._note(this._observer.takeRecords())
    const missing: Node[] = []
    let copies: Node[] | undefined
    this._nodes = this._nodes.map((old, index) => {
      if (!old || (old.parentNode === this._parent && !this._changed.has(old))) return old
      const node = old.isConnected ? (copies ??= this._create())[index] : old
      if (node) missing.push(node)
      return node
    })
    this._changed.clear()
    if (missing.length) this._place(missing)
  }
}
