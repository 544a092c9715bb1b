// Development only: mistakes in a class that fail silently otherwise.

import { warn } from '../diagnostics/warnings.js'
import { asEnum, asInteger, asJSON, asNumber, asString } from '../parsers/built-in.js'
import { asLocaleNumber } from '../parsers/locale-number.js'
import { isFunction } from '../signals/graph/validate.js'
import { type Declaring, staticsOf } from './host/plan.js'
import { accessorsOf } from './properties.js'

const THIS_COPY = {}

/** Checks an element as it is first connected. */
export function warnOfMistakes(host: Declaring): void {
  const statics = staticsOf(host)
  const factories: unknown[] = [asEnum, asInteger, asJSON, asLocaleNumber, asNumber, asString]
  for (const entries of [statics.attributeMapping, host.attributeMapping, host.init])
    for (const [key, entry] of Object.entries(entries ?? {}))
      if (factories.includes(entry)) warn(host, 'uncalled-parser', `has a parser factory as the parser of "${key}"`)
  for (const name of accessorsOf(statics, host))
    if (Object.hasOwn(host, name)) warn(host, 'hidden-accessor', `has a class field that hides the property "${name}"`)
  for (const name of statics.observedAttributes ?? [])
    for (let prototype = statics.prototype; prototype; prototype = Object.getPrototypeOf(prototype))
      if (isFunction(Object.getOwnPropertyDescriptor(prototype, name)?.value))
        warn(host, 'method-attribute', `observes "${name}", which is also the name of a method`)
}

/** Leaves a mark on the page's registry, and warns if another copy of the library left one before. */
export function warnOfOtherCopy(): void {
  const marked = customElements as unknown as Record<symbol, object | undefined>
  const first = (marked[Symbol.for('uielement')] ??= THIS_COPY)
  if (first !== THIS_COPY) warn({ localName: 'html' }, 'two-copies', 'has loaded two copies of the library')
}
