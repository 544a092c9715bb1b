import { setAttribute } from '../bindings/attribute.js'
import { setProperty } from '../bindings/property.js'
import { setStyle, toggleClass } from '../bindings/style.js'
import { setText } from '../bindings/text.js'
import { report } from '../diagnostics/report.js'
import { outerNode } from '../dom/nodes.js'
import { startEffect } from '../element/host/core.js'
import type { AnyHostBinding } from '../element/host/types.js'
import { LiveSelection } from '../element/selection.js'
import { runEffects } from '../signals/graph/batch.js'
import { notify, track, untrack } from '../signals/graph/graph.js'
import { Source } from '../signals/graph/nodes.js'
import { sameItems } from '../signals/graph/values.js'

type Factory = (name: string, key: string) => unknown

const LISTS: Record<string, Factory> = {
  'ui-prop': setProperty as Factory,
  'ui-attr': setAttribute,
  'ui-class': toggleClass,
  'ui-style': setStyle,
}

const wiringHosts = /* @__PURE__ */ new WeakSet<Node>()

/** For each marked element, a node that changes when another host may be the nearest. */
const claims = /* @__PURE__ */ new WeakMap<Element, Source>()

function nearestHost(target: Element): Node | null | undefined {
  let node = outerNode(target)
  while (node && !wiringHosts.has(node)) node = outerNode(node)
  return node
}

const NAMES = ['ui-text', 'ui-prop', 'ui-attr', 'ui-class', 'ui-style']
const wiringOf = (target: Element) => NAMES.map((name) => target.getAttribute(name))

function wire(host: HTMLElement, target: Element): void {
  const textKey = target.getAttribute('ui-text')?.trim()
  if (textKey) setText(textKey)(host, target, 0)
  else if (textKey === '') report(host, 'ui-text names no key', target)
  for (const [attribute, factory] of Object.entries(LISTS))
    for (const entry of target.getAttribute(attribute)?.split(';') ?? []) {
      if (!entry.trim()) continue
      // The last colon, since names such as `md:flex` and `xlink:href` have one too.
      const colon = entry.lastIndexOf(':')
      const name = (colon < 0 ? entry : entry.slice(0, colon)).trim()
      const key = entry.slice(colon + 1).trim()
      if (/^\S+$/.test(name) && /^\S+$/.test(key)) (factory(name, key) as AnyHostBinding)(host, target, 0)
      else
        report(
          host,
          `cannot read "${entry.trim()}" in ${attribute}: write "name: key" or "name", with ";" between`,
          target,
        )
    }
}

/**
 * Binds the descendants of `host` that have `ui-text="key"`, or `ui-prop`, `ui-attr`, `ui-class` or
 * `ui-style` with a list such as `name: key; name`. Each belongs to the nearest host that calls this.
 * @throws Reports an error for an entry that it cannot read.
 * @example
 * connectedCallback() { autoEffects(this) }
 */
export function autoEffects(host: HTMLElement): void {
  wiringHosts.add(host)
  new LiveSelection(host, host, '[ui-text],[ui-prop],[ui-attr],[ui-class],[ui-style]', true).sync((_, target) => {
    const claim = claims.get(target) ?? new Source()
    claims.set(target, claim)
    notify(claim)
    let wiring = wiringOf(target)
    const wireIfNearest = () => {
      track(claim)
      if (nearestHost(target) === host) untrack(() => wire(host, target))
    }
    const effect = startEffect(host, wireIfNearest, target)
    if (effect)
      effect._resync = () => {
        if (sameItems(wiring, (wiring = wiringOf(target)))) return
        // At once, so that the old bindings do not give their keys content that is meant for others.
        notify(claim)
        runEffects()
      }
    return () => notify(claim)
  })
}
