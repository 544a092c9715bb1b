import { onEachConnection } from '../element/host/core.js'
import { HostEffect } from '../element/host/host-effect.js'
import type { AnyState } from '../element/host/types.js'
import { UIElement } from '../element/ui-element.js'
import { activeOwner, runTracked } from '../signals/graph/graph.js'
import { collectSlots, type Slots } from './slots.js'
import { adoptStyles } from './styles.js'
import { TemplateView, withHoles } from './template-view.js'

class RenderBinding extends HostEffect {
  _view: TemplateView

  constructor(host: HTMLElement & { render(): unknown }, view: TemplateView) {
    super(activeOwner(), host, undefined, () => withHoles(() => host.render()))
    this._view = view
  }

  override _execute(): void {
    // What the last render made, such as an effect, ends here.
    while (this._lastChild) this._lastChild._dispose()
    // Shown untracked: a child's property setter may read signals of its own.
    this._view._show(runTracked(this))
  }

  override _resync(): void {
    this._view._hole = undefined
  }
}

/**
 * An element that renders its own light DOM with uhtml, for parts that have no server markup.
 * @example
 * class ClickCount extends RenderElement<{ count: number }> {
 *   init = { count: 0 }
 *   render() {
 *     return html`<button onclick=${() => this.set('count', (n) => n + 1)}>${this.get('count')}</button>`
 *   }
 * }
 */
export abstract class RenderElement<State extends object = AnyState> extends UIElement<State> {
  /** The styles for the tag `tag`. They are adopted once in each document or shadow root that holds such an element. */
  static css?(tag: string): string

  /** The original children, by their `slot` attribute, and the rest under `default`. Set before `ready`. */
  slots: Slots = { default: [] }

  constructor() {
    super()
    let view: TemplateView | undefined
    onEachConnection(this, () => {
      const isFirst = !view
      view ??= new TemplateView(this)
      new RenderBinding(this, view)._startInFrame()
      if (!isFirst) return
      this.slots = collectSlots(this)
      this.ready()
    })
    onEachConnection(this, () => adoptStyles(this))
  }

  /** Runs once, after the children are parsed and before the first render. */
  ready(): void {}

  /** Returns the content, usually an `html` template. Runs in the frame queue, and again when what it read changes. */
  abstract render(): unknown

  override connectedMoveCallback(): void {
    super.connectedMoveCallback()
    adoptStyles(this)
  }
}

/** Holds the element of the template that has `ref=${…}`, from the render that creates it. */
export interface Ref<Target extends Element = HTMLElement> {
  current: Target | null
}

/** Makes a `Ref`. */
export const ref = <Target extends Element = HTMLElement>(): Ref<Target> => ({ current: null })
