import { report } from '../diagnostics/report.js'
import { isFunction } from '../signals/graph/validate.js'
import { findElements } from './find-elements.js'

/** Options of `defineLazy`. */
export interface LazyOptions {
  /**
   * What starts the import: an element is in the page (`present`, the default), scrolls into view,
   * is pointed at, focused or clicked (`interaction`), or is in the page and the browser is `idle`.
   */
  when?: 'present' | 'visible' | 'interaction' | 'idle'
}

type Load = () => Promise<void>

/** Calls `load` at each occurrence of the trigger, until `done` aborts. */
type Trigger = (tag: string, load: Load, done: AbortSignal) => void

function onInteraction(tag: string, load: Load, done: AbortSignal): void {
  let isReplaying = false
  const hear = (event: Event) => {
    const path = event.composedPath()
    if (isReplaying || !path.some((node) => (node as Element).localName === tag)) return
    const loading = load()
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
    window.addEventListener(type, hear, { capture: true, signal: done })
}

function onVisible(tag: string, load: Load, done: AbortSignal): void {
  const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && load())
  done.addEventListener('abort', () => observer.disconnect())
  findElements(tag, (element) => observer.observe(element), done)
}

const TRIGGERS: Record<string, Trigger> = {
  present: findElements,
  visible: onVisible,
  interaction: onInteraction,
  // WebKit has no idle callback. There the import starts in a task of its own.
  idle: (tag, load, done) => findElements(tag, () => (globalThis.requestIdleCallback ?? setTimeout)(load), done),
}

/**
 * Imports the module that defines `tag` when it is needed. The module calls `define`, or exports the
 * class as its default. A failed import is logged, and tried again at the next trigger.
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
  let loading: Promise<void> | undefined
  const define = async () => {
    const exported = ((await importer()) as { default?: CustomElementConstructor & { define?(name: string): void } })
      ?.default
    if (!customElements.get(tag) && isFunction(exported))
      if (exported.define) exported.define(tag)
      else customElements.define(tag, exported)
    if (!customElements.get(tag)) throw new Error('the imported module does not define it')
  }
  const load = () =>
    (loading ??= define().catch((error) => {
      loading = undefined
      report(subject, 'cannot be loaded:', error)
    }))
  customElements.whenDefined(tag).then(
    () => done.abort(),
    (error) => {
      done.abort()
      report(subject, error)
    },
  )
  TRIGGERS[when]?.(tag, load, done.signal)
}
