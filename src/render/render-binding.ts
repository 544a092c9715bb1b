import { removeNode, visitTree } from '../dom/nodes.js'
import { HostEffect, Touched } from '../element/host/host-effect.js'
import { flushUpdates } from '../scheduler/frame.js'
import { activeOwner, runTracked } from '../signals/graph/graph.js'
import { ChildPart } from './child-part.js'
import { askForTemplates } from './html.js'
import { SpentTemplate } from './library-piece.js'
import { collectSlots, RENDERED, type Slots, stashSlots } from './slots.js'

/** What the render layer needs of its element. */
export type Rendering = HTMLElement & { render(): unknown; slots: Slots }

/** The part that holds each element's children. It outlasts a connection. */
const rootParts = /* @__PURE__ */ new WeakMap<Element, ChildPart>()

/** The template with each element's absent slots. It stays until the next render or snapshot. */
const stashes = /* @__PURE__ */ new WeakMap<Element, Element | undefined>()

function prepareSnapshot(): void {
  flushUpdates()
  visitTree(document, (node) => {
    const host = node as HTMLElement
    stashes.get(host)?.remove()
    if (rootParts.has(host)) stashes.set(host, stashSlots(host))
  })
}

/** Renders an element in the frame queue, and again when what it read changes. */
export class RenderBinding extends HostEffect {
  declare _host: Rendering

  constructor(host: Rendering) {
    super(activeOwner(), host, undefined, () => {
      askForTemplates()
      return host.render()
    })
    for (const type of ['turbo:before-cache', 'htmx:beforeHistorySave']) window.addEventListener(type, prepareSnapshot)
  }

  override _execute(): void {
    const host = this._host
    // What the last render made, such as an effect, ends here.
    while (this._lastChild) this._lastChild._dispose()
    stashes.get(host)?.remove()
    // Shown untracked: a child's property setter may read signals of its own.
    const result = runTracked(this)
    const known = rootParts.get(host)
    const part = known ?? new ChildPart(host, host)
    const replaced = known ? [] : [...host.childNodes]
    try {
      part._show(result)
    } catch (error) {
      if (!(error instanceof SpentTemplate)) throw error
      // Each time one more piece is made anew, so this ends.
      this._execute()
    }
    if (known) return
    // Only now, so that the server's content stays if the template throws.
    const kept = new Set(part._nodes())
    for (const node of replaced) if (node.parentNode === host && !kept.has(node)) removeNode(node)
    rootParts.set(host, part)
    host.setAttribute(RENDERED, '')
  }

  override _resync(touch: Touched): void {
    const host = this._host
    const part = rootParts.get(host)
    if (!part) return
    // The server has sent the children again, so they are the slots now.
    const isReplaced = !host.hasAttribute(RENDERED) || (!!host.firstChild && !part._nodes().length)
    if (isReplaced) host.slots = collectSlots(host, false)
    if (isReplaced || touch === Touched.Morph) rootParts.delete(host)
  }
}
