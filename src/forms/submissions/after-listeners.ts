import { jobs, requestFlush } from '../../scheduler/frame.js'

/**
 * Calls `callback` once all listeners have had `event`, which is being captured at its document or shadow root.
 * If one of them stops the event, that is in the next frame.
 */
export function afterListeners(event: Event, callback: () => void): void {
  const root = event.currentTarget as Document
  const outermost = root.defaultView ?? root
  const lastListener = (last: Event) => last === event && finish()
  function finish(): void {
    outermost.removeEventListener(event.type, lastListener)
    jobs.delete(finish)
    callback()
  }
  outermost.addEventListener(event.type, lastListener)
  jobs.set(finish, finish)
  requestFlush()
}
