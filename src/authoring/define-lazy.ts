import { report } from '../diagnostics/report.js'
import type { Statics } from '../element/host/plan.js'
import { registryOf } from '../element/selection/upgrade.js'
import { cached } from '../signals/common/cached.js'
import { isFunction } from '../signals/common/validate.js'
import { findElements } from './find-elements.js'

/**
 * Options of `defineLazy`.
 * @example
 * const options: LazyOptions = { when: 'visible' }
 */
export interface LazyOptions {
  /**
   * What starts the import: an element is in the page (`present`, the default), scrolls into view,
   * is pointed at, focused or clicked (`interaction`), or is in the page and the browser is `idle`.
   */
  when?: 'present' | 'visible' | 'interaction' | 'idle'
}

/** Defines the tag for `element`. */
type Load = (element: Element) => Promise<void>

/** Calls `load` at each occurrence of the trigger, until `done` aborts. */
type Trigger = (tag: string, load: Load, done: AbortSignal) => void

function onInteraction(tag: string, load: Load, done: AbortSignal): void {
  let isReplaying = false
  const handle = (event: Event) => {
    const path = event.composedPath()
    const element = path.find((node) => (node as Element).localName === tag) as Element | undefined
    if (isReplaying || !element || registryOf(element).get(tag)) return
    const loading = load(element)
    if (event.type !== 'click') return
    // The click is held back whole and sent again, so that nobody gets it twice and the component gets it once.
    event.preventDefault()
    event.stopImmediatePropagation()
    loading.then(() => {
      isReplaying = true
      path[0]?.dispatchEvent(new (event.constructor as typeof MouseEvent)('click', event))
      isReplaying = false
    })
  }
  for (const type of ['pointerdown', 'focusin', 'keydown', 'click'])
    window.addEventListener(type, handle, { capture: true, signal: done })
}

function onVisible(tag: string, load: Load, done: AbortSignal): void {
  const observer = new IntersectionObserver((entries) => {
    for (const entry of entries) if (entry.isIntersecting) load(entry.target)
  })
  done.addEventListener('abort', () => observer.disconnect())
  findElements(tag, (element) => observer.observe(element), done)
}

const TRIGGERS: Record<string, Trigger> = {
  present: findElements,
  visible: onVisible,
  interaction: onInteraction,
  // WebKit has no idle callback. There the import starts in a task of its own.
  idle: (tag, load, done) =>
    findElements(tag, (element) => (globalThis.requestIdleCallback ?? setTimeout)(() => load(element)), done),
}

/**
 * Imports the module that defines `tag` when it is needed. The module calls `define`, or exports the
 * class as its default. A failed import is logged, and tried again at the next trigger.
 * @throws Reports an error for an unknown `when`, or a module that does not define the tag.
 * @example
 * defineLazy('map-view', () => import('./map-view.js'), { when: 'visible' })
 */
export function defineLazy(
  tag: string,
  importer: () => PromiseLike<unknown>,
  { when = 'present' }: LazyOptions = {},
): void {
  if (!globalThis.customElements || customElements.get(tag)) return
  const subject = { localName: tag }
  if (!isFunction(importer) || !Object.hasOwn(TRIGGERS, when)) {
    report(subject, `defineLazy needs a function that imports, and as "when" one of ${Object.keys(TRIGGERS)}`)
    return
  }
  const done = new AbortController()
  /** A tag is defined once in each registry that has such an element. */
  const loadings = new WeakMap<CustomElementRegistry, Promise<void>>()
  const define = async (registry: CustomElementRegistry) => {
    const exported = ((await importer()) as { default?: Statics & { define?(name: string): void } })?.default
    if (!registry.get(tag) && isFunction(exported))
      if (exported.define) exported.define(tag)
      else registry.define(tag, exported)
    if (![registry, exported?.registry, customElements].some((known) => known?.get(tag)))
      throw new Error('the imported module does not define it')
  }
  const load: Load = async (element) => {
    const registry = registryOf(element)
    if (!registry.get(tag))
      await cached(loadings, registry, () =>
        define(registry).catch((error) => {
          loadings.delete(registry)
          report(subject, 'cannot be loaded:', error)
        }),
      )
  }
  customElements.whenDefined(tag).then(
    () => done.abort(),
    (error) => {
      done.abort()
      report(subject, error)
    },
  )
  TRIGGERS[when]?.(tag, load, done.signal)
}
