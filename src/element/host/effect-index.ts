import type { HostEffect } from './host-effect.js'

/** The effects of one host, by the element that each works on. */
export interface EffectIndex {
  /** With each effect's place among all of them. Weak, since an effect may have ended. */
  _byTarget: WeakMap<Node, [effect: HostEffect, place: number][]>
  _size: number
}

/** For each host that a swap has concerned, its index, or `null` if it has too few effects for one. A new effect drops it. */
export const effectIndexes = /* @__PURE__ */ new WeakMap<Node, EffectIndex | null>()
