import { onEachConnection } from '../element/host/core.js'
import type { AnyState } from '../element/host/types.js'
import { UIElement } from '../element/ui-element.js'
import { RenderBinding } from './render-binding.js'
import { collectSlots, RENDERED, type Slots } from './slots.js'
import { adoptStyles } from './styles.js'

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
    let isReady = false
    onEachConnection(this, () => {
      new RenderBinding(this)._startInFrame()
      if (isReady) return
      isReady = true
      this.slots = collectSlots(this, this.hasAttribute(RENDERED))
      this.ready()
    })
    onEachConnection(this, () => adoptStyles(this))
  }

  /** Runs once, after the children are parsed and before the first render. */
  ready(): void {}

  /** Returns the content, usually an `html` template or an array of them. Runs in the frame queue, and again when what it read changes. */
  abstract render(): unknown

  override connectedMoveCallback(): void {
    super.connectedMoveCallback()
    adoptStyles(this)
  }
}

/**
 * Holds the element of the template that has `ref=${…}`, from the render that creates it.
 * @example
 * const button: Ref<HTMLButtonElement> = ref()
 */
export interface Ref<Target extends Element = HTMLElement> {
  /** The element, once it is rendered. */
  current: Target | null
}

/**
 * Makes a `Ref`.
 * @example
 * const input = ref()
 * html`<input ref=${input}>`
 */
export const ref = <Target extends Element = HTMLElement>(): Ref<Target> => ({ current: null })
