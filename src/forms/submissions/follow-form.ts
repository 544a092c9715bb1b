import { warn } from '../../diagnostics/warnings.js'
import { onEachConnection } from '../../element/host/core.js'
import { LiveSelection, optionalFirst } from '../../element/selection.js'
import type { MaybeCleanup } from '../../signals/common/types.js'
import { followSubmissions } from './submit-events.js'

/**
 * Calls `follow` with the form that the first match of `selector` is, or is in, on each connection of `host` and for each
 * new match. It may return a cleanup.
 */
export function followForm(host: HTMLElement, selector: string, follow: (form: HTMLFormElement) => unknown): void {
  const bind = (_: unknown, match: Element) => {
    const form = match instanceof HTMLFormElement ? match : ((match as HTMLInputElement).form ?? match.closest('form'))
    if (!form) throw new Error(`"${selector}" finds a <${match.localName}> that is in no form`)
    followSubmissions(form)
    return follow(form) as MaybeCleanup
  }
  onEachConnection(host, () => {
    const selection = optionalFirst(host, selector).sync(bind)
    // The form may come with a swap. So a wrong selector shows only when a form is sent that it has not found.
    if (DEVELOPMENT)
      new LiveSelection(host, host).on('submit', () => {
        if (!selection.targets.length) warn(host, 'no-match', `finds no form for "${selector}"`)
      })
  })
}
