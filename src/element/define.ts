// Registers a class so that the lifecycle holds whether or not its callbacks call `super`.

import { report } from '../diagnostics/report.js'
import { toKebabCase } from './attributes.js'
import { overrideStatic, type Statics } from './host/plan.js'
import { attributeChanged, type Callback, connect, disconnect, move } from './lifecycle.js'
import { warnOfOtherCopy } from './mistakes.js'
import { accessorsOf } from './properties.js'

/** The classes whose callbacks are wrapped. For their instances the base callbacks do nothing. */
export const managedClasses = /* @__PURE__ */ new WeakSet<object>()

let isDefining = false

function wrap<Inputs extends unknown[]>(
  statics: Statics,
  method: string,
  step: (host: HTMLElement, own: Callback, ...inputs: Inputs) => void,
): void {
  const own: Callback = statics.prototype[method]
  statics.prototype[method] = function (this: HTMLElement, ...inputs: Inputs) {
    // Otherwise this is a subclass's call to `super`, and the step is under way already.
    return this.constructor === statics ? step(this, own, ...inputs) : own.apply(this, inputs)
  }
}

function manage(statics: Statics): void {
  managedClasses.add(statics)
  wrap(statics, 'connectedCallback', (host, own) => connect(host, own, isDefining))
  wrap(statics, 'disconnectedCallback', disconnect)
  wrap(statics, 'connectedMoveCallback', move)
  wrap(statics, 'attributeChangedCallback', attributeChanged)
  const observed = statics.observedAttributes ?? []
  if (observed.some((name) => name !== toKebabCase(name)))
    overrideStatic(statics, 'observedAttributes', observed.map(toKebabCase))
}

/** Registers a class under `name`. What goes wrong is logged, so that the script goes on to its other classes. */
export function defineClass(statics: Statics, name: string): void {
  const { registry } = statics
  if (!registry) return
  const subject = { localName: name }
  const wasDefining = isDefining
  try {
    const holder = registry.get(name)
    if (holder) {
      if (holder !== statics) console.warn(`<${name}> is already defined`)
      return
    }
    if (DEVELOPMENT) warnOfOtherCopy()
    accessorsOf(statics, subject)
    if (!managedClasses.has(statics)) manage(statics)
    isDefining = true
    registry.define(name, statics)
  } catch (error) {
    report(subject, error)
  } finally {
    isDefining = wasDefining
  }
}
