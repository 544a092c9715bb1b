import { focusWithin, refocus } from '../dom/focus.js'
import { removeNode, visitTree } from '../dom/nodes.js'
import { HostEffect, Touched } from '../element/host/host-effect.js'
import { asOwnWrite } from '../element/selection/observer.js'
import { flushUpdates } from '../scheduler/frame.js'
import { activeOwner, runTracked } from '../signals/graph/graph.js'
import { listenToSnapshots } from '../swaps/libraries/index.js'
import { ChildPart } from './child-part.js'
import { askForTemplates } from './html.js'
import { SpentTemplate } from './library-piece.js'
import { collectSlots, hasMarks, RENDERED, type Slots, stashSlots } from './slots.js'

/** What the render layer needs of its element. */
export type Rendering = HTMLElement & { render(): unknown; slots: Slots }

/** The part that holds each element's children. It outlasts a connection. */
const rootParts = /* @__PURE__ */ new WeakMap<Element, ChildPart>()

/** One set of listeners serves the page. */
let isListeningToSnapshots = false

function prepareSnapshot(): () => void {
  const added: Element[] = []
  flushUpdates()
  asOwnWrite(() =>
    visitTree(document, (node) => rootParts.has(node as Element) && added.push(...stashSlots(node as HTMLElement))),
  )
  // Turbo may copy a page after it has replaced it.
  return () => asOwnWrite(() => added.filter((mark) => mark.isConnected).forEach(removeNode))
}

/** Renders an element in the frame queue, and again when what it read changes. */
export class RenderBinding extends HostEffect {
  declare _host: Rendering
  /** Whether the last render showed a slot. A morph of the children takes its marks away. */
  _hadMarks = false

  constructor(host: Rendering) {
    super(activeOwner(), host, undefined, () => {
      askForTemplates()
      return host.render()
    })
    if (!isListeningToSnapshots) listenToSnapshots(prepareSnapshot)
    isListeningToSnapshots = true
  }

  override _execute(): void {
    const host = this._host
    // What the last render made, such as an effect, ends here.
    while (this._lastChild) this._lastChild._dispose()
    // Shown untracked: a child's property setter may read signals of its own.
    const result = runTracked(this)
    const known = rootParts.get(host)
    const part = known ?? new ChildPart(host, host)
    const replaced = known ? [] : [...host.childNodes]
    // Moving a slot into place takes the focus from it.
    const focus = known ? undefined : focusWithin(host)
    try {
      part._show(result)
    } catch (error) {
      if (!(error instanceof SpentTemplate)) throw error
      // Each time one more piece is made anew, so this ends.
      this._execute()
    }
    this._hadMarks = Object.values(host.slots).some((nodes) => host.contains(nodes?.[0] ?? null))
    if (known) return
    // Only now, so that the server's content stays if the template throws.
    const kept = new Set(part._nodes())
    for (const node of replaced) if (node.parentNode === host && !kept.has(node)) removeNode(node)
    rootParts.set(host, part)
    host.setAttribute(RENDERED, '')
    if (focus) refocus(focus)
  }

  override _resync(touch: Touched): void {
    const host = this._host
    const part = rootParts.get(host)
    if (!part) return
    // The server has sent the children again, so they are the slots now.
    const isMorphed = touch >= Touched.Resync && (!host.hasAttribute(RENDERED) || (this._hadMarks && !hasMarks(host)))
    const isReplaced = isMorphed || (!!host.firstChild && !part._nodes().length)
    // Settling takes the attribute, and leaves the children.
    if (!isReplaced && !host.hasAttribute(RENDERED)) host.setAttribute(RENDERED, '')
    if (isReplaced) host.slots = collectSlots(host, false)
    if (isReplaced || touch >= Touched.Resync) rootParts.delete(host)
  }
}
