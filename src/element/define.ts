// Registers a class so that the lifecycle holds whether or not its callbacks call `super`.

import { report } from '../diagnostics/report.js'
import { sameItems } from '../signals/graph/values.js'
import { attributesFor, toKebabCase } from './host/names.js'
import { overrideMember, type Plan, parsedKeysOf, planOf, type Statics } from './host/plan.js'
import { attributeChanged, type Callback, connect, disconnect, move } from './lifecycle.js'
import { warnOfOtherCopy } from './mistakes.js'
import { accessorsOf } from './properties.js'

/** Tells an upgrade from parsing. It is no parameter, since the browser calls `connectedCallback` with none. */
let isDefining = false

type Step = (
  host: HTMLElement,
  own: Callback | undefined,
  first: never,
  second: never,
  third: never,
  fourth: never,
) => void

/** Runs `step` around a callback. If that is the one in `idle`, it has nothing to do, and the step gets none. */
function wrap(statics: Statics, method: string, step: Step, idle?: object): void {
  const own: Callback = statics.prototype[method]
  const callback = own === idle?.[method as never] ? undefined : own
  statics.prototype[method] = function (this: HTMLElement, first: never, second: never, third: never, fourth: never) {
    // Otherwise this is a subclass's call to `super`, and the step is under way already.
    return this.constructor === statics
      ? step(this, callback, first, second, third, fourth)
      : own.call(this, first, second, third, fourth)
  }
  // A subclass's plan tells by this whether the callback takes an `AbortSignal`.
  overrideMember(statics.prototype[method], 'length', own.length)
}

/** The keys whose attributes a class observes. Its parsers add to a list that it inherits. */
export function observedKeysOf(statics: Statics): string[] {
  let lister = statics
  while (!Object.hasOwn(lister, 'observedAttributes')) lister = Object.getPrototypeOf(lister)
  const inherited = parsedKeysOf(planOf(lister))
  return [
    ...(statics.observedAttributes ?? []),
    ...parsedKeysOf(planOf(statics)).filter((key) => !inherited.includes(key)),
  ]
}

function manage(statics: Statics, plan: Plan, base: object): void {
  plan._isManaged = true
  wrap(statics, 'connectedCallback', (host, own) => connect(host, own, isDefining))
  wrap(statics, 'disconnectedCallback', disconnect, base)
  wrap(statics, 'connectedMoveCallback', move)
  wrap(statics, 'attributeChangedCallback', attributeChanged, base)
  const keys = observedKeysOf(statics)
  const attributes = attributesFor(keys)
  // From `image-url` alone nobody could tell that the key is `imageURL`.
  for (const key of keys) if (/[A-Z]{2}/.test(key)) plan._keys.set(toKebabCase(key), key)
  if (!sameItems(attributes, statics.observedAttributes ?? []))
    overrideMember(statics, 'observedAttributes', attributes)
}

/** Registers a class under `name`. What goes wrong is logged, so that the script goes on to its other classes. */
export function defineClass(statics: Statics, name: string, base: object): void {
  const { registry } = statics
  if (!registry) return
  const subject = { localName: name }
  const wasDefining = isDefining
  try {
    const known = registry.get(name)
    if (known) {
      if (known !== statics) console.warn(`<${name}> is already defined`)
      return
    }
    if (DEVELOPMENT) warnOfOtherCopy()
    accessorsOf(statics, subject)
    if (!planOf(statics)._isManaged) manage(statics, planOf(statics), base)
    isDefining = true
    registry.define(name, statics)
  } catch (error) {
    report(subject, error)
  } finally {
    isDefining = wasDefining
  }
}
