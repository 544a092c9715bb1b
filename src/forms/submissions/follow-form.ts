import { onEachConnection } from '../../element/host/core.js'
import { LiveSelection } from '../../element/selection.js'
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
  onEachConnection(host, () => new LiveSelection(host, host, selector).sync(bind))
}
